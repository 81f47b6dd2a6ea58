"""Keeps a process's memory from being slow or bloated, on Linux. Elsewhere it does nothing."""

import ctypes
import mmap
import sys

import numpy as np

MADV_PAGEOUT = 21


def release_freed_memory() -> None:
    """Tensors of ever new sizes leave holes in the heap, gigabytes of them in an hour."""
    if sys.platform == "linux" and (trim := getattr(ctypes.CDLL(None), "malloc_trim", None)):
        trim(0)


def page_out(array: np.ndarray) -> None:
    """Let an array that is mapped from a file leave memory. It comes back if it is read again."""
    if sys.platform == "linux":
        first_page = ctypes.c_void_p(array.ctypes.data - array.ctypes.data % mmap.PAGESIZE)
        ctypes.CDLL(None).madvise(first_page, ctypes.c_size_t(array.nbytes), MADV_PAGEOUT)
