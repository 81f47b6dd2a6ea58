"""Pretrained encoders. Only the package `tuning` needs PyTorch."""
