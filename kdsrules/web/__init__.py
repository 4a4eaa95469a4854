"""The local page: forms, sheets and the standard in a browser."""
