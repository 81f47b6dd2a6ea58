"""Thinc layers: embeddings, the encoder, and the scorers on top of it."""
