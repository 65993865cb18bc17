"""Follows a value through the recorded steps."""
