"""A wall's data. Nothing here knows a check."""
