"""The home: archived files, immutable Parquet and the ledger of revisions."""
