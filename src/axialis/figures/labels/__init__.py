"""What a figure says: its loads, its notes and its alt text. The layouts only find places for these."""
