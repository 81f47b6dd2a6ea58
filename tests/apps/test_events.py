"""Events, and the facts that are views of them, in both English schemes and in Chinese."""

import csv
import dataclasses
import json
from pathlib import Path

import pytest
import spacy
import srsly
from extraction_helpers import described, tagged_tree, with_stance
from spacy.tokens import Span

from spacy_depkit import extract_events, extract_facts

CASES = [
    case for f in sorted(Path(__file__).parent.glob("events*.yml")) for case in srsly.read_yaml(f)
]
CHINESE = spacy.blank("zh").vocab
SOLD = "Acme sold Beta to Gamma for $2 billion."


@pytest.mark.parametrize(
    ("case", "scheme"),
    [(case, scheme) for case in CASES for scheme in ("ud", "clearnlp", "zh") if scheme in case],
    ids=lambda value: value if isinstance(value, str) else value["text"],
)
def test_events_and_facts_of_each_kind(case, scheme):
    doc = tagged_tree(case[scheme], CHINESE) if scheme == "zh" else tagged_tree(case[scheme])
    assert list(map(described, extract_events(doc))) == case["events"]
    assert list(map(with_stance, extract_facts(doc))) == case["facts"]


def test_no_argument_cuts_through_an_entity():
    doc = tagged_tree(
        "Ann/PROPN/2/nsubj joined/VERB/2/ROOT Marks/PROPN/2/obj and/CCONJ/5/cc "
        "Spencer/PROPN/3/conj at/ADP/7/case Home/PROPN/2/obl"
    )
    doc.ents = [Span(doc, 2, 7, "ORG")]
    (event,) = extract_events(doc)
    assert described(event) == "join | subject Ann | object Marks and Spencer at Home"
    assert {fact.object.text for fact in extract_facts(doc)} == {"Marks and Spencer at Home"}


def test_each_argument_has_its_own_confidence_and_a_detail_no_discount(english):
    (event,) = extract_events(doc := english(SOLD))
    confidence = {own.role: own.confidence for own in event.arguments}
    assert confidence["subject"] == pytest.approx(doc[0]._.dep_confidence)
    assert confidence["for"] > 0.8 and event.confidence <= confidence["object"]
    with pytest.raises(dataclasses.FrozenInstanceError):
        event.tense = None


def test_a_threshold_drops_doubtful_details_and_then_the_event(english):
    (event,) = extract_events(doc := english("I saw the man with the telescope on the hill."))
    (kept,) = extract_events(doc, event.confidence)
    assert kept.arguments == tuple(a for a in event.arguments if a.confidence >= event.confidence)
    assert extract_events(doc, event.confidence + 1e-6) == []


@pytest.mark.parametrize(
    ("text", "role"),
    [
        ("The fire was kept under control.", "under"),
        ("The whole scheme has fallen apart.", "complement"),
        ("Banks turn deposits into loans.", "into"),
        ("Young did not receive his share until 1940.", "until"),
    ],
)
def test_an_event_is_not_kept_without_the_phrase_that_its_verb_needs(english, text, role):
    (event,) = extract_events(english(text))
    assert event.arguments[-1].role == role
    assert event.confidence <= min(own.confidence for own in event.arguments)


@pytest.mark.parametrize(
    ("text", "stances"),
    [
        ("Unless you have a permit.", ["conditional"]),
        ("We will leave as soon as it stops.", ["asserted", "possible"]),
        ("We left as soon as it stopped.", ["asserted", "asserted"]),
        ("Every time he calls, she leaves.", ["possible", "asserted"]),
        ("The price rose; what is the reason?", ["asserted", "questioned"]),
        ("The rule is simple: who pays the bill?", ["asserted", "questioned"]),
        ("Who came, and who left?", ["questioned", "questioned"]),
        ("Acme has to sell Beta.", ["commanded"]),
        ("Acme ought to sell Beta.", ["commanded"]),
        ("The house must be sold.", ["commanded"]),
        ("Applicants must have a degree.", ["commanded"]),
        ("The house must have been sold.", ["possible"]),
        ("They must be selling the house.", ["possible"]),
        ("Acme might have to sell Beta.", ["possible"]),
        ("You can't not love this movie.", ["possible"]),
        ("I don't never eat meat.", ["negated"]),
        ("I did not and will not sell Beta.", ["negated"]),
    ],
)
def test_only_what_the_text_asserts_is_asserted(english, text, stances):
    assert [event.stance for event in extract_events(english(text))] == stances


def test_two_negations_of_an_adjective_cancel(english):
    (fact,) = extract_facts(english("He is never not busy."))
    assert (fact.negated, fact.stance) == (False, "possible")


@pytest.mark.parametrize(
    ("text", "argument"),
    [
        ("Anytime I drive, I sing.", "time Anytime I drive"),
        ("Rents were raised by a small percentage.", "by a small percentage"),
        ("The fee is due (unless the tenant leaves).", "unless the tenant leaves"),
    ],
)
def test_an_argument_has_the_right_role_and_extent(english, text, argument):
    events = extract_events(english(text))
    assert argument in [f"{own.role} {own.span}" for event in events for own in event.arguments]


def test_the_command_writes_events(depkit, tmp_path):
    text = f"{SOLD} Acme said it will acquire Delta."
    sold, _, acquire = map(
        json.loads, depkit("extract", "--events", stdin=text.encode()).out.splitlines()
    )
    assert [own["role"] for own in sold["arguments"]] == ["subject", "object", "to", "for"]
    assert acquire["arguments"][0]["referent"] == {"text": "Acme", "start": 40, "end": 44}
    assert (acquire["type"], acquire["tense"], acquire["stance"]) == ("event", "future", "reported")
    depkit(
        "extract",
        "--events",
        "--asserted-only",
        "--output",
        tmp_path / "e.csv",
        stdin=text.encode(),
    )
    first, _ = csv.DictReader((tmp_path / "e.csv").read_text(encoding="utf-8-sig").splitlines())
    assert (first["lemma"], first["other"]) == ("sell", "to Gamma; for $2 billion")
