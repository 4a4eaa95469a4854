"""The language of formulas and conditions: text to a tree, and what can be done with the tree."""
