"""Keeps glibc's heap from being either slow or bloated. With another C library it does nothing."""

import ctypes
import sys

import numpy as np


def keep_freed_memory() -> None:
    """Once it has seen a block this large freed, glibc stops handing each batch's memory back to
    the system, from where it would return page by page, which is slow."""
    np.empty(30 * 2**20, dtype=np.uint8)


def release_freed_memory() -> None:
    """Tensors of ever new sizes leave holes in the heap, gigabytes of them in an hour."""
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)
