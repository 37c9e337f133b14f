"""What the plan shows: joints, lines of wall, piers, columns, and what stands on what."""
