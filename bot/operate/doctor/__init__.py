"""Checking a set-up without changing anything. Each finding that is not fine comes with its fix."""
