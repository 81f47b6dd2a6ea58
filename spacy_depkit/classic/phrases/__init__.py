"""Phrase structure: brackets, head rules, conversion to dependencies, grammars and CKY."""
