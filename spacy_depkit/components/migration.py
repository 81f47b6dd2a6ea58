"""Brings what an earlier release saved up to the present format version."""

from typing import Any

from spacy.language import Language

from ..schemes import infer_scheme
from ..trees.lifting import plain_label
from ..util.saving import Saveable
from .pipeline import Pipelines

WARMUP_LINEAR = "spacy-depkit.WarmupLinear.v1"
# Parsers that never saw a paragraph break miss starts, and so need a low threshold.
FORMAT_1_START_THRESHOLD = 0.15


class SaveableComponent(Saveable):
    pipelines: Pipelines

    def migrate(self, settings: dict[str, Any], version: int) -> dict[str, Any]:
        return migrate(settings, version, self.pipelines.home)


def migrate(settings: dict[str, Any], version: int, nlp: Language) -> dict[str, Any]:
    """`settings` are those of one component, which is being loaded into `nlp`."""
    if version < 2:
        settings["checksums"] = {"model": settings.pop("checksum", None)}
        if "finds_sentences" in settings:
            finds_sentences = settings.pop("finds_sentences")
            settings["start_threshold"] = FORMAT_1_START_THRESHOLD if finds_sentences else None
    if version < 3 and "labels" in settings:
        # `xx` was chosen for its tokenizer, and leaves the language open.
        settings["lang"] = "" if nlp.lang == "xx" else nlp.lang
        settings["scheme"] = infer_scheme(map(plain_label, settings["labels"])).name
        settings["weights_id"] = settings["checksums"]["model"]
    if "second_parser" in settings:
        settings["other_parsers"] = list(filter(None, [settings.pop("second_parser")]))
    # A user's own config may still be written as earlier shipped ones were.
    update_schedule(nlp.config["training"])
    return settings


def update_schedule(training: dict[str, Any]) -> None:
    """For `nlp.resume_training`, which neither interpolates variables nor leaves the first step."""
    schedule = training.get("optimizer", {}).get("learn_rate")
    if not isinstance(schedule, dict):
        return
    if schedule.get("total_steps") == "${training.max_steps}":
        schedule["total_steps"] = training["max_steps"]
    if schedule.get("@schedules") == "warmup_linear.v1":
        schedule["@schedules"] = WARMUP_LINEAR
