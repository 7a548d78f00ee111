"""Figures of structures whose points lie on one line, along which everything acts."""
