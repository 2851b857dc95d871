"""The physics of thin-walled sections. It knows no edition and no design constant."""
