"""Annex A."""
