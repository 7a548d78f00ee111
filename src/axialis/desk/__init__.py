"""The instructor's pages: a front end to the same code and the same files as the command."""
