"""Adapts the rules of a tokenizer to a treebank."""
