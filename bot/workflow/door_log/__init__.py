"""The door log: reading each door's activity, setting it against the access of the time, and forgetting it."""
