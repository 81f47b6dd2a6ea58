"""From Docs to the rows that a parser's scorers read, with tags found on the way."""
