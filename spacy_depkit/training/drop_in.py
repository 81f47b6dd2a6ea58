"""Puts our parser in the place of spaCy's in one of its English pipelines."""

import json
from pathlib import Path

from spacy.language import Language
from spacy.pipeline import DependencyParser
from spacy.util import load_meta

from ..components.confidence_scorer import ConfidenceScorer
from ..components.credits import carry_credits
from ..components.parser import Parser
from ..schemes import CLEARNLP, infer_scheme
from ..util.errors import DepkitError
from ..util.loading import pipeline_folder, saved_config, saved_files


def replace_parser(nlp: Language, name: str | Path = "en_clearnlp") -> Language:
    """Put the parser of the pipeline `name`, and its scorer, in place of `nlp`'s own.

    It keeps the name "parser", and leaves tags and lemmas to the components that set them before.
    """
    own = find_stock_parser(nlp)
    folder, config = pipeline_folder(name), saved_config(name).interpolate()
    blocks = {key: dict(config["components"][key]) for key in config["nlp"]["pipeline"]}
    check_source(name, folder, blocks)
    replaced = [key for key, pipe in nlp.components if isinstance(pipe, Parser | ConfidenceScorer)]
    added: dict[str, str] = {}
    try:
        # The pipeline stays as it is until all have loaded.
        for key, block in blocks.items():
            factory = block.pop("factory")
            block |= {"set_tags": False} if "set_tree" in block else {}
            place = list(added)[-1] if added else own
            component = nlp.add_pipe(factory, f"new {key}", config=block, after=place)
            added[f"new {key}"] = key
            component.from_disk(folder / key)  # type: ignore[attr-defined]
    except BaseException:
        for key in added:
            nlp.remove_pipe(key)
        raise
    for key in dict.fromkeys([own, *replaced]):
        nlp.remove_pipe(key)
    for key, wanted in zip(added, [own, *list(blocks)[1:]], strict=True):
        nlp.rename_pipe(key, wanted)
        nlp.get_pipe(wanted).name = wanted  # type: ignore[attr-defined]
    carry_credits(load_meta(folder / "meta.json"), nlp.meta)
    scores = nlp.meta.get("performance") or {}
    nlp.meta["performance"] = {k: scores[k] for k in scores if not k.startswith(("dep_", "sents_"))}
    return nlp


def find_stock_parser(nlp: Language) -> str:
    """Or the one that has replaced it already."""
    if not isinstance(nlp, Language):
        raise DepkitError(f"replace_parser takes a loaded pipeline, not {type(nlp).__name__}.")
    wanted = "replace_parser is for en_core_web_sm, _md, _lg or _trf"
    if nlp.lang != "en":
        raise DepkitError(f"{wanted}, and this pipeline's language is '{nlp.lang}'.")
    for name, pipe in nlp.components:
        is_ours = isinstance(pipe, Parser) and not pipe.settings.set_tags
        if is_ours or isinstance(pipe, DependencyParser):
            if (scheme := infer_scheme(pipe.labels)) != CLEARNLP:  # type: ignore[attr-defined]
                raise DepkitError(f"{wanted}, and this pipeline's parser has {scheme.title}.")
            return name
    raise DepkitError(
        f'{wanted}, and this pipeline lacks spaCy\'s parser. spacy_depkit.load("en_clearnlp") is a '
        "whole pipeline with the same labels."
    )


def check_source(name: str | Path, folder: Path, blocks: dict[str, dict]) -> None:
    first = next(iter(blocks), "")
    files = {file.name: file for file in saved_files(folder / first)}
    is_parser = "set_tree" in blocks.get(first, {}) and "cfg" in files
    labels = json.loads(files["cfg"].read_bytes())["labels"] if is_parser else []
    if not labels or infer_scheme(labels) != CLEARNLP:
        raise DepkitError(
            f"'{name}' does not begin with a depkit parser that has the labels of en_core_web, as "
            "en_clearnlp and en_clearnlp_trf do."
        )
