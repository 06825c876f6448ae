"""Bringing Tedee into line with what was approved. No other package writes to it."""
