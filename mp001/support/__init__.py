"""What every other folder may use: safe writing, progress, the notice, and where the text is."""
