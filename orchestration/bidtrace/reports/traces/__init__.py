"""A trace as text, JSON or HTML."""
