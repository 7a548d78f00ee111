"""Sheets, keys, worked solutions and previews as PDF."""
