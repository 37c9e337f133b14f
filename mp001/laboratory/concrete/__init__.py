"""Annex D."""
