"""Recorded arithmetic, and running it on columns."""
