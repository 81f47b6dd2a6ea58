"""Heads from scores for every arc."""
