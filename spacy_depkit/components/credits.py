"""Keeps a pipeline's meta true of the weights in it, since `spacy package` publishes that."""

from typing import Any


def carry_credits(source: dict[str, Any], meta: dict[str, Any]) -> None:
    """Add to `meta` the licence and sources of the pipeline that a component is taken from."""
    licence = source.get("license") or ""
    if licence not in (own := meta.get("license") or ""):
        meta["license"] = f"{own} AND {licence}" if own else licence
    known = meta.get("sources") or []
    if new := [item for item in source.get("sources") or [] if item not in known]:
        meta["sources"] = [*known, *new]


def require(requirement: str, meta: dict[str, Any]) -> None:
    listed = meta.get("requirements") or []
    if not any(other.startswith(requirement) for other in listed):
        meta["requirements"] = [*listed, requirement]
