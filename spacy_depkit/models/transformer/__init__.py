"""A pretrained encoder from Hugging Face. Only `layer` and `pieces` import without PyTorch."""
