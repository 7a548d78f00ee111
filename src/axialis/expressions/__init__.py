"""Formulas in templates: one typed tree, and what is done with it."""
