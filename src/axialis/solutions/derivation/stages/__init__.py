"""The stages of loading in turn, and the events between them."""
