"""Every capability, as the Python interface."""
