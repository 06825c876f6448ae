"""Many people at once: ordinary changes, one for each person, that share a card and a summary."""
