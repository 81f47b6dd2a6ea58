"""Scores for pairs of arcs, siblings and grandparents, and the decoder that finds their trees."""
