"""A model as named files. Weights take 8 or 16 bits wherever that loses nothing."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import srsly
from thinc.api import Model, to_numpy

from ..util.saving import Files
from .weights import in_halves

# No layer has so many inputs, so a matrix with as many rows is only looked up.
MIN_TABLE_ROWS = 4000
MAIN_FILE, ENCODER_FILE = "model", "encoder"


def model_to_files(model: Model) -> Files:
    """Thinc's own message, and beside it a file for each shim that has a format of its own.

    The tok2vec's weights are kept apart too, so that pipelines with one encoder can share its file.
    """
    message, files = model.to_dict(), {}
    for params in message["params"]:
        params.update({name: narrowed(to_numpy(w)) for name, w in params.items() if w is not None})
    for name, node, place in shim_files(model):
        files[name], message["shims"][node][place] = message["shims"][node][place], b""
    apart = {node: message["params"][node] for node in encoder_nodes(model)}
    if apart:
        files[ENCODER_FILE] = srsly.msgpack_dumps(list(apart.values()))
        message["params"] = [{} if i in apart else own for i, own in enumerate(message["params"])]
    return {MAIN_FILE: srsly.msgpack_dumps(message), **files}


def model_from_files(model: Model, files: Files) -> None:
    message = srsly.msgpack_loads(files[MAIN_FILE])
    if ENCODER_FILE in files:
        apart = srsly.msgpack_loads(files[ENCODER_FILE])
        for node, params in zip(encoder_nodes(model), apart, strict=True):
            message["params"][node] = params
    for params in message["params"]:
        params.update({name: widened(w) for name, w in params.items() if w is not None})
    for name, node, place in shim_files(model):
        message["shims"][node][place] = files[name]
    model.from_dict(message)


def encoder_nodes(model: Model) -> list[int]:
    """The places, among the model's nodes, of the tok2vec's that have weights."""
    inside = set(model.get_ref("tok2vec").walk()) if model.has_ref("tok2vec") else set()
    return [place for place, node in enumerate(model.walk()) if node in inside and node.param_names]


def shim_files(model: Model) -> Iterator[tuple[str, int, int]]:
    """Each such file's name, and the places of its node in the model and its shim in the node."""
    seen = 0
    for node, layer in enumerate(model.walk()):
        for place, shim in enumerate(layer.shims):
            if name := getattr(shim, "file_name", None):
                yield f"{seen}-{name}" if seen else name, node, place
                seen += 1


def narrowed(weights: Any) -> Any:
    if weights.dtype != np.float32:
        return weights
    if is_table(weights) and np.array_equal(widened(rounded := in_bytes(weights)), weights):
        return rounded
    return in_halves(weights)


def widened(weights: Any) -> Any:
    if isinstance(weights, dict):
        return weights["steps"] * weights["units"].astype(np.float32)
    return weights.astype(np.float32) if weights.dtype == np.float16 else weights


def is_table(weights: Any) -> bool:
    return weights.ndim == 2 and len(weights) >= MIN_TABLE_ROWS


def in_bytes(table: Any) -> dict[str, Any]:
    """Each row as whole steps of a unit of its own. Rounding the result again changes nothing."""
    with np.errstate(over="ignore", invalid="ignore"):
        units = (abs(table).max(axis=1, keepdims=True) / 127).clip(2**-14).astype(np.float16)
        return {"steps": np.rint(table / units).astype(np.int8), "units": units}


def round_weights(model: Model) -> None:
    """Round embedding tables to 8 bits and other weights to 16, as they are then saved."""
    for node in model.walk():
        for name in filter(node.has_param, node.param_names):
            weights: Any = node.get_param(name)
            if weights.dtype == np.float32 and abs(weights).max(initial=0) < np.finfo("f2").max:
                rounded = in_bytes(weights) if is_table(weights) else weights.astype(np.float16)
                node.set_param(name, widened(rounded))
        for shim in node.shims:
            getattr(shim, "round_weights", lambda: None)()
