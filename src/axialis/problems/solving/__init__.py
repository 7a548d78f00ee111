"""Working out the answers of one set of givens."""
