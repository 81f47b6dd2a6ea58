"""Helpers that know nothing of parsing."""
