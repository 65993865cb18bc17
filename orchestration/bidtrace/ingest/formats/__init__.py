"""A reader for each layout. It takes a sheet and gives rows by kind, each with its `source_line`."""
