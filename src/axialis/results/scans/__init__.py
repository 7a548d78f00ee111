"""Scans in the results: which readings stand unseen, decisions about pages, and marked scripts."""
