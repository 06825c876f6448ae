"""Everything that knows Slack: what people type, what they see, and the calls that carry it."""
