"""Ask for, approve and explain access to Tedee smart locks from Slack."""
