"""Trains one encoder on several treebanks. Each gets an ordinary pipeline of its own.

Treebanks of one label scheme also share the layers that score arcs, labels and tags.
"""

import hashlib
import tempfile
from collections import defaultdict
from collections.abc import Callable, Sequence
from pathlib import Path

from spacy.language import Language
from spacy.util import load_model_from_config
from thinc.api import Config, fix_random_seed

from ..components.parser import Parser
from ..corpora.jobs import beside
from ..formats.examples import make_examples
from ..models.files import model_from_files, round_weights
from ..parsing.families import NEURAL
from ..util.atomic import check_pipeline_target, remove_tree, save_pipelines
from ..util.errors import DepkitError
from ..util.terminal import tell
from .calibrate import allow_for_other_languages, calibrate_together
from .loop import Loop
from .mixture import Mixture
from .restyling import SENTENCES_PER_DOC
from .segmenter import fit_tokenizers, restore_tokenizer, tokenizer_state
from .stage import write_treebank
from .state import RunState
from .treebanks import Treebank


def train_jointly(
    treebanks: Sequence[Treebank], config_for: Callable[[str], Config], output: Path, resume: bool
) -> None:
    """`config_for` gives the config in a language. The pipelines go to folders in `output`."""
    for treebank in filter(lambda treebank: treebank.dev, treebanks):
        check_pipeline_target(output / treebank.name)
    configs = [config_for(treebank.lang) for treebank in treebanks]
    state = RunState(
        beside(output.resolve(), ".state"), fingerprint(treebanks, configs), resume=resume
    )
    fix_random_seed(configs[0]["system"]["seed"])
    pipelines = [load_model_from_config(config, auto_fill=True) for config in configs]
    share_layers(pipelines, treebanks)
    if not state.stage("joint").is_finished:
        train_parsers(pipelines, treebanks, state)
    # Those with dev sentences come first.
    scored = [treebank for treebank in treebanks if treebank.dev]
    del pipelines[len(scored) :]
    schemes = by_scheme(pipelines, scored)
    for (nlp, treebank), *_ in schemes:
        load_best(only_parser(nlp), state.folder / "best" / treebank.name)
    fit_tokenizers_once(pipelines, treebanks, state)
    for group in schemes:
        calibrate_together([nlp for nlp, _ in group], [treebank.dev for _, treebank in group])
    for nlp, treebank in zip(pipelines, scored, strict=True):
        if treebank.is_pooled:
            allow_for_other_languages(nlp)
    save_pipelines(zip((treebank.name for treebank in scored), pipelines, strict=True), output)
    remove_tree(state.folder)
    tell(f"Saved {len(pipelines)} calibrated pipelines to {output}")


def fingerprint(treebanks: Sequence[Treebank], configs: Sequence[Config]) -> str:
    digest = hashlib.sha256()
    for treebank, config in zip(treebanks, configs, strict=True):
        digest.update(f"{treebank.name}{treebank.weight}{config.to_str()}".encode())
        for sentence in (*treebank.train, *treebank.dev):
            digest.update(sentence.serialize().encode())
    return digest.hexdigest()


def share_layers(pipelines: Sequence[Language], treebanks: Sequence[Treebank]) -> None:
    """Initialize one model for each scheme, all on the first one's encoder."""
    samples = {}
    for nlp, treebank in zip(pipelines, treebanks, strict=True):
        parser, size = only_parser(nlp), SENTENCES_PER_DOC
        examples = list(make_examples(nlp, treebank.train, per_doc=size, segmented=False))
        parser.set_inventory(parser.take_inventory(examples, treebank=treebank.name))
        samples[parser] = examples[:1]
    encoder = only_parser(pipelines[0]).model.get_ref("tok2vec")
    for group in by_scheme(pipelines, treebanks):
        first, *others = (only_parser(nlp) for nlp, _ in group)
        first.initialize_model(samples[first], [parser.inventory for parser in (first, *others)])
        first.model.replace_node(first.model.get_ref("tok2vec"), encoder)
        for parser in others:
            parser.model = first.model
            parser.set_inventory(parser.inventory)


def by_scheme(
    pipelines: Sequence[Language], treebanks: Sequence[Treebank]
) -> list[list[tuple[Language, Treebank]]]:
    groups = defaultdict(list)
    for nlp, treebank in zip(pipelines, treebanks, strict=True):
        groups[only_parser(nlp).scheme].append((nlp, treebank))
    return list(groups.values())


def train_parsers(
    pipelines: Sequence[Language], treebanks: Sequence[Treebank], state: RunState
) -> None:
    """The best weights so far are kept in the state's folder, in one pipeline for each scheme."""
    with tempfile.TemporaryDirectory() as folder:
        for nlp, treebank in zip(pipelines, treebanks, strict=True):
            write_treebank(dev := Path(folder) / treebank.name, treebank.dev)
            nlp.config["paths"]["dev"] = str(dev) if treebank.dev else None
        loop = Loop(pipelines, state.stage("joint"), state, Mixture(pipelines, treebanks))
    for nlp in pipelines:
        nlp.config["paths"]["dev"] = None
    kept = [(treebank.name, nlp) for (nlp, treebank), *_ in by_scheme(pipelines, treebanks)]
    loop.run(lambda score: save_pipelines(kept, state.folder / "best"))


def load_best(parser: Parser, folder: Path) -> None:
    """With the weights as they will be saved."""
    model_from_files(
        parser.model, {f.name: f.read_bytes() for f in (folder / parser.name).iterdir()}
    )
    round_weights(parser.model)


def fit_tokenizers_once(
    pipelines: Sequence[Language], treebanks: Sequence[Treebank], state: RunState
) -> None:
    """The treebanks that have no pipeline come last."""
    pairs = [
        (nlp, own) for nlp, own in zip(pipelines, treebanks, strict=False) if own.adapt_tokenizer
    ]
    helpers = [own for own in treebanks[len(pipelines) :] if own.adapt_tokenizer]
    if "tokenizers" not in state.notes:
        fit_tokenizers([nlp for nlp, _ in pairs], [own for _, own in pairs], helpers=helpers)
        state.notes["tokenizers"] = [tokenizer_state(nlp) for nlp, _ in pairs]
        state.save()
    else:
        for (nlp, _), saved in zip(pairs, state.notes["tokenizers"], strict=True):
            restore_tokenizer(nlp, saved)


def only_parser(nlp: Language) -> Parser:
    (_, parser), *others = nlp.pipeline
    if others or not isinstance(parser, Parser) or parser.search.family is not NEURAL:
        raise DepkitError("To train on several treebanks, the config needs just one neural parser.")
    return parser
