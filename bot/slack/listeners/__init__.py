"""Answering Slack. A listener reads the mirror, commits once and never calls Tedee."""
