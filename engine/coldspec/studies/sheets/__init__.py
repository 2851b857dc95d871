"""The formats that tables come and go in."""
