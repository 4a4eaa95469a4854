"""One writer for each format. None of them knows the engine."""
