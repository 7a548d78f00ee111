"""The page that a derivation writes on: its symbols, lines, equation numbers and words."""
