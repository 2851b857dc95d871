"""What each kind of report says, in the blocks of `sheet`."""
