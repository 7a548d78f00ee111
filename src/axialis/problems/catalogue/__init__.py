"""The shipped templates: finding, browsing and verifying them."""
