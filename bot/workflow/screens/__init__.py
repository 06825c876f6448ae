"""Reading the store into the models that screens are drawn from."""
