"""spaCy's own ways of training and checking a pipeline."""

import json
import warnings

import numpy as np
import pytest
import spacy
from helpers import CHECKOUT, DEV, TEXT, TRAIN, arcs, conllu, on_transformer, tiny_settings
from spacy.cli import debug_config, debug_data
from spacy.cli.init_pipeline import _init_labels
from spacy.training import Example
from spacy.training.initialize import init_nlp
from thinc.api import Adam, NumpyOps, get_current_ops, set_current_ops

import spacy_depkit
from spacy_depkit import DepkitError
from spacy_depkit.components import scoring
from spacy_depkit.training.config import read_config, shipped_config, shipped_names
from spacy_depkit.training.corpus import create_conllu_corpus

GRAPH = "depkit_graph_parser"
PATHS = {"paths.train": str(TRAIN), "paths.dev": str(DEV)}
ON_ENCODER = {"joint", "transformer_graph", "transformer_transition"}
CONFIGS = [on_transformer(name) if name in ON_ENCODER else name for name in shipped_names()]


def read(nlp, path=TRAIN):
    return list(create_conllu_corpus(path)(nlp))


@pytest.mark.parametrize("name", [None, CHECKOUT / "tests" / "saved" / "format-1" / "pipeline"])
def test_a_saved_pipeline_can_be_trained_further(name):
    nlp = spacy_depkit.load(name)
    before, optimizer = arcs(nlp(TEXT)), nlp.resume_training()
    for _ in range(2):
        optimizer.step_schedules()
        assert nlp.update(read(nlp)[:2])[GRAPH] > 0
    assert arcs(nlp(TEXT)) != before
    nlp.add_pipe("ner").add_label("PLACE")
    with nlp.select_pipes(enable="ner"):
        nlp.initialize()
    assert nlp(TEXT).has_annotation("ENT_IOB")


@pytest.mark.parametrize("name", CONFIGS)
def test_spacy_debugs_every_shipped_config(name, tmp_path, capsys, request):
    values = PATHS | {"nlp.lang": "xx"}
    if name == "vectors":
        blank = spacy.blank("xx")
        blank.vocab.set_vector("the", np.ones(4, "f"))
        blank.to_disk(tmp_path / "vectors")
        values["paths.vectors"] = str(tmp_path / "vectors")
    if name in ON_ENCODER:
        values["paths.encoder"] = str(request.getfixturevalue("tiny_encoder"))
    debug_config(shipped_config(name), overrides=values)
    assert "Config is valid" in capsys.readouterr().out
    # It ends with an error status, because the sample is so small.
    with pytest.raises(SystemExit):
        debug_data(shipped_config(name), config_overrides=values, silent=False)
    assert "Pipeline can be initialized with data" in capsys.readouterr().out


def test_rehearsal_holds_a_parser_to_what_it_knew(trained):
    nlp = spacy.load(trained("graph"))
    raw = [Example(nlp.make_doc(e.text), nlp.make_doc(e.text)) for e in read(nlp)]
    with pytest.raises(DepkitError, match="resume_training"):
        nlp.rehearse(raw)
    before, optimizer = nlp(TEXT)._.dep_heads, nlp.resume_training(sgd=Adam(0.01))
    for node in nlp.get_pipe(GRAPH).model.get_ref("heads").walk():
        for name in node.param_names:
            node.set_param(name, np.random.normal(0, 0.1, node.get_param(name).shape).astype("f"))
    assert nlp(TEXT)._.dep_heads != before
    for _ in range(30):
        nlp.rehearse([*raw, Example(nlp.make_doc(TEXT), nlp.make_doc(TEXT))], sgd=optimizer)
    assert nlp(TEXT)._.dep_heads == before


