"""Sketches for worked solutions, in the proportions of the problem's own figure."""
