"""Algorithms on dependency trees. Arrays in, arrays out, and nothing of spaCy.

`scores[d, h]` is the score of word `h` heading word `d`. As in spaCy, the root heads itself,
so the diagonal holds the root scores. A score of `-inf` forbids an arc.
"""
