"""A simulated Tedee and Slack on loopback, and a page to play the bot on. It imports nothing of the bot."""
