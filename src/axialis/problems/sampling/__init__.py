"""Drawing givens, and deciding whether a draw is fair."""
