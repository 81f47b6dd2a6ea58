"""Chooses the kernels at run time: the fastest that the CPU has, or those of DEPKIT_KERNELS."""

import os

from ...util.errors import DepkitError

cdef extern from "paths.h":
    const Kernels *usable_path(int number)

cdef const Kernels *current = NULL


def usable_paths():
    """The names of the paths that this CPU can run, slowest first."""
    names = []
    while usable_path(len(names)):
        names.append(usable_path(len(names)).name.decode())
    return names


def use_path(name):
    """Weights that are already packed keep the kernels that they were packed for."""
    global current
    names = usable_paths()
    if name not in names:
        raise DepkitError(f"DEPKIT_KERNELS is '{name}', and this CPU has: {', '.join(names)}.")
    current = usable_path(names.index(name))


def current_path():
    return current_kernels().name.decode()


cdef const Kernels *current_kernels() except NULL:
    if current == NULL:
        use_path(os.environ.get("DEPKIT_KERNELS") or usable_paths().pop())
    return current
