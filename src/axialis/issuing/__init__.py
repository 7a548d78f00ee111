"""Issuing an exam into a folder."""
