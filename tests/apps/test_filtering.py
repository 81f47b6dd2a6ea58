from functools import partial

import conllu
import pytest
from helpers import DEV
from sklearn.feature_extraction.text import CountVectorizer
from spacy.matcher import DependencyMatcher

from spacy_depkit import ConfidenceMatcher, DepkitError, confident_arcs, word_pairs


@pytest.fixture(scope="module")
def doc(english):
    return english("It rained.  I saw the man with the telescope.")


def test_arcs_are_filtered_by_confidence_and_label(doc):
    middle = sorted(doc._.dep_confidence)[len(doc) // 2]
    kept = [token for token in doc if token._.dep_confidence >= middle and not token.is_space]
    assert list(confident_arcs(doc, middle)) == [
        (t.head, t, t.dep_, t._.dep_confidence) for t in kept
    ]
    assert [arc.dependent.text for arc in confident_arcs(doc[4:], 0, "nsubj")] == ["I"]
    assert [arc.label for arc in confident_arcs(doc, {"det": 0.5, "obj": None})] == ["det", "det"]


def test_a_label_stands_for_its_subtypes(english):
    (arc,) = confident_arcs(english("The car was sold."), 0, {"nsubj"})
    assert arc.label == "nsubj:pass"


def test_misuse_is_explained(english, doc):
    for text, threshold, cause in [
        ("text", 0.5, "Call nlp first"),
        (doc, 95, "from 0 to 1"),
        (english.make_doc("Hi"), 0.5, "no dependency tree"),
    ]:
        with pytest.raises(DepkitError, match=cause):
            confident_arcs(text, threshold)


def pattern(operator, word, **attrs):
    other = {
        "LEFT_ID": "a",
        "REL_OP": operator,
        "RIGHT_ID": "b",
        "RIGHT_ATTRS": {"ORTH": word, **attrs},
    }
    return [{"RIGHT_ID": "a", "RIGHT_ATTRS": {"ORTH": "man"}}, other]


@pytest.mark.parametrize(
    ("nodes", "used"),
    [
        (pattern("<", "saw"), ["man"]),
        (pattern("<", "saw", DEP="ROOT"), ["saw", "man"]),
        (pattern(">", "the"), ["the"]),
        (pattern("$--", "I"), ["I", "man"]),
        (pattern(".", "with"), []),
    ],
)
def test_a_match_knows_the_arcs_it_used(doc, nodes, used):
    ours, spacys = ConfidenceMatcher(doc.vocab), DependencyMatcher(doc.vocab)
    for matcher in (ours, spacys):
        matcher.add("KEY", [pattern(">", "absent"), nodes])
    (match,), ((_, places),) = ours(doc), spacys(doc)
    assert match.key == "KEY" and [match.tokens[name].i for name in "ab"] == places
    assert [token.text for token in match.arcs] == used
    assert ours(doc[4:]) == [match] == ours(doc, match.confidence)
    weakest = min((token._.dep_confidence for token in match.arcs), default=1)
    assert match.confidence <= weakest and (len(used) > 1 or match.confidence == weakest)
    assert not used or not ours(doc, (1 + match.confidence) / 2)


def test_pairs_are_features_for_scikit_learn(english):
    docs = list(english.pipe(["We like tea.", "Tea"]))
    vectorizer = CountVectorizer(analyzer=partial(word_pairs, min_confidence=0.5, words=True))
    assert vectorizer.fit_transform(docs).sum(axis=1).tolist() == [[6], [1]]
    assert word_pairs(docs[0], 0.5) == ["like→we", "like→tea"] and word_pairs(docs[0], 1) == []


def test_select_ranks_the_least_sure_first(depkit, tmp_path):
    def select(*options):
        sentences = conllu.parse(depkit("select", *options).out)
        return [sentence.filter(id=lambda id_: isinstance(id_, int)) for sentence in sentences]

    (twice := tmp_path / "twice.conllu").write_text(DEV.read_text() * 2)
    ranked = select(twice)
    means = [sum(float(word["misc"]["Confidence"]) for word in s) / len(s) for s in ranked]
    assert means == pytest.approx(sorted(means), abs=1e-9)
    assert len(ranked) == len(conllu.parse(DEV.read_text()))
    assert [float(s.metadata["mean_confidence"]) for s in ranked] == pytest.approx(means, abs=1e-4)
    assert select(twice, "--count", 3) == ranked[:3]
    assert select(twice, "--words", len(ranked[0]) + 1) == ranked[:2]
    assert select(twice, "--min-length", 9) == [s for s in ranked if len(s) >= 9] != ranked
