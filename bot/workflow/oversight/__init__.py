"""Keeping watch over access: changes made in Tedee, leavers, reviews, and a restored backup."""
