"""Annex E."""
