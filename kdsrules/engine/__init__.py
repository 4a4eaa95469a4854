"""Evaluating a rulebook for one case, and what comes of it: the verdict and the derivation."""
