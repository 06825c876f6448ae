"""Typed text to commands, and values to sentences. Pure, like the rules."""
