"""What the drawn graphs show: a trace, one of its steps, and the rules."""
