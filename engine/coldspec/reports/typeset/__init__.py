"""Mathematics, from the tree of an expression to boxes that each format prints."""
