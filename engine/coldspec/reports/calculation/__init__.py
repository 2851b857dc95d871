"""What the report of one calculation says: on a page, on a console, and as data."""
