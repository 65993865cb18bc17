"""Boxes and arrows, and where Graphviz places them."""
