"""CoNLL-U, plain text and JSON, in and out."""
