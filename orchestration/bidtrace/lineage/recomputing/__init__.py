"""Recomputes a day, a step at a time, and records which rows made which."""
