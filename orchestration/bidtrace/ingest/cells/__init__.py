"""Text into values: numbers, dates, words, and the sheet that reads them by column."""