@pytest.fixture
def streamed(tmp_path):
    """A config whose corpus has a label only after its first 100 Examples."""
    text = conllu("Dogs/2/nsubj bark/0/root") * 110 + conllu("Go/0/root home/1/advmod")
    (path := tmp_path / "train.conllu").write_text(text)
    values = {"nlp.lang": "xx", "training.max_epochs": -1, "corpora.train.sentences_per_doc": 1}
    return read_config(
        shipped_config("graph"), tiny_settings() | PATHS | values | {"paths.train": str(path)}
    )


def test_a_label_that_cannot_be_learned_is_warned_of_once(streamed):
    nlp = init_nlp(streamed)
    examples = read(nlp, streamed["paths"]["train"])
    with pytest.warns(UserWarning, match="cannot learn these gold labels: advmod"):
        nlp.update(examples)
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        nlp.update(examples)


def test_labels_can_be_given(streamed, tmp_path):
    whole = streamed.copy()
    whole["training"]["max_epochs"] = 0
    _init_labels(init_nlp(whole), tmp_path)
    file = tmp_path / f"{GRAPH}.json"
    assert json.loads(file.read_text())["labels"] == ["advmod", "nsubj"]
    for labels in (["advmod", "ROOT"], {"@readers": "spacy.read_labels.v1", "path": str(file)}):
        streamed["initialize"]["components"][GRAPH] = {"labels": labels}
        assert init_nlp(streamed).get_pipe(GRAPH).labels == ("ROOT", "advmod", "nsubj")


def test_evaluate_scores_confidence_once(english, monkeypatch):
    calls, judge = [], scoring.judge_arcs
    monkeypatch.setattr(scoring, "judge_arcs", lambda *args: calls.append(1) or judge(*args))
    examples = read(english, DEV)
    assert english.evaluate(examples)["dep_ece"] > 0
    assert len(calls) == len(examples)


class DeviceArray:
    """Like an array on a GPU, it cannot be computed with until it is fetched."""

    def __init__(self, array):
        self.get = lambda: array


class DeviceOps(NumpyOps):
    def asarray(self, data, dtype=None):
        return DeviceArray(super().asarray(data, dtype=dtype))

    def alloc2f(self, *shape, **options):
        return np.zeros(shape, "f")


@pytest.mark.parametrize("name", ["format-1", "format-1-linear"])
def test_our_layers_stay_on_the_cpu_when_spacy_has_a_gpu(name):
    folder, before = CHECKOUT / "tests" / "saved" / name / "pipeline", get_current_ops()
    expected, nlp = arcs(spacy.load(folder)(TEXT)), spacy.blank("en")
    config = spacy.util.load_config(folder / "config.cfg", interpolate=True)["components"]
    set_current_ops(DeviceOps())
    try:
        for pipe, settings in config.items():
            component = nlp.add_pipe(settings.pop("factory"), pipe, config=settings)
            if (folder / pipe).exists():
                component.from_disk(folder / pipe)
        assert arcs(nlp(TEXT)) == expected
    finally:
        set_current_ops(before)


def test_the_english_pipeline_goes_on_learning_and_its_scorer_warns_once(tmp_path):
    nlp = spacy_depkit.load()
    batch, optimizer = list(create_conllu_corpus(DEV)(nlp)), nlp.resume_training()
    first, *_, last = (nlp.update(batch, sgd=optimizer)["depkit_graph_parser"] for _ in range(4))
    assert last < 0.8 * first
    nlp.to_disk(tmp_path)
    for changed in (nlp, spacy.load(tmp_path)):
        with pytest.warns(UserWarning, match="'depkit_graph_parser' has changed") as caught:
            list(changed.pipe([TEXT, TEXT], batch_size=1))
        assert len(caught) == 1


@pytest.mark.filterwarnings("error")
def test_a_scorer_whose_parser_is_unchanged_stays_quiet(nlp):
    copy = spacy.util.load_model_from_config(nlp.config).from_bytes(nlp.to_bytes())
    assert copy(TEXT)._.dep_confidence and copy.get_pipe("depkit_confidence").weights_ids
