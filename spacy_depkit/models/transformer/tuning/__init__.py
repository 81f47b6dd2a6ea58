"""A pretrained encoder in PyTorch: for training, a GPU, and architectures other than BERT's."""
