"""What a training run keeps on disk as it goes, so that `--resume` can continue it."""

import time
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import srsly

from ..util.atomic import staging, sync
from ..util.errors import DepkitError
from ..util.terminal import tell

SECONDS_BETWEEN_SAVES = 60
# For a large model, saves are spaced out so that they take at most this share of the time.
MAX_SHARE_OF_TIME = 0.03


@dataclass
class Progress:
    """How far the training of one pipeline has come."""

    steps: int = 0
    # The epoch under way, or the part of one, and the step at which it began.
    part: int = 0
    part_start: int = 0
    words: int = 0
    seconds: float = 0.0
    # The dev score and the step of each evaluation.
    checkpoints: list[tuple[float, int]] = field(default_factory=list)
    is_finished: bool = False
    snapshot: dict[str, Any] | None = None

    @property
    def best(self) -> tuple[float, int]:
        """Of equal scores, the earliest."""
        return max(self.checkpoints, key=lambda found: found[0], default=(-float("inf"), 0))


class RunState:
    """A run has stages, such as the folds of a jackknife, that each train one pipeline.

    `fingerprint` stands for the run's config, options and data. `notes` are the run's own.
    """

    def __init__(self, folder: Path, fingerprint: str, *, resume: bool) -> None:
        self.folder, self.file, self.fingerprint = folder, folder / "state.msgpack", fingerprint
        self.stages: dict[str, Progress] = {}
        self.notes: dict[str, Any] = {}
        self._next_save = time.monotonic() + SECONDS_BETWEEN_SAVES
        is_empty = not folder.exists() or (folder.is_dir() and not any(folder.glob("[!.]*")))
        if not (is_empty or self.file.is_file()):
            raise DepkitError(f"The run needs {folder} for its state, and something else is there.")
        if resume and self.file.is_file():
            self._read()
        elif resume:
            tell(f"There is no unfinished run in {folder}, so this one starts from the beginning.")
        elif self.file.is_file():
            tell(f"Starting over. To continue the run in {folder}, stop now and add --resume.")

    def stage(self, name: str) -> Progress:
        return self.stages.setdefault(name, Progress())

    @property
    def is_due(self) -> bool:
        return time.monotonic() >= self._next_save

    def save(self) -> None:
        start = time.monotonic()
        stages = {name: vars(progress) for name, progress in self.stages.items()}
        content = {"fingerprint": self.fingerprint, "stages": stages, "notes": self.notes}
        with staging(self.file) as staged:
            staged.write_bytes(srsly.msgpack_dumps(content))
            sync(staged)
            staged.replace(self.file)
        end = time.monotonic()
        self._next_save = end + max(SECONDS_BETWEEN_SAVES, (end - start) / MAX_SHARE_OF_TIME)

    def _read(self) -> None:
        try:
            content = srsly.msgpack_loads(self.file.read_bytes())
            self.stages = {name: Progress(**fields) for name, fields in content["stages"].items()}
            self.notes, fingerprint = content["notes"], content["fingerprint"]
        except (KeyError, TypeError, ValueError) as error:
            raise DepkitError(f"{self.file} is damaged. Start over without --resume.") from error
        if fingerprint != self.fingerprint:
            raise DepkitError(
                f"The run in {self.folder} had other files or settings. Repeat its command with "
                "--resume, or start over without."
            )
