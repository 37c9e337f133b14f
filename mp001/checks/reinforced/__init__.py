"""The checks of a reinforced wall (chapters 7 and 10)."""
