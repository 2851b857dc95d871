"""What a rule's author asks: new, diff, lint, validate and fit."""
