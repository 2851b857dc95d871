"""Workbooks. Calamine reads their values, and a module for each format what it passes over."""
