"""train, calibrate, evaluate, compare and trace."""

import json
import shutil
import signal
import subprocess
import sys
import time

import pytest
import spacy
from helpers import DEV, TEST, TEXT, TRAIN, arcs, as_options, conllu, tiny_settings

from spacy_depkit.evaluation.tags import without_tags
from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.models.kernels.paths import current_path
from spacy_depkit.util.atomic import is_pipeline
from spacy_depkit.util.loading import BUNDLED

QUICK = ["--lang", "xx", *as_options(tiny_settings(steps=20))]


def test_train_reports_every_broken_sentence_and_can_skip_them(depkit, tmp_path):
    files = [tmp_path / "train.conllu", tmp_path / "dev.conllu"]
    for file, source in zip(files, (TRAIN, DEV), strict=True):
        file.write_bytes((conllu("é/0/root b/0/root") + source.read_text()).encode("cp1252"))
    arguments = ["train", *files, "--output", tmp_path / "model", "--encoding", "cp1252", *QUICK]
    error = depkit(*arguments, fails=True).error
    assert all(f"{file}, line 2: several roots" in error for file in files)
    assert not (tmp_path / "model").exists()
    result = depkit(*arguments, "--skip-invalid")
    assert result.out == "" and "Skipping 2 broken sentences" in result.err and "LAS" in result.err
    assert spacy.load(tmp_path / "model")(TEXT)._.dep_confidence_method == "logistic"


def test_train_fills_in_a_minimal_config(depkit, tmp_path):
    (tmp_path / "mine.cfg").write_text(
        '[nlp]\npipeline = ["mine"]\n[components]\n[components.mine]\nfactory = "parser"'
    )
    options = "--config", tmp_path / "mine.cfg", "--lang", "xx", "--training.max_steps", 3
    depkit("train", TRAIN, DEV, "--output", tmp_path / "model", *options)
    assert spacy.load(tmp_path / "model").pipe_names == ["mine", "depkit_confidence"]


def test_train_takes_conll_x_and_a_jackknife(depkit, tmp_path):
    lines = [
        line.split("\t")
        for line in TRAIN.read_text().splitlines()
        if "#" not in line and "-" not in line
    ]
    rows = [
        [*r[:3], r[4][0], r[4], "a|b", r[6], r[7].upper(), r[6], r[7]] if r[1:] else r
        for r in lines
    ]
    (tmp_path / "old.conll").write_text("\n".join("\t".join(row) for row in rows))
    files = [tmp_path / "old.conll"] * 2
    result = depkit("train", *files, "--output", tmp_path / "model", "--jackknife", 2, *QUICK)
    assert "fold 2 of 2" in result.err and "100% of the dev file" in result.err
    assert spacy.load(tmp_path / "model")("The baker left.")[0].dep_ == "DET"


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["--lang", "zz"], "--lang xx"),
        (["--lang", "ja", "--nlp.tokenizer.split_mode", "A"], "sudachipy"),
        (["--lang", "xx", "--epochs", "3"], "Unknown option '--epochs'"),
        (["--lang", "xx", "--trainer.max_steps", "3"], "no section 'trainer'"),
        (["--lang", "xx", "--training.max_steps"], "needs a value"),
        (["--lang", "xx", "--training.max_stepz", "3"], "max_stepz"),
        (["--lang", "xx", "--training.max_steps", "many"], "max_steps"),
        (["--lang", "xx", "--components.depkit_graph_parser.factory", "x"], "find factory"),
        (["--lang", "xx", "--components.depkit_graph_parser.colour", "x"], "colour"),
        (["--lang", "xx", "--config", TRAIN], "not a valid config"),
        (
            ["--lang", "xx", "--config", "lineal"],
            "shipped configs are: accurate, graph, joint, linear_graph",
        ),
        (["--lang", "xx", "--config", "graph", "--encoder", "bert"], "graph.cfg has no such value"),
    ],
)
def test_train_explains_bad_options(depkit, tmp_path, arguments, cause):
    assert cause in depkit("train", TRAIN, DEV, "--output", tmp_path, *arguments, fails=True).error


