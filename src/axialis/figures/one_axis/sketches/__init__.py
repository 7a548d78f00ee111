"""Sketches for worked solutions, each made of small copies of the problem's own figure."""
