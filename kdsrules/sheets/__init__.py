"""A result as something to read: one sheet model, and a writer for each format."""
