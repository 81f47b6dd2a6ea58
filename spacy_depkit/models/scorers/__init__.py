"""Layers from word vectors to scores for arcs, labels and moves."""
