"""The largest input that is read. A month of NYISO's bids is 124 MB, in 60 columns."""

FILE_BYTES = 4_000_000_000
WORKBOOK_BYTES = 1_000_000_000
PARQUET_CELLS = 500_000_000
EXPANDED_BYTES = 20_000_000_000
# NYISO's padded bids expand 32 times. Small files may expand by any ratio.
EXPANSION_RATIO = 500
SMALL_BYTES = 20_000_000
NESTING = 3
MEMBERS = 20_000
LINE_BYTES = 100_000
COLUMNS = 500
