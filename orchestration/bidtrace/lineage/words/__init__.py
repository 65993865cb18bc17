"""Puts columns, values and formulas in words."""
