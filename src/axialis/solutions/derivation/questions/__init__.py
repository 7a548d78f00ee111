"""A template's own steps, answers and inverse questions."""
