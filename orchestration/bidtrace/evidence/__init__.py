"""Evidence bundles: what is needed to recompute one penalty with no home."""
