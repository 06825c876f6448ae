"""Everything that the bot remembers, in SQLite. No SQL leaves this package."""
