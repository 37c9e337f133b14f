"""Annex B. Its public calls are in `pushover` and `springs`, one folder up."""
