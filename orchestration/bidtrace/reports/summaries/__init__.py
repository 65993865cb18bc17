"""What a home holds, a run found or a run would do, in a page of text."""
