import json
from pathlib import Path

import numpy as np
import pytest
import spacy
import srsly
from extraction_helpers import tagged_tree, with_stance
from helpers import conllu, treebank, trees
from hypothesis import given, settings
from hypothesis import strategies as st
from spacy.tokens import Doc, Span

from spacy_depkit import DepkitError, Fact, entity_paths, extract_events, extract_facts
from spacy_depkit.annotations.records import Origin, store_parse
from spacy_depkit.formats.examples import make_examples
from spacy_depkit.formats.reader import read_conllu
from spacy_depkit.parsing.spacy_parser import read_tree

VOCAB = spacy.blank("en").vocab
VOCABS = {"en": VOCAB, "zh": spacy.blank("zh").vocab}


def tree(text):
    """From words like `Dogs/2/nsubj`. A star marks a verb, and a capital a name."""
    words, heads, labels = zip(*(word.split("/") for word in text.split()), strict=True)
    return Doc(
        VOCAB,
        words=[word.rstrip("*") for word in words],
        heads=[int(head) - 1 if int(head) else i for i, head in enumerate(heads)],
        deps=list(labels),
        pos=["VERB" if "*" in w else "PROPN" if w.istitle() else "NOUN" for w in words],
    )


def summary(fact):
    parts = fact.subject, fact.predicate, fact.preposition, fact.object
    return f"{'NOT ' * fact.negated}{fact.kind}: {' | '.join(p.text for p in parts if p)}"


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "the/3/det old/3/amod cat/4/nsubj picked*/0/ROOT up/4/compound:prt it/4/obj",
            ["active: the old cat | picked up | it"],
        ),
        (
            "it/4/nsubj:pass was/4/aux:pass not/4/advmod sold*/0/ROOT by/6/case Ann/4/obl:agent "
            "in/8/case May/4/obl",
            ["NOT passive: Ann | sold | it", "NOT prepositional: it | was not sold | in | May"],
        ),
        (
            "Rome/4/nsubj is/4/cop the/4/det capital/0/ROOT of/6/case Italy/4/nmod",
            [
                "copular: Rome | is | the capital",
                "prepositional: Rome | is the capital | of | Italy",
            ],
        ),
        (
            "Ann/5/nsubj is/5/cop n't/5/advmod in/5/case Rome/0/ROOT",
            ["NOT copular: Ann | is n't | in | Rome"],
        ),
        (
            "Ann/4/nsubj and/3/cc Bob/1/conj buy*/0/ROOT and/6/cc sell*/4/conj tea/4/obj",
            [f"active: {who} | {verb} | tea" for verb in ("buy", "sell") for who in ("Ann", "Bob")],
        ),
        (
            "Ann/3/nsubj never/3/advmod eats*/0/ROOT fish/3/obj or/6/cc drinks*/3/conj tea/6/obj",
            ["NOT active: Ann | never eats | fish", "NOT active: Ann | drinks | tea"],
        ),
        (
            "Ann/3/nsubj never/3/advmod eats*/0/ROOT fish/3/obj but/6/cc drinks*/3/conj tea/6/obj",
            ["NOT active: Ann | never eats | fish", "active: Ann | drinks | tea"],
        ),
        (
            "tea/3/nsubj is/3/cop hot/0/ROOT but/6/cc not/6/advmod sweet/3/conj",
            ["copular: tea | is | hot", "NOT copular: tea | is | sweet"],
        ),
        ("no/2/det cat/3/nsubj eats*/0/ROOT hay/3/obj", ["NOT active: no cat | eats | hay"]),
        (
            "Ann/2/nsubj has*/0/ROOT no/4/det tea/2/obj milk/4/conj or/7/cc hay/4/conj",
            [f"NOT active: Ann | has | {what}" for what in ("no tea", "milk", "hay")],
        ),
        (
            "Ann/2/nsubj has*/0/ROOT no/4/det tea/2/obj but/6/cc hay/4/conj",
            ["NOT active: Ann | has | no tea", "active: Ann | has | hay"],
        ),
        (
            "Ann/4/nsubj not/3/advmod only/4/advmod sells*/0/ROOT tea/4/obj",
            ["active: Ann | sells | tea"],
        ),
        (
            "Ann/4/nsubj not/4/advmod only/4/advmod sells*/0/ROOT tea/4/obj",
            ["active: Ann | sells | tea"],
        ),
        ("cats/0/ROOT that/3/nsubj eat*/1/acl:relcl hay/3/obj", ["active: cats | eat | hay"]),
        ("Ann/2/nsubj sleeps*/0/ROOT", []),
    ],
)
def test_facts(text, expected):
    assert list(map(summary, extract_facts(tree(text)))) == expected


