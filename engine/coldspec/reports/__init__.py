"""What a calculation found, as text and as data."""
