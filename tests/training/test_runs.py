"""Stopping and resuming `depkit train`, its rounds, and the hooks of its config."""

import catalogue
import pytest
import spacy
from helpers import DEV, TEXT, TRAIN, arcs, as_options, on_transformer, tiny_settings

from spacy_depkit.training import loop

LINEAR = {
    "components.depkit_graph_parser.model.hash_bits": 14,
    "components.depkit_transition_parser.model.hash_bits": 14,
    "training.batcher.size": 150,
    "training.max_steps": 12,
}


class Killed(BaseException):
    pass


def stop_at(monkeypatch, updates, error=Killed):
    update, count = loop.Loop._update, iter(range(updates))

    def update_or_stop(*arguments):
        if next(count, None) is None:
            monkeypatch.setattr(loop.Loop, "_update", update)
            raise error
        update(*arguments)

    monkeypatch.setattr(loop.Loop, "_update", update_or_stop)


def command(config, output, values):
    values = values | {"training.eval_frequency": 5}
    options = ["--lang", "xx", "--config", config, "--output", output, "--no-adapt-tokenizer"]
    return ["train", TRAIN, DEV, *options, *as_options(values)]


def saved_files(folder):
    return {str(path.relative_to(folder)): path.read_bytes() for path in folder.glob("depkit_*/*")}


@pytest.mark.parametrize(
    ("config", "options", "updates"),
    [
        ("graph", [], 8),
        ("transition", ["--jackknife", 2], 20),
        ("graph", ["--unlabelled", DEV, "--min-confidence", 0], 20),
        ("stacked", [], 8),
        on_transformer("transformer_graph", [], 8),
    ],
)
def test_a_resumed_run_ends_as_an_unbroken_one(
    depkit, config, options, updates, tmp_path, monkeypatch, request
):
    values = LINEAR if config == "stacked" else tiny_settings(config, 12)
    if "transformer" in config:
        options = ["--encoder", request.getfixturevalue("tiny_encoder")]
    whole, broken = ([*command(config, tmp_path / n, values), *options] for n in ("a", "b"))
    depkit(*whole)
    stop_at(monkeypatch, updates)
    with pytest.raises(Killed):
        depkit(*broken)
    assert (
        "other files or settings"
        in depkit(*broken, "--resume", "--system.seed", 1, fails=True).error
    )
    assert "Resuming at step 6" in depkit(*broken, "--resume").err
    assert saved_files(tmp_path / "a") == saved_files(tmp_path / "b") != {}
    assert sorted(path.name for path in tmp_path.iterdir()) == ["a", "b"]


def test_a_resumed_distillation_ends_as_an_unbroken_one(depkit, tmp_path, monkeypatch):
    values = tiny_settings(steps=12) | {"training.batcher.size": 150}
    del values["training.batcher.batcher.size"]
    whole, broken = (
        ["distill", *command("student", tmp_path / name, values)[1:], "--teacher", "bundled"]
        for name in ("a", "b")
    )
    depkit(*whole, "--text", DEV)
    stop_at(monkeypatch, 8)
    with pytest.raises(Killed):
        depkit(*broken, "--text", DEV)
    assert "Resuming at step 6" in depkit(*broken, "--text", DEV, "--resume").err
    assert saved_files(tmp_path / "a") == saved_files(tmp_path / "b") != {}


def test_a_worse_second_round_never_replaces_the_first(depkit, tmp_path, monkeypatch):
    values = tiny_settings(steps=40)
    depkit(*command("graph", tmp_path / "first", values))
    stop_at(monkeypatch, 41 + 7, KeyboardInterrupt)
    arguments = command("graph", tmp_path / "second", values)
    log = depkit(*arguments, "--unlabelled", DEV, "--min-confidence", 0, fails=True).err
    assert log.count("step     5") == 2
    first, second = (arcs(spacy.load(tmp_path / name)(TEXT)) for name in ("first", "second"))
    assert first == second


HOOKS = """
import spacy

@spacy.registry.callbacks("stamp")
def create_stamp():
    return lambda nlp: nlp.meta.update(author="stamped") or nlp
"""


def test_the_configs_logger_and_before_to_disk_are_used(depkit, tmp_path, monkeypatch):
    monkeypatch.setattr("catalogue.REGISTRY", dict(catalogue.REGISTRY))
    (tmp_path / "hooks.py").write_text(HOOKS)
    values = tiny_settings(steps=6) | {
        "training.before_to_disk": '{"@callbacks": "stamp"}',
        "training.logger": '{"@loggers": "spacy.ConsoleLogger.v1"}',
    }
    result = depkit(*command("graph", tmp_path / "model", values), "--code", tmp_path / "hooks.py")
    assert "DEP_AUROC" in result.err and result.out == ""
    assert spacy.load(tmp_path / "model").meta["author"] == "stamped"


def test_the_learning_rate_ends_with_the_last_step(trained):
    training = spacy.util.load_config(trained("graph") / "config.cfg")["training"]
    assert training["optimizer"]["learn_rate"]["total_steps"] == training["max_steps"] <= 150


@pytest.mark.parametrize(("flags", "n_words"), [([], 1), (["--no-adapt-tokenizer"], 3)])
def test_the_tokenizer_is_adapted_unless_that_is_turned_off(depkit, flags, n_words, tmp_path):
    options = "--lang", "en", "--output", tmp_path, *as_options(tiny_settings(steps=1))
    log = depkit("train", TRAIN, DEV, *options, *flags).err
    assert ("Adapted the tokenizer" in log) != bool(flags)
    assert len(spacy.load(tmp_path)("re-elected")) == n_words


def test_a_users_folder_is_not_taken_for_the_state(depkit, tmp_path):
    (tmp_path / "model.state").mkdir()
    (tmp_path / "model.state" / "notes.txt").write_text("mine")
    error = depkit(*command("graph", tmp_path / "model", tiny_settings()), fails=True).error
    assert "something else is there" in error