@pytest.mark.parametrize("stop", [signal.SIGINT, signal.SIGKILL])
def test_an_interrupted_training_keeps_its_best_model_and_the_earlier_one(trained, tmp_path, stop):
    output = best = tmp_path / "model"
    if stop == signal.SIGKILL:
        shutil.copytree(trained("graph"), output)
        best = tmp_path / "model.unfinished"
    endless = {"training.max_steps": 10**6, "training.max_epochs": 0, "training.eval_frequency": 30}
    arguments = ["train", TRAIN, DEV, "--output", output, *QUICK, *as_options(endless)]
    with subprocess.Popen(
        [sys.executable, "-m", "spacy_depkit", *arguments],
        cwd=tmp_path,
        # A shell's background jobs inherit an ignored SIGINT.
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while not is_pipeline(best):
            assert process.poll() is None
            time.sleep(0.01)
        process.send_signal(stop)
        assert process.wait(60) != 0
    method = spacy.load(best)(TEXT)._.dep_confidence_method
    assert method == ("logistic" if stop == signal.SIGINT else "raw")
    if stop == signal.SIGKILL:
        assert arcs(spacy.load(output)(TEXT)) == arcs(spacy.load(trained("graph"))(TEXT))


def test_calibrate_gives_spacys_parser_confidence(depkit, spacy_pipeline, trained, tmp_path):
    spacy_pipeline.to_disk(tmp_path / "model")
    before = json.loads(depkit("evaluate", TEST, "--model", tmp_path / "model", "--json", "-").out)
    options = "--output", tmp_path / "model", "--second-opinion", trained("graph")
    depkit("calibrate", tmp_path / "model", DEV, *options)
    after = json.loads(depkit("evaluate", TEST, "--model", tmp_path / "model", "--json", "-").out)
    assert "ece" not in before and "ece" in after and after["per_label"] == before["per_label"]
    doc = spacy.load(tmp_path / "model")(TEXT)
    assert set(doc._.dep_parses) == {"parser", "depkit_second_parser"}


def test_calibrate_changes_the_method(depkit, tmp_path):
    depkit(
        "calibrate", "bundled", DEV, "--output", tmp_path, "--method", "k-best", "--option", "k=3"
    )
    nlp = spacy.load(tmp_path)
    assert nlp.pipe_names == ["depkit_graph_parser", "depkit_confidence"]
    assert nlp.get_pipe_config("depkit_confidence")["options"] == {"k": 3}
    assert nlp(TEXT)._.dep_confidence_method == "k-best"


def test_evaluate_scores_a_model_as_it_scores_its_output(depkit, english, tmp_path):
    untagged = "".join(without_tags(sentence).serialize() for sentence in read_conllu(TRAIN))
    depkit("parse", "--output", tmp_path / "parsed.conllu", stdin=untagged.encode())
    direct = depkit(
        "evaluate", TRAIN, "--json", tmp_path / "s.json", "--report", tmp_path / "r.html"
    )
    of_file = depkit("evaluate", TRAIN, "--predicted", tmp_path / "parsed.conllu").out
    # Only a model has thresholds.
    assert [part for part in direct.out.split("\n\n") if "Thresholds" not in part] == of_file.split(
        "\n\n"
    )
    scores = json.loads((tmp_path / "s.json").read_text())
    assert all(f"{scores[key]:.{n}f}" in direct.out for key, n in (("las", 2), ("auroc", 4)))
    assert (tmp_path / "r.html").read_text().count("<polyline") == 4
    loose, strict = scores["thresholds"]
    assert loose["threshold"] == english.get_pipe("depkit_confidence").threshold(0.95)
    assert 1 > loose["kept"] > strict["kept"] > 0.5 and strict["delivered"] >= 0.98


@pytest.mark.parametrize(
    ("guess", "cause"),
    [
        (["a/0/root", "b/0/root x/1/dep"], "gold, line 4 has 'c' but {}, line 4 has 'x'"),
        (["a/0/root", "b/0/root"], "{}, line 3 ends the sentence"),
        (["a/0/root"], "ends before"),
    ],
)
def test_evaluate_names_the_first_difference(depkit, tmp_path, guess, cause):
    gold, predicted = tmp_path / "gold", tmp_path / "guess"
    gold.write_text(conllu("a/0/root", "b/0/root c/1/dep"))
    predicted.write_text(conllu(*guess))
    assert (
        cause.format(predicted)
        in depkit("evaluate", gold, "--predicted", predicted, fails=True).error
    )
    assert "lose it" in depkit("evaluate", gold, "--json", gold, fails=True).error


def test_compare_covers_every_method_that_fits(depkit, trained, tmp_path):
    options = "--model", trained("transition"), "--second-opinion", trained("graph")
    result = depkit("compare", DEV, TEST, *options, "--json", tmp_path / "methods.json")
    scores = json.loads((tmp_path / "methods.json").read_text())
    assert {"k-best", "kd-fix", "likelihood", "logistic", "logistic without agreement"} < set(
        scores
    )
    assert "marginal: does not fit" in result.err
    assert f"{scores['kd-fix']['brier']:.4f}" in result.out


def test_trace_follows_an_oracle(depkit):
    lines = [" ".join(line.split()) for line in depkit("trace", "--gold", TRAIN).out.splitlines()]
    assert lines[0] == "Book me the morning flight"
    assert lines[4] == "3 [ROOT Book me] [the morning flight] RIGHT iobj(Book, me)"
    assert any("acl:relcl↑nsubj" in line for line in lines)
    assert "SWAP" in depkit("trace", "--gold", TRAIN, "--system", "swap").out


def test_trace_follows_a_model(depkit, trained):
    out = depkit("trace", "The train stopped suddenly.", "--model", trained("transition")).out
    steps = out.strip().splitlines()[2:]
    assert len(steps) == 10 and "det(train, The)" in steps[1]
    assert all(0 < float(step.split()[-1]) <= 1 for step in steps)
    error = depkit("trace", "Hello", "--model", trained("graph"), fails=True).error
    assert "no transition parser" in error


def test_info_lists_the_bundled_pipelines_and_the_kernels(depkit):
    first, *lines = depkit("info").out.splitlines()
    rows = {line.split()[0]: line for line in lines if line}
    assert current_path() in first and rows.keys() >= BUNDLED.keys()
    assert rows["en"].split()[:3] == ["en", "en", "ud"] and rows["en"].endswith("CC BY-SA 4.0")
    assert rows["trf"].endswith("[encoders], FacebookAI/roberta-base")
