import os

# Before NumPy loads: tests run side by side, and BLAS threads would only get in their way.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import io
import signal
import sys
from functools import cache
from importlib.util import find_spec
from types import SimpleNamespace

import pytest
import spacy
from helpers import DEV, TRAIN, on_transformer, save_tiny_encoder, tiny_settings
from hypothesis import settings
from thinc.api import fix_random_seed

import spacy_depkit
from spacy_depkit.cli import main
from spacy_depkit.training.config import read_config, shipped_config
from spacy_depkit.training.corpus import create_conllu_corpus
from spacy_depkit.training.run import Job
from spacy_depkit.training.train import train

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def seeded():
    fix_random_seed(0)


def pytest_runtest_setup(item):
    if item.get_closest_marker("transformer") and not find_spec("transformers"):
        pytest.skip("the extra `transformers` is not installed")


@pytest.fixture(scope="session")
def tiny_encoder(tmp_path_factory):
    return save_tiny_encoder(tmp_path_factory.mktemp("encoder"))


@pytest.fixture(scope="session")
def trained(tmp_path_factory, request):
    """The folder of a tiny calibrated pipeline, by the name of its shipped config."""

    @cache
    def folder(config):
        output, values = tmp_path_factory.mktemp(config), tiny_settings(config)
        if config.startswith("transformer"):
            values["training.max_steps"] = 240
            values["paths.encoder"] = str(request.getfixturevalue("tiny_encoder"))
        train(Job(read_config(shipped_config(config), values), (TRAIN, DEV), output))
        return output

    return folder


@pytest.fixture(scope="session")
def english():
    return spacy_depkit.load()


@pytest.fixture(
    scope="session", params=["english", "transition", "beam", on_transformer("transformer")]
)
def nlp(request, trained, english):
    """Each kind of parser in turn. Tests must not change it."""
    if request.param == "english":
        return english
    if request.param == "transformer":
        return spacy.load(trained("transformer_graph"))
    width = 4 if request.param == "beam" else 1
    overrides = {"components.depkit_transition_parser.beam_width": width}
    return spacy.load(trained("transition"), config=overrides)


@pytest.fixture(params=["graph", "transition"])
def kind(request):
    return request.param


@pytest.fixture
def depkit(capsys, monkeypatch):
    """Run the command in this process. `error` is the message that it failed with."""

    def run(*arguments, stdin=b"", fails=False):
        capsys.readouterr()
        monkeypatch.setattr(sys, "argv", ["depkit", *map(str, arguments)])
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        monkeypatch.setattr(signal, "signal", lambda *_: None)
        with pytest.raises(SystemExit) as exit_:
            main()
        out, err = capsys.readouterr()
        assert bool(exit_.value.code) == fails, (exit_.value.code, err)
        return SimpleNamespace(out=out, err=err, error=str(exit_.value.code))

    return run


@pytest.fixture(scope="session")
def spacy_pipeline():
    """spaCy's own parser, sentence recognizer and entity recognizer, briefly trained."""
    fix_random_seed(0)
    nlp = spacy.blank("en")
    nlp.add_pipe("parser", config={"min_action_freq": 1})
    nlp.add_pipe("senter")
    nlp.add_pipe("ner").add_label("PLACE")
    examples = list(create_conllu_corpus(TRAIN)(nlp))
    optimizer = nlp.initialize(lambda: examples)
    for example in examples * 5:
        nlp.update([example], sgd=optimizer, exclude=["ner"])
    return nlp
