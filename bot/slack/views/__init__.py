"""Block Kit. Each view is a pure function of a read model."""
