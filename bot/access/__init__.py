"""The rules of access. Pure: no I/O, and no clock but the instants passed in."""
