"""What changed between two revisions, and which input lines lie behind it."""
