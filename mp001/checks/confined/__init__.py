"""The checks of a confined wall (chapter 8)."""
