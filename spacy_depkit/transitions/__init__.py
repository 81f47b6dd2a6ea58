"""Transition systems, their oracles, and search. Arrays in, arrays out, and nothing of spaCy.

Moves carry no labels: arcs are labelled once the tree is built, as in the graph parser.
"""
