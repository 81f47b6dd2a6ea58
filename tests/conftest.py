import os

# Before NumPy loads: tests run side by side, and BLAS threads would only get in their way.
os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

import io
import signal
import sys
from functools import cache
from types import SimpleNamespace

import pytest
import spacy
from helpers import DEV, TRAIN, tiny_settings
from hypothesis import settings
from spacy.lang.en import English
from thinc.api import fix_random_seed

import spacy_depkit
from spacy_depkit.cli import main
from spacy_depkit.training.config import read_config, shipped_config
from spacy_depkit.training.corpus import create_conllu_corpus
from spacy_depkit.training.train import train

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

# Making a pipeline is mostly compiling these rules. A saved one, like the bundled, brings its own.
SAMPLE = "".join(path.read_text("utf-8") for path in TRAIN.parent.glob("*.conllu"))
English.Defaults.tokenizer_exceptions = {
    text: tokens
    for text, tokens in English.Defaults.tokenizer_exceptions.items()
    if text in SAMPLE or text.isspace()
}


@pytest.fixture(autouse=True)
def seeded():
    fix_random_seed(0)


@pytest.fixture(scope="session")
def trained(tmp_path_factory):
    """The folder of a tiny calibrated pipeline with the `graph` or the `transition` parser."""

    @cache
    def folder(parser):
        output = tmp_path_factory.mktemp(parser)
        train(read_config(shipped_config(parser), tiny_settings(parser)), (TRAIN, DEV), output)
        return output

    return folder


@pytest.fixture(scope="session")
def english():
    return spacy_depkit.load()


@pytest.fixture(scope="session", params=["english", "transition", "beam"])
def nlp(request, trained, english):
    """Each kind of parser in turn. Tests must not change it."""
    if request.param == "english":
        return english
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
