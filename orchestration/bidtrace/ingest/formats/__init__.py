"""A reader for each layout: from a sheet to rows by kind, each with its `source_line`."""
