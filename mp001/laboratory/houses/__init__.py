"""Annex H: the hand method against a model of shells."""
