"""Asset keys that more than one module needs."""

import dagster as dg

LEDGER = dg.AssetKey("audit_ledger")
INPUT_LEDGER = dg.AssetKey("input_ledger")


def input_key(kind: str) -> dg.AssetKey:
    return dg.AssetKey(["inputs", kind])
