"""Where each figure comes from, worked out from the compiled SQL of the rules that made it.

`planning` cuts each model into steps. A `workspace` runs those steps for one day and records
which rows made which. `tracer` follows a figure back through them.
"""