CASES = srsly.read_yaml(Path(__file__).with_name("facts.yml"))


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["text"])
def test_facts_of_each_kind(case):
    doc = tagged_tree(case["tree"])
    assert list(map(with_stance, extract_facts(doc))) == case["core"]
    full = extract_facts(doc, phrases="full")
    assert list(map(with_stance, full)) == case.get("full", case["core"])
    plain = [fact for fact in full if "(" not in with_stance(fact)]
    asserted = extract_facts(doc, phrases="full", asserted_only=True)
    assert list(map(with_stance, asserted)) == list(map(with_stance, plain))


def wrapped(doc):
    """With a line break after every word, which hangs from it as in our parsers' trees."""
    rows = [
        row
        for t in doc
        for row in (
            (t.text, 2 * t.head.i, t.dep_, t.pos_, str(t.morph)),
            ("\n", 2 * t.i, "dep", "SPACE", ""),
        )
    ]
    words, heads, deps, pos, morphs = map(list, zip(*rows, strict=True))
    return Doc(VOCAB, words, [False] * len(words), heads=heads, deps=deps, pos=pos, morphs=morphs)


@pytest.mark.parametrize("phrases", ["core", "full"])
def test_line_breaks_change_no_fact(phrases):
    for case in CASES:
        facts = extract_facts(wrapped(tagged_tree(case["tree"])), phrases=phrases)
        found = [with_stance(fact).replace("\n", " ") for fact in facts]
        assert found == case.get(phrases, case["core"])


def test_a_line_break_after_a_name_is_outside_it():
    (path,) = entity_paths(wrapped(tree("Ann/3/nsubj Lee/1/flat met*/0/ROOT Bob/3/obj")))
    assert (path.first.text, path.second.text) == ("Ann\nLee", "Bob")


def test_a_span_has_the_facts_of_its_own_predicates(english):
    doc = english("It rained.\n\nMaria sold the\nhouse and bought a boat. Tom likes tea.")
    sold, bought, _ = extract_facts(doc)
    assert extract_facts(sold.predicate.sent) == [sold, bought]
    assert extract_facts(bought.predicate) == [bought]
    assert extract_facts(doc[3:4]) == extract_facts(doc[:0]) == extract_facts(english("\n")) == []


@pytest.mark.parametrize(("verb", "is_shared"), [("bought", True), ("stopped", False)])
def test_an_object_is_shared_only_with_a_verb_that_usually_has_one(verb, is_shared):
    doc = tree(f"Ann/2/nsubj {verb}*/0/ROOT and/4/cc sold*/2/conj tea/4/obj")
    store_parse(
        doc, Origin("sure"), read_tree(doc, {"confidence": np.ones(len(doc))}), is_tree=True
    )
    *guessed, sold = extract_facts(doc)
    assert len(guessed) == is_shared and all(
        0.5 < f.confidence < 0.9 < sold.confidence for f in guessed
    )


def test_a_fact_is_still_a_tuple_of_seven():
    doc = tree("Ann/3/nsubj never/3/advmod eats*/0/ROOT figs/3/obj")
    for token, lemma in zip(doc, ["Ann", "never", "eat", "fig"], strict=True):
        token.lemma_ = lemma
    (fact,) = extract_facts(doc)
    assert len(fact) == len(fact._asdict()) == 7 and fact == Fact(*fact)
    assert (fact._replace(kind="").stance, fact.lemmas) == ("negated", ("Ann", "eat", "fig"))


def test_the_command_writes_full_facts(depkit):
    text = "The plane crashed. Ann Lee, the mayor, may close the airport."
    crashed, is_mayor, closes = (
        record
        for record in map(
            json.loads, depkit("extract", "--phrases", "full", stdin=text.encode()).out.splitlines()
        )
        if record["type"] == "fact"
    )
    assert (crashed["object"], closes["stance"]) == (None, "possible")
    assert is_mayor["predicate"] == {"text": "be", "start": 19, "end": 19}
    assert "airport" not in depkit("extract", "--asserted-only", stdin=text.encode()).out


WORDS = {
    "en": """not but and " , who said by of if July 12 Mayor from prevents almost rather or between
    accused is to named respectively & - it would going in before ( )""",
    "zh": "没有 是 并非 被 把 由 在 于 为 的 如果 表示 分别 ， 让 此 《 》",
}
LABELS = {
    "ud": """nsubj nsubj:outer csubj obj iobj obl obl:agent nmod xcomp ccomp advcl acl acl:relcl
    conj cc cop aux aux:pass mark case advmod appos flat nmod:desc parataxis punct det compound""",
    "clearnlp": """nsubj nsubjpass dobj dative prep pobj pcomp agent attr acomp ccomp xcomp conj cc
    relcl aux auxpass neg expl npadvmod punct""",
}


