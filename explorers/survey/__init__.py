"""The census and the search: walks over the ideals of a ring, their rows, and the store that keeps their work."""
