"""The innermost loops of the neural layers, in C and Cython."""
