"""Tables, statements and events, written for other programs."""
