"""Rules set against tests: how well they predict them, and which constants would do better."""
