"""Block Kit, drawn from the store."""
