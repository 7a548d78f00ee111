"""review.csv: what waits for a person, and what they decided."""
