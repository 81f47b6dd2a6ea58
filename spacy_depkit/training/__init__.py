"""Training and calibrating whole pipelines from treebank files."""