@pytest.mark.filterwarnings("ignore:There are no fact rules")
@pytest.mark.parametrize(("lang", "scheme"), [("en", "ud"), ("en", "clearnlp"), ("zh", "ud")])
@settings(max_examples=300)
@given(heads=trees(), data=st.data())
def test_any_tree_gives_well_formed_facts_and_events(lang, scheme, heads, data):
    def draw(options):
        return [data.draw(st.sampled_from(options)) for _ in heads]

    doc = Doc(
        VOCABS[lang],
        draw(WORDS[lang].split()),
        heads=heads.tolist(),
        deps=draw(LABELS[scheme].split()),
        pos=draw(["VERB", "PROPN", "NOUN", "NUM"]),
        tags=draw(["VB", "VBD", "VBN", "NN"]),
    )
    for phrases in ("core", "full"):
        assert all(fact.subject and fact.predicate for fact in extract_facts(doc, phrases=phrases))
    assert all(own.span and own.role for e in extract_events(doc) for own in e.arguments)


def test_a_phrase_has_no_whitespace_at_its_edges(english):
    (fact,) = extract_facts(english("  The committee rejected the proposal \n"))
    assert summary(fact) == "active: The committee | rejected | the proposal"


def test_paths_join_the_entities_or_else_the_names():
    doc = tree("Ann/3/nsubj Lee/1/flat met*/0/ROOT friends/3/obj of/6/case Bob/4/nmod")
    (found,) = entity_paths(doc)
    assert (found.first.text, found.path) == (
        "Ann Lee",
        "Ann <-nsubj- met -obj-> friends -nmod-> Bob",
    )
    doc.ents = [Span(doc, 3, 4, "GROUP"), Span(doc, 5, 6, "PERSON")]
    assert [path.path for path in entity_paths(doc)] == ["friends -nmod-> Bob"]
    (backwards,) = entity_paths(doc, entities=[doc[5:6], doc[2:3]])
    assert backwards.path == "Bob <-nmod- friends <-obj- met"


def test_confidence_is_that_of_the_arcs(english):
    doc = english("Maria visited the old Berlin.")
    (fact,), (path,) = extract_facts(doc), entity_paths(doc)
    assert fact.confidence == path.confidence == doc[0]._.path_confidence(doc[4])
    assert extract_facts(doc, fact.confidence) and not extract_facts(doc, fact.confidence + 1e-6)
    with pytest.raises(DepkitError, match="no confidence"):
        extract_facts(tree("Ann/2/nsubj sleeps*/0/ROOT"), 0.5)


def test_confidence_covers_the_particle_of_a_verb(english):
    doc = english("Ann picked up the box.")
    (fact,) = extract_facts(doc)
    assert fact.predicate.text == "picked up"
    assert fact.confidence < doc[0]._.path_confidence(doc[4])


@pytest.mark.parametrize("kind", ["text", "jsonl"])
def test_the_commands_offsets_point_into_the_input(depkit, kind):
    text = "\n  Zoe\u0308 left.\n\n\nMaria visited the old\ncity. She lives in Berlin with Tom.\n"
    stdin = text if kind == "text" else json.dumps({"id": 7, "text": text})
    out = depkit("extract", "--input-format", kind, stdin=stdin.encode()).out
    records = list(map(json.loads, out.splitlines()))
    assert {record["type"] for record in records} == {"fact", "path"}
    assert {record["id"] for record in records} == {None if kind == "text" else 7}
    parts = [part for record in records for part in record.values() if isinstance(part, dict)]
    assert "the old\ncity" in [part["text"] for part in parts]
    assert all(text[part["start"] : part["end"]] == part["text"] for part in parts)
    limit = sorted(record["confidence"] for record in records)[1] - 1e-4
    out = depkit(
        "extract", "--input-format", kind, "--min-confidence", limit, stdin=stdin.encode()
    ).out
    assert list(map(json.loads, out.splitlines())) == [
        r for r in records if r["confidence"] > limit
    ]


def test_the_command_reads_conllu(depkit):
    out = depkit("extract", stdin=conllu("We/_/_ like/_/_ tea/_/_").encode()).out
    assert json.loads(out)["object"] == {"text": "tea", "start": 8, "end": 11}


def test_confident_facts_of_real_text_are_precise(english):
    sentences = read_conllu(treebank("en_ewt", "dev"))[:600]
    examples = list(make_examples(english, sentences, per_doc=10, segmented=True))
    docs = english.pipe(example.predicted for example in examples)
    kept = {(i, summary(f)) for i, doc in enumerate(docs) for f in extract_facts(doc, 0.75)}
    gold = {(i, summary(f)) for i, e in enumerate(examples) for f in extract_facts(e.reference)}
    assert len(kept & gold) > max(0.92 * len(kept), 0.45 * len(gold))
