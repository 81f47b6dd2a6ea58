"""Facts from English trees with Universal Dependencies labels."""
