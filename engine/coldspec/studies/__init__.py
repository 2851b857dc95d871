"""What users ask of a rulebook: one case, a table of cases, a comparison, one provision."""
