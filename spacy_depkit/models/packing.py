"""Keeps the form in which the kernels read a layer's weights, until those change."""

from collections.abc import Callable
from operator import is_
from typing import Any, TypeVar

from thinc.api import Model

from ..util.errors import DepkitError

Packed = TypeVar("Packed")


class Packing:
    """A layer's attribute that Thinc does not save, and that a copy of the layer starts without."""

    def __init__(self, bits: int = 16) -> None:
        self.bits = bits
        self.kept: tuple[list[Any], Any] | None = None
        # An optimizer changes weights in place, at some time after they have got a gradient.
        self.awaits_update = False

    def __reduce__(self) -> tuple[Any, ...]:
        return Packing, (self.bits,)


def set_product_bits(model: Model, bits: int) -> None:
    if bits not in (8, 16, 32):
        raise DepkitError(f"product_bits is 8, 16 or 32, not {bits}.")
    for layer in model.walk():
        if "packing" in layer.attrs:
            layer.attrs["packing"] = Packing(bits)
        for shim in layer.shims:
            if hasattr(shim, "bits"):
                shim.bits = bits


def packed(model: Model, pack: Callable[..., Packed], *params: tuple[Model, str]) -> Packed:
    """`pack` of the parameters. Whoever else changes one in place has to set it anew."""
    packing: Packing = model.attrs["packing"]
    arrays = [layer.get_param(name) for layer, name in params]
    if packing.awaits_update:
        packing.kept = None
        if any(layer.has_grad(name) and layer.get_grad(name).any() for layer, name in params):
            return pack(*arrays, packing.bits)
        packing.awaits_update = False
    kept = packing.kept
    if kept is None or not all(map(is_, kept[0], arrays)):
        kept = packing.kept = arrays, pack(*arrays, packing.bits)
    return kept[1]
