"""Long runs: sharing their work among processes, and reporting their progress."""
