"""Reads the SQL: each model as a chain of simple steps."""
