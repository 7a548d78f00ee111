"""Figures of structures that spread over the plane: rigid bars, frames and trusses."""
