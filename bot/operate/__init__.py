"""What operators do from a terminal, behind `cli.py`."""
