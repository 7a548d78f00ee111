"""What students get wrong, and how a slip carries into later answers."""
