"""Thinc layers, and the C kernels under them."""
