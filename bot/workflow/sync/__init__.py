"""Reading Tedee into the mirror."""
