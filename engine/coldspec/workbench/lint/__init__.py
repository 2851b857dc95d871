"""Looks for faults in a rulebook by working it on thousands of members."""
