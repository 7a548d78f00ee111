"""The template format: its keys, and the checked `Definition` that a file becomes."""
