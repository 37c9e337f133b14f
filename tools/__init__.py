"""For maintainers: mutation testing, and amending a copy of the sources."""
