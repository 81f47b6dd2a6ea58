"""Users' text and treebank files, in and out."""
