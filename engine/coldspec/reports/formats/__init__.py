"""A printer of sheets for each format."""
