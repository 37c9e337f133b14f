"""Sweeps of the standard for jumps, and for reversals in which a worse wall is given more."""
