"""Keeps the form in which the kernels read a layer's weights, until those change."""

from collections.abc import Callable
from operator import is_
from typing import Any, TypeVar

from thinc.api import Model

Packed = TypeVar("Packed")


class Packing:
    """A layer's attribute that Thinc does not save, and that a copy of the layer starts without."""

    def __init__(self) -> None:
        self.kept: tuple[list[Any], Any] | None = None
        # An optimizer changes weights in place, at some time after they have got a gradient.
        self.awaits_update = False

    def __reduce__(self) -> tuple[Any, ...]:
        return Packing, ()


def packed(model: Model, pack: Callable[..., Packed], *params: tuple[Model, str]) -> Packed:
    """`pack` of the parameters. Whoever else changes one in place has to set it anew."""
    packing: Packing = model.attrs["packing"]
    arrays = [layer.get_param(name) for layer, name in params]
    if packing.awaits_update:
        packing.kept = None
        if any(layer.has_grad(name) and layer.get_grad(name).any() for layer, name in params):
            return pack(*arrays)
        packing.awaits_update = False
    kept = packing.kept
    if kept is None or not all(map(is_, kept[0], arrays)):
        kept = packing.kept = arrays, pack(*arrays)
    return kept[1]
