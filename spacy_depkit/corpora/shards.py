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

from ..display.formats import Output
from ..formats.conllu_plus import DECLARATION
from ..formats.inputs import Item, NothingRead
from ..formats.sentence import Rejected, Sentence
from ..util.atomic import replacing_file
from ..util.terminal import progress_bar, tell
from .streams import UNNUMBERED, as_sentences, collect_stream, composed, make_batches, report

SHARD_NAME = re.compile(r"\.?part-\d{6,}-[0-9a-f]{12}\..*")
REJECTED = ".rejected"
UNNUMBERED_LINE = re.compile(rf'^({re.escape(UNNUMBERED[:-1])}|\{{"sent_id": ")\?(?=$|", )')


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
    So a whole one in the folder is done, and a changed input never passes for the old one."""

    folder: Path
    output: Output
    shard_size: int

    def run(self, nlp: Language, items: Iterable[Item], runner: Runner) -> list[Path]:
        """Write the missing shards, remove those of any other job, and return all in order."""
        names: list[str] = []

        def missing() -> Iterator[Shard]:
            for shard in self._cut(nlp, items):
                names.append(shard.name)
                if not self._is_done(shard):
                    yield shard

        new: set[str] = set()
        finished = runner(partial(parse_shard, self.output), missing())
        try:
            for shard in progress_bar(finished, "Parsing", "shards"):
                self._write(shard)
                new.add(shard.name)
        except NothingRead:
            self._remove_if(lambda name: name in new)
            raise
        self.folder.mkdir(parents=True, exist_ok=True)
        tell(f"Shards: {len(new)} written, {len(names) - len(new)} there already.")
        if not (wanted := set(names)):
            tell(f"The input is empty, so {self.folder} stays as it was.")
        elif removed := self._remove_if(lambda name: name not in wanted):
            tell(f"Removed {removed} shard{'s' * (removed > 1)} of another job from {self.folder}")
        return [self.folder / name for name in names]

    def _is_done(self, shard: Shard) -> bool:
        """A full disk, a failed copy or a stray `>` can leave a shard that is not whole."""
        path = self.folder / shard.name
        if not path.exists():
            return False
        content = path.read_bytes()
        if not content:
            return bool(rejected_files([path])) and all(
                isinstance(i, Rejected) for i in shard.items
            )
        return content.endswith(b"\n\n" if self.output.format == "conllu" else b"}\n")

    def _write(self, shard: Finished) -> None:
        if shard.rejected:
            with replacing_file(self.folder / f"{shard.name}{REJECTED}") as file:
                file.writelines(map(set_aside, shard.rejected))
        # The shard comes last, because it marks the work as done.
        with replacing_file(self.folder / shard.name) as file:
            file.write(shard.text)

    def _cut(self, nlp: Language, items: Iterable[Item]) -> Iterator[Shard]:
        job = hashlib.sha256(f"{self.output}{pipeline_digest(nlp)}".encode())
        for number, batch in enumerate(make_batches(items, self.shard_size)):
            digest = job.copy()
            for item in batch:
                content = (item.comments, item.rows) if isinstance(item, Sentence) else item
                digest.update(json.dumps(content).encode())
            yield Shard(f"part-{number:06}-{digest.hexdigest()[:12]}.{self.output.format}", batch)

    def _remove_if(self, is_unwanted: Callable[[str], bool]) -> int:
        """Return how many shards went."""
        names = [path.name for path in self.folder.glob("*") if SHARD_NAME.fullmatch(path.name)]
        unwanted = [name for name in names if is_unwanted(name.removesuffix(REJECTED))]
        for name in unwanted:
            (self.folder / name).unlink()
        return sum(not name.endswith((REJECTED, ".partial")) for name in unwanted)

    def remove(self, shards: Iterable[Path]) -> None:
        self._remove_if({shard.name for shard in shards}.__contains__)
        if not any(self.folder.iterdir()):
            self.folder.rmdir()


def pipeline_digest(nlp: Language) -> str:
    """Covers all that decides a parse. The vocabulary's strings do not, and grow with use."""
    digest = hashlib.sha256(nlp.config.to_str().encode())
    digest.update(nlp.vocab.to_bytes(exclude=["strings"]))
    for part in (nlp.tokenizer, *(component for _, component in nlp.pipeline)):
        if hasattr(part, "to_bytes"):
            digest.update(part.to_bytes(exclude=["vocab"]))
    return digest.hexdigest()


def parse_shard(output: Output, nlp: Language, shard: Shard) -> Finished:
    rejected: list[Rejected] = []
    items, collect = (
        map(composed, shard.items),
        partial(as_sentences, output.has_sentence_confidence),
    )
    results = collect_stream(nlp, items, collect, on_rejected=rejected.append)
    return Finished(shard.name, "".join(output.text_of(results)), rejected)


def set_aside(rejected: Rejected) -> str:
    """Report a record, and return its line for the file of such records."""
    report(rejected)
    return json.dumps(rejected._asdict()) + "\n"


def joined(shards: Iterable[Path]) -> Iterator[str]:
    """The shards as one file: columns are declared once, and plain text's sentences numbered."""
    numbers, is_first = count(1), True
    for shard in shards:
        with shard.open(encoding="utf-8", newline="\n") as lines:
            for line in lines:
                if is_first or not DECLARATION.match(line):
                    yield UNNUMBERED_LINE.sub(lambda found: f"{found[1]}{next(numbers)}", line)
                is_first = False


def rejected_files(shards: Iterable[Path]) -> list[Path]:
    files = (shard.with_name(f"{shard.name}{REJECTED}") for shard in shards)
    return [file for file in files if file.exists()]
