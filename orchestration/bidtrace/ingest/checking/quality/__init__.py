"""Runs the Great Expectations suites on what a load would publish."""
