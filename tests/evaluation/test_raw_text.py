"""Tags, lemmas and scores from raw text, against the Universal Dependencies scorer."""

import io
import json
import random
import re
from itertools import pairwise

import pytest
import spacy
from helpers import TEST, TRAIN, conllu
from udtools import udeval

from spacy_depkit.evaluation.raw_text import raw_documents, raw_scores
from spacy_depkit.formats.reader import stream_conllu

UDEVAL_NAMES = {
    **{name.lower(): name for name in ("Words", "Sentences", "UPOS", "XPOS", "Lemmas")},
    **{"features": "UFeats", "uas": "UAS", "las": "LAS"},
}
TEXT = "abaabcdebaab"


def read(text):
    return list(stream_conllu(text.split("\n"), "text"))


def assert_equal_udevals(scores, gold, predicted):
    files = (udeval.load_conllu(io.StringIO(text), "text", {}) for text in (gold, predicted))
    theirs = udeval.evaluate(*files)
    scores = {key: scores[key] for key in scores.keys() & UDEVAL_NAMES.keys()}
    assert scores == pytest.approx({key: 100 * theirs[UDEVAL_NAMES[key]].f1 for key in scores})


def pieces_of(items):
    cuts = [i for i in range(1, len(items)) if random.random() < 0.5]
    return [items[start:end] for start, end in pairwise([0, *cuts, len(items)])]


def random_analysis():
    """TEXT in any sentences, tokens and words, with any tags."""
    lines, features = [], ["_", "Case=Nom", "Case=Nom|Own=1"]
    choices = ["_", "a", "b"], ["NOUN", "VERB"], ["N", "V"], features
    for tokens in pieces_of(pieces_of(TEXT)):
        n = 0
        for token in tokens:
            words = random.choice([[token], [token], pieces_of(token.upper()), ["de", "le"]])
            if len(words) > 1:
                lines.append([f"{n + 1}-{n + len(words)}", token, *"_" * 8])
            for form in words if len(words) > 1 else [token]:
                head = random.randint(min(n, 1), n)
                label = random.choice(["obj", "nmod", "nmod:poss"]) if head else "root"
                tags = map(random.choice, choices)
                lines.append([str(n := n + 1), form, *tags, str(head), label, "_", "_"])
        lines.append([])
    return "".join("\t".join(line) + "\n" for line in lines)


def test_any_two_analyses_score_as_by_udeval():
    for _ in range(300):
        gold, predicted = random_analysis(), random_analysis()
        assert_equal_udevals(raw_scores(read(gold), read(predicted)), gold, predicted)


def test_a_model_is_scored_from_the_treebanks_text(depkit, tmp_path):
    gold = TRAIN.read_text()
    predicted = depkit("parse", stdin=" ".join(raw_documents(read(gold))).encode()).out
    scores = json.loads(depkit("evaluate", TRAIN, "--raw", "--json", "-").out)
    assert_equal_udevals(scores, gold, predicted)
    assert {"words", "sentences", "upos", "uas", "las"} <= set(scores) and scores["las"] < 100
    options = "--raw", "--predicted", "-", "--report", tmp_path / "page"
    table = depkit("evaluate", TRAIN, *options, stdin=predicted.encode()).out
    assert all(f"{scores['las']:.2f}" in out for out in (table, (tmp_path / "page").read_text()))


def test_text_is_laid_out_in_documents_and_paragraphs(monkeypatch):
    blank = "\t_" * 7
    gold = read(
        f"# newdoc\n# text = A  b\n{conllu('A/0/root b/1/dep')}"
        f"1-2\tdu{blank}\tSpaceAfter=No\n{conllu('de/0/root le/1/dep !/1/dep')}"
        f"# newpar id = 2\n# text = stale\n{conllu('C/0/root')}"
        f"# newdoc id = 2\n{conllu('D/0/root')}"
    )
    assert list(raw_documents(gold)) == ["A  b du!\n\nC", "D"]
    monkeypatch.setattr("spacy_depkit.evaluation.raw_text.MAX_DOCUMENT", 5)
    assert list(raw_documents(gold)) == ["A  b du!", "C", "D"]


def test_words_without_a_gold_head_are_not_scored():
    gold, predicted = conllu("a/0/root b/_/_ c/1/obj"), conllu("a/0/root b/1/obj c/_/_")
    assert raw_scores(read(gold), read(predicted))["las"] == 50


def test_an_arc_on_a_miscut_word_counts_against_its_confidence(english):
    gold = read(conllu("a/0/root b/1/obj c/1/obl cd/1/nmod:poss e/1/nmod:poss"))
    predicted = read(conllu("a/0/root b/1/obj cc/1/obl d/3/dep e/1/nmod"))
    for word in predicted[0].words:
        word["misc"] = "Confidence=1"
    scores = raw_scores(gold, predicted, english.get_pipe("depkit_confidence").precision_table)
    assert scores["las"] == 60 and scores["ece"] == pytest.approx(0.6)
    assert [row["delivered"] for row in scores["thresholds"]] == [0.4, 0.4]


def test_another_text_is_refused(depkit, tmp_path):
    (gold := tmp_path / "gold").write_text(conllu("a/0/root", "b/0/root cat/1/dep"))
    stdin = conllu("ab/0/root cut/1/dep").encode()
    error = depkit("evaluate", gold, "--raw", "--predicted", "-", stdin=stdin, fails=True).error
    assert "gold, line 3" in error and "'at'" in error and "'ut'" in error


def test_tags_are_the_pipelines_own_and_missing_ones_are_left_out(depkit, tmp_path):
    def scores(content):
        (gold := tmp_path / "gold").write_text(content)
        return json.loads(depkit("evaluate", gold, "--json", "-").out)

    all_wrong = re.sub(r"(?m)^(\d+\t[^\t]+)(\t[^\t]+){3}", r"\1\t_\tSYM\t_", TEST.read_text())
    assert scores(all_wrong)["upos"] == 0 and not {"lemmas", "xpos"} & set(scores(all_wrong))
    assert scores(TEST.read_text())["upos"] > 80
    assert "UPOS" in depkit("evaluate", TEST).out


def test_lemmas_and_xpos_are_scored_if_the_pipeline_sets_them(depkit, spacy_pipeline, tmp_path):
    (gold := tmp_path / "gold").write_text(
        "1\tDogs\tdog\tNOUN\tNNS\t_\t2\tnsubj\t_\t_\n2\tran\t_\tVERB\tVBD\t_\t0\troot\t_\t_\n"
    )
    spacy_pipeline.to_disk(model := tmp_path / "model")
    command = "evaluate", gold, "--model", model, "--json", "-"
    assert not {"upos", "xpos", "lemmas"} & set(json.loads(depkit(*command, "--raw").out))
    nlp = spacy.load(model)
    nlp.add_pipe("attribute_ruler").add([[{}]], {"LEMMA": "dog", "TAG": "NNS"})
    nlp.to_disk(model)
    scores = json.loads(depkit(*command).out)
    assert (scores["lemmas"], scores["xpos"]) == (100, 50) and "upos" not in scores
