"""Tokenizing that follows a treebank, on spaCy's rule tokenizer."""
