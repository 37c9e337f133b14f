"""How weight and earthquake reach each pier."""
