"""What parsed rows must satisfy: rules for a row, and the suites for a day."""
