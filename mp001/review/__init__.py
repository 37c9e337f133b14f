"""All the rows of a file, checked and ranked."""
