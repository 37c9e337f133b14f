"""The checks that confined and reinforced walls have in common."""
