"""From the text after /access to a command."""
