"""Sparse linear models on hashed feature templates."""
