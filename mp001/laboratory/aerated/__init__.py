"""Annex C. Its public call is in `cca_modos`, one folder up."""
