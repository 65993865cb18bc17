"""Downloads from NYISO."""
