"""One evaluator: it plans a rulebook into terms once, then runs columns of cases through it."""
