"""Filling one column of the instructor's own gradebook export."""

from axialis.results.gradebook.filling import FilledGradebook, Gradebook, fill_gradebook

__all__ = ["FilledGradebook", "Gradebook", "fill_gradebook"]
