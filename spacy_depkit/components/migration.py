"""Brings what an earlier release saved up to the present format version."""

from pathlib import Path
from typing import Any

from spacy.language import Language
from spacy.util import load_config, registry, walk_dict
from thinc.api import Model

from ..models.packing import set_product_bits
from ..schemes import infer_scheme
from ..trees.lifting import plain_label
from ..util.loading import linked_paths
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


def linked_model(folder: Path, name: str, nlp: Language) -> Model | None:
    """A copy of an earlier release's `trf` or `cascade` links to a parser that has since been
    retrained. This is that parser's model, where the copy's config describes another."""
    targets = [path for path in linked_paths(folder) if path.is_dir()]
    if not targets or name not in nlp.component_names:
        return None
    own = nlp.config.interpolate()["components"][name]
    block = load_config(targets[0].parent / "config.cfg").interpolate()["components"][
        targets[0].name
    ]
    if shape_of(block["model"]) == shape_of(own["model"]):
        return None
    nlp.get_pipe_config(name)["model"] = block["model"]
    model = registry.resolve({"model": block["model"]})["model"]
    set_product_bits(model, own["product_bits"])
    return model


def shape_of(block: dict[str, Any]) -> list[Any]:
    """Without the values that say only where the base model is."""
    return sorted(item for item in walk_dict(block) if item[0][-1] not in ("name", "include_base"))
