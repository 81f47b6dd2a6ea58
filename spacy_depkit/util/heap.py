"""Keeps a process's memory from being bloated, on Linux. Elsewhere it does nothing."""

import ctypes
import sys


def release_freed_memory() -> None:
    """Tensors of ever new sizes leave holes in the heap, gigabytes of them in an hour."""
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)
