"""Scanned and photographed sheets: from files to pages, and from pages to each student's answers.

Nothing here sees a key. Which readings may stand unseen is decided in `results.scans`.
"""
