"""The sample class of `axialis demo`. Its students do not exist, and their answers are simulated."""
