"""Many cases at once: the same trees on NumPy columns. A row that they cannot settle is left to `Run`."""
