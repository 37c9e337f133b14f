"""Annex F. Its public call is in `validation`, one folder up."""
