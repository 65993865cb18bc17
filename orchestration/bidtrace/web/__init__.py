"""The audit UI and its JSON API. It only reads."""
