"""What the commands print and write, read from published revisions."""
