"""Solving the structure at the end of one stage, in one regime."""
