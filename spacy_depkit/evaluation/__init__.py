"""Attachment scores, and measures of how well confidence is calibrated and ranks arcs."""
