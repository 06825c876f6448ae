"""The use cases and the workers. They speak plain text, and know nothing of Slack's formats."""
