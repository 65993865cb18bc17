"""Asset keys that more than one module needs."""

import dagster as dg

LEDGER = dg.AssetKey("audit_ledger")


def input_key(kind: str) -> dg.AssetKey:
    return dg.AssetKey(["inputs", kind])
