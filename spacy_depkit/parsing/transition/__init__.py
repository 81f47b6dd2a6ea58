"""Heads from a sequence of moves."""
