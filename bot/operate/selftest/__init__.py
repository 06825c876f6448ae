"""`access-bot selftest`: settling with the real Tedee what its documentation leaves open."""
