"""A parser's inner work, from a Doc's words to a Parse."""
