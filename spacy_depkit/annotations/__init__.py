"""What is kept on a Doc: the stored parse, its match to tokens, extensions and noun chunks."""
