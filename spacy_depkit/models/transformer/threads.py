"""The threads among which an encoder shares its work."""

import os
import sys
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from functools import lru_cache

is_forked = False


def spread() -> Callable:
    """A `map` on as many threads as may be used."""
    n_threads = count_threads()
    return thread_pool(n_threads).map if n_threads > 1 else map


def count_threads() -> int:
    """As many as PyTorch has, if the program has it, or else as PyTorch would."""
    if torch := sys.modules.get("torch"):
        return torch.get_num_threads()
    given = os.environ.get("OMP_NUM_THREADS", "")
    if is_forked or given.isdigit():
        return 1 if is_forked else int(given)
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


@lru_cache(maxsize=1)
def thread_pool(n_threads: int) -> ThreadPoolExecutor:
    """Threads are slow to start."""
    return ThreadPoolExecutor(n_threads)


def forget_threads() -> None:
    """Neither OpenMP's nor ours survive a fork, and a child that waited for them would hang."""
    global is_forked
    is_forked = True
    thread_pool.cache_clear()
    if torch := sys.modules.get("torch"):
        torch.set_num_threads(1)


if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=forget_threads)
