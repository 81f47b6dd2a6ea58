"""Trains one encoder on several treebanks. Each gets an ordinary pipeline of its own.

Treebanks of one label scheme also share the layers that score arcs, labels and tags.
"""

import hashlib
import tempfile
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from spacy.language import Language
from spacy.util import load_model_from_config
from thinc.api import Config, fix_random_seed

from ..components.parser import Parser
from ..corpora.jobs import beside
from ..formats.examples import make_examples
from ..parsing.families import NEURAL
from ..parsing.inventory import Inventory
from ..util.atomic import save_pipelines
from ..util.errors import DepkitError
from .loop import Loop
from .mixture import Mixture
from .restyling import SENTENCES_PER_DOC
from .stage import write_treebank
from .state import RunState
from .treebanks import Treebank

# A treebank's own tags cannot be shared, so a large set of them would outweigh all the rest.
MAX_FINE_TAGS = 60


def train_jointly(
    treebanks: Sequence[Treebank], config_for: Callable[[str], Config], output: Path, resume: bool
) -> None:
    """`config_for` gives the config in a language. The pipelines go to folders in `output`."""
    configs = [config_for(treebank.lang) for treebank in treebanks]
    state = RunState(
        beside(output.resolve(), ".state"), fingerprint(treebanks, configs), resume=resume
    )
    if not state.stage("joint").is_finished:
        train_parsers(treebanks, configs, state)


def fingerprint(treebanks: Sequence[Treebank], configs: Sequence[Config]) -> str:
    digest = hashlib.sha256()
    for treebank, config in zip(treebanks, configs, strict=True):
        digest.update(f"{treebank.name}{treebank.weight}{config.to_str()}".encode())
        for sentence in (*treebank.train, *treebank.dev):
            digest.update(sentence.serialize().encode())
    return digest.hexdigest()


def train_parsers(
    treebanks: Sequence[Treebank], configs: Sequence[Config], state: RunState
) -> None:
    """The best ones so far are kept in the state's folder."""
    fix_random_seed(configs[0]["system"]["seed"])
    pipelines = [load_model_from_config(config, auto_fill=True) for config in configs]
    share_layers(pipelines, treebanks)
    scored = {
        own.name: (nlp, own) for nlp, own in zip(pipelines, treebanks, strict=True) if own.dev
    }
    with tempfile.TemporaryDirectory() as folder:
        for name, (nlp, treebank) in scored.items():
            write_treebank(Path(folder) / name, treebank.dev)
            nlp.config["paths"]["dev"] = str(Path(folder) / name)
        loop = Loop(pipelines, state.stage("joint"), state, Mixture(pipelines, treebanks))
    for nlp in pipelines:
        nlp.config["paths"]["dev"] = None
    best = {name: nlp for name, (nlp, _) in scored.items()}
    loop.run(lambda score: save_pipelines(best.items(), state.folder / "best"))


def share_layers(pipelines: Sequence[Language], treebanks: Sequence[Treebank]) -> None:
    """Initialize one model for each scheme, all on the first one's encoder."""
    parsers = list(map(only_parser, pipelines))
    by_scheme: dict[str, list[Parser]] = {}
    samples = {}
    for nlp, parser, treebank in zip(pipelines, parsers, treebanks, strict=True):
        examples = list(
            make_examples(nlp, treebank.train, per_doc=SENTENCES_PER_DOC, segmented=False)
        )
        parser.set_inventory(for_sharing(parser.take_inventory(examples), treebank.name))
        by_scheme.setdefault(parser.inventory.scheme, []).append(parser)
        samples[parser] = examples[:1]
    for first, *others in by_scheme.values():
        first.initialize_model(samples[first], [p.inventory for p in (first, *others)])
        first.model.replace_node(
            first.model.get_ref("tok2vec"), parsers[0].model.get_ref("tok2vec")
        )
        for parser in others:
            parser.model = first.model
            parser.set_inventory(parser.inventory)


def only_parser(nlp: Language) -> Parser:
    (_, parser), *others = nlp.pipeline
    if others or not isinstance(parser, Parser) or parser.search.family is not NEURAL:
        raise DepkitError("To train on several treebanks, the config needs just one neural parser.")
    return parser


def for_sharing(inventory: Inventory, name: str) -> Inventory:
    fine_tags = inventory.fine_tags if len(inventory.fine_tags) <= MAX_FINE_TAGS else ()
    return replace(inventory, treebank=name, fine_tags=fine_tags)
