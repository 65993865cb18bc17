"""Notices of mitigation to Market Parties: what they say, where they wait, and how they go."""
