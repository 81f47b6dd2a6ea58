"""Voting, stacking and joint decoding, which read earlier parsers' results."""
