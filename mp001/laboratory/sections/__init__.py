"""Chapter 7's comparisons of strain compatibility with tests, tables and equations."""
