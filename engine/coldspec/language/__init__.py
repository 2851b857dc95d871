"""What rules and cases are written in: expressions, units and quantities."""
