"""Mechanics that no code committee can change: pure functions that rules call by name."""
