"""What an engineer asks: check, compare, batch, select, sweep and impact."""
