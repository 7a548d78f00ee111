"""The mechanical parts and annotations that figures are built from. Directions are unit vectors."""
