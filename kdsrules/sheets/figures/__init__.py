"""Sections, bolt layouts and curves, as lines and labels."""
