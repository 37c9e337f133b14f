"""What `vivienda` prints and writes, beyond what `revisar` does."""
