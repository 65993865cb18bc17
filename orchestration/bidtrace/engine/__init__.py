"""Runs the stages of an assessment over market days."""
