"""Output as a folder of shards, each written whole, so that a stopped job can go on."""

import hashlib
import json
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import count
from pathlib import Path
from typing import NamedTuple

from spacy.language import Language

from ..atomic import replacing_file
from ..display.formats import FORMATS
from ..formats.inputs import Item, Rejected
from ..formats.sentence import Sentence
from ..formats.writer import Thresholds
from ..progress import progress_bar, tell
from .streams import (
    UNNUMBERED,
    as_sentences,
    composed,
    harvest_stream,
    make_batches,
    report,
)

SHARD_NAME = re.compile(r"\.?part-\d{6,}-[0-9a-f]{12}\..*")
REJECTED = ".rejected"
UNNUMBERED_LINE = re.compile(rf'^({re.escape(UNNUMBERED[:-1])}|\{{"sent_id": ")\?(?=$|")')


class Shard(NamedTuple):
    name: str
    items: list[Item]


class Finished(NamedTuple):
    name: str
    text: str
    rejected: list[Rejected]


# Calls a function on the pipeline and each shard, wherever it runs them.
Runner = Callable[[Callable[[Language, Shard], Finished], Iterable[Shard]], Iterable[Finished]]


@dataclass(frozen=True)
class ShardedJob:
    """A shard is named by its place and by a digest of its input, the pipeline and the settings.
    So one that is in the folder is done, and a changed input never passes for the old one."""

    folder: Path
    format: str
    thresholds: Thresholds | None
    shard_size: int

    def run(self, nlp: Language, items: Iterable[Item], runner: Runner) -> list[Path]:
        """Write the missing shards, remove those of any other job, and return all in order."""
        names: list[str] = []

        def missing() -> Iterator[Shard]:
            for shard in self._cut(nlp, items):
                names.append(shard.name)
                if not (self.folder / shard.name).exists():
                    yield shard

        n_new, work = 0, partial(parse_shard, self.format, self.thresholds)
        for name, text, rejected in progress_bar(runner(work, missing()), "Parsing", "shards"):
            # The shard comes last, because it marks the work as done.
            if rejected:
                with replacing_file(self.folder / f"{name}{REJECTED}") as file:
                    file.writelines(map(set_aside, rejected))
            with replacing_file(self.folder / name) as file:
                file.write(text)
            n_new += 1
        self._remove_all_but(set(names))
        tell(f"Wrote {n_new} shards. {len(names) - n_new} were there already.")
        return [self.folder / name for name in names]

    def _cut(self, nlp: Language, items: Iterable[Item]) -> Iterator[Shard]:
        job = hashlib.sha256(f"{self.thresholds}{nlp.config.to_str()}".encode())
        for _, component in nlp.pipeline:
            if hasattr(component, "to_bytes"):
                job.update(component.to_bytes(exclude=["vocab"]))
        for number, batch in enumerate(make_batches(items, self.shard_size)):
            digest = job.copy()
            for item in batch:
                digest.update(
                    ascii(item.serialize() if isinstance(item, Sentence) else item).encode()
                )
            yield Shard(f"part-{number:06}-{digest.hexdigest()[:12]}.{self.format}", batch)

    def _remove_all_but(self, names: set[str]) -> None:
        self.folder.mkdir(parents=True, exist_ok=True)
        for path in self.folder.iterdir():
            if SHARD_NAME.fullmatch(path.name) and path.name.removesuffix(REJECTED) not in names:
                path.unlink()

    def remove(self) -> None:
        self._remove_all_but(set())
        if not any(self.folder.iterdir()):
            self.folder.rmdir()


def parse_shard(
    format_name: str, thresholds: Thresholds | None, nlp: Language, shard: Shard
) -> Finished:
    rejected: list[Rejected] = []
    items = map(composed, shard.items)
    results = harvest_stream(nlp, items, as_sentences, on_rejected=rejected.append)
    return Finished(shard.name, "".join(FORMATS[format_name](results, thresholds)), rejected)


def set_aside(rejected: Rejected) -> str:
    """Report a record, and return its line for the file of such records."""
    report(rejected)
    return json.dumps(rejected._asdict()) + "\n"


def joined(shards: Iterable[Path]) -> Iterator[str]:
    """The shards' lines, with the sentences of plain text numbered from first to last."""
    numbers = count(1)
    for shard in shards:
        with shard.open(encoding="utf-8", newline="\n") as lines:
            for line in lines:
                yield UNNUMBERED_LINE.sub(lambda found: f"{found[1]}{next(numbers)}", line)


def rejected_files(shards: Iterable[Path]) -> list[Path]:
    files = (shard.with_name(f"{shard.name}{REJECTED}") for shard in shards)
    return [file for file in files if file.exists()]
