"""The log of `depkit train`, unless the config names another."""

import sys
from collections.abc import Callable
from typing import IO, Any

from spacy.language import Language
from spacy.util import registry
from tqdm import tqdm

LOGGED_SCORES = {"dep_uas": "UAS", "dep_las": "LAS", "dep_ece": "ECE", "dep_auroc": "AUROC"}


@registry.loggers("spacy-depkit.ScoreLogger.v1")
def create_score_logger() -> Callable[..., tuple[Callable, Callable]]:
    """One line for each evaluation."""

    def set_up(
        nlp: Language, stdout: IO = sys.stdout, stderr: IO = sys.stderr
    ) -> tuple[Callable, Callable]:
        def log_step(info: dict[str, Any] | None) -> None:
            if info:
                tqdm.write(describe(info), file=stdout)

        return log_step, lambda: None

    return set_up


def describe(info: dict[str, Any]) -> str:
    found = {label: info["other_scores"].get(key) for key, label in LOGGED_SCORES.items()}
    scores = "  ".join(
        f"{label} {value:.4f}" for label, value in found.items() if value is not None
    )
    return f"step {info['step']:>5}  epoch {info['epoch'] + 1:>3}  dev {scores}"
