"""A seeded example market, written as input files, with misconduct planted in its last days."""
