"""Phrase-structure trees."""

from collections.abc import Iterator
from dataclasses import dataclass


@dataclass(frozen=True)
class Phrase:
    """A category over phrases or words. `functions` are tags such as SBJ in `NP-SBJ`."""

    category: str
    children: tuple["Phrase | str", ...]
    functions: tuple[str, ...] = ()

    @property
    def words(self) -> list[str]:
        return [w for c in self.children for w in ([c] if isinstance(c, str) else c.words)]

    def phrases(self) -> Iterator["Phrase"]:
        """This phrase and all below it, each before its children."""
        yield self
        for child in self.children:
            if isinstance(child, Phrase):
                yield from child.phrases()

    def __str__(self) -> str:
        parts = (
            child.replace("(", "-LRB-").replace(")", "-RRB-")
            if isinstance(child, str)
            else str(child)
            for child in self.children
        )
        return f"({'-'.join((self.category, *self.functions))} {' '.join(parts)})"
