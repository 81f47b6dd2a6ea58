"""Where a base model comes from: a folder, the hub's cache, or the Hugging Face hub."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from huggingface_hub import get_hf_file_metadata, hf_hub_url, try_to_load_from_cache

from ...util.errors import DepkitError
from ...util.terminal import tell

WEIGHTS_FILE = "model.safetensors"
# For pipelines that were saved without a revision: what the hub had when they were trained.
EARLIER_REVISIONS = {
    "FacebookAI/roberta-base": "e2da8e2f811d1448a5b465c236feacd80ffbac7b",
    "FacebookAI/xlm-roberta-base": "e73636d4f797dec63c3081bb6ed5c7b0bb3f2089",
}
# The name, checksum and revision of the model that tuned weights belong to.
Provenance = dict[str, Any]
Found = TypeVar("Found")


class OtherModel(Exception):
    """Its checksum is not the one that is wanted."""


def fetch(name: str, wanted: Provenance | None, read: Callable[..., Found]) -> Found:
    """The first result of `read`, which takes the keywords of the hub's client for a source."""
    fault: Exception | None = None
    is_other = False
    for source in sources(name, wanted):
        try:
            return read(**source)
        except DepkitError:
            raise
        # The hub's client, and a damaged or half-fetched file, can fail in any way.
        except Exception as error:
            fault, is_other = error, is_other or isinstance(error, OtherModel)
    if wanted and is_other:
        cached = "" if Path(name).exists() else f" Or its files are damaged: {cached_weights(name)}"
        raise DepkitError(
            f"The encoder was tuned on the base model '{wanted['name']}'. What is now "
            f"found as '{name}' has other weights, layers or word pieces.{cached}"
        )
    damaged = "" if Path(name).exists() else cached_weights(name)
    raise DepkitError(
        f"Cannot get the encoder '{name}': {str(fault).strip().partition(chr(10))[0]}\n"
        + (f"Its files in the cache are damaged or incomplete: {damaged}\n" if damaged else "")
        + "Without a network, copy the model's files to a folder, and give that as the "
        "encoder's name: `depkit train --encoder FOLDER` for a new pipeline, or "
        "`depkit export MODEL --encoder FOLDER --output DIR` for a trained one."
    ) from fault


def sources(name: str, wanted: Provenance | None) -> Iterator[dict[str, Any]]:
    if Path(name).exists():
        yield {"revision": None, "local_files_only": True}
        return
    revision = wanted and wanted.get("revision", EARLIER_REVISIONS.get(wanted["name"]))
    # A mirror may have only the main branch, and the checksum tells if that will do.
    revisions = [revision, None] if revision else [None]
    yield from ({"revision": own, "local_files_only": True} for own in revisions)
    is_cached = any(cached_weights(name, own) for own in revisions)
    if not is_cached:
        tell(f"Downloading the encoder {name}{size_of(name)} from the Hugging Face hub, once.")
    yield from ({"revision": own, "local_files_only": False} for own in revisions)
    if is_cached:
        tell(f"The cached encoder {name} will not do, so it is downloaded again{size_of(name)}.")
        yield from ({"revision": own, "force_download": True} for own in revisions)


def cached_weights(name: str, revision: str | None = None) -> str:
    with suppress(ValueError):
        revisions = [revision] if revision else [None, EARLIER_REVISIONS.get(name)]
        found = (try_to_load_from_cache(name, WEIGHTS_FILE, revision=own) for own in revisions)
        return next((file for file in found if isinstance(file, str)), "")
    return ""


def size_of(name: str) -> str:
    with suppress(Exception):
        return (
            f" ({(get_hf_file_metadata(hf_hub_url(name, WEIGHTS_FILE)).size or 0) / 1e6:,.0f} MB)"
        )
    return ""
