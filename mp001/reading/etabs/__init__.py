"""ETABS's tables: the piers' forces and sizes, and their join to the walls."""
