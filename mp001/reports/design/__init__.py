"""What `disenar` prints and writes."""
