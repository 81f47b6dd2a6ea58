import re

import pytest
import spacy
from helpers import DEV, TRAIN

from spacy_depkit.annotations.cuts import cut_doubts
from spacy_depkit.formats.reader import read_conllu, stream_conllu
from spacy_depkit.segmentation.adaptation.adapt import adapt_tokenizer
from spacy_depkit.util.columns import orths_of

CONTRACTIONS = {"du": ["de", "le"], "hacerlo": ["hacer", "lo"]}


def sentences(examples, with_text=True):
    """A bar is a boundary that the text does not show, and `~` a space inside a word."""
    lines = []
    for example in examples:
        if with_text:
            lines.append("# text = " + example.replace("|", "").replace("~", " "))
        rows, n = [], 0
        for token in re.split("[ |]", example):
            forms = CONTRACTIONS.get(token, [token.replace("~", " ")])
            if len(forms) > 1:
                rows.append((f"{n + 1}-{n + len(forms)}", token))
            rows += enumerate(forms, n + 1)
            n += len(forms)
        lines += [f"{id_}\t{form}" + "\t_" * 8 for id_, form in rows] + [""]
    return list(stream_conllu(lines, "examples"))


def adapted(lang, train, dev):
    nlp = spacy.blank(lang)
    adapt_tokenizer(nlp, sentences(train), sentences(dev))
    return nlp


def assert_cuts(nlp, example):
    doc = nlp(example.replace("|", "").replace("~", " "))
    assert [token.text.replace(" ", "~") for token in doc] == re.split("[ |]", example)


# A frame, what fills it in training and then in dev, and a text that neither has.
KINDS = {
    "elision": ("voici l'|{}", "eau air ami or", "l'|usine et l’|île du port"),
    "inversion": (
        "que {}|-il du nord|-|est au sud|-|ouest",
        "dit fait veut sait",
        "Prend|-il un porte|-|clé",
    ),
    "enclitics": ("solo pelo a {}ar|lo", "mir tom us dej", "comprar|lo|, solo"),
    "proclitics": ("ya wa|{}", "qala kana jaa raa", "wa|dhahaba"),
    "hyphens": ("az {}-ban van", "EU USA NATO ENSZ", "a MÁV-nál"),
    "hyphenated affixes": (
        "{0}-то и {0}|-|{0} и а|-|{0}",
        "кто что где как",
        "куда-то юго|-|запад",
    ),
    "ordinals": ("Am {0}. Mai 19{0}|.", "11 12 13 14", "Der 3. Tag 2004|. Dann kam 2005|."),
    "stops": ("ei {}|!!", "nyt se on voi", "mitä|?!?"),
    "symbols": ("=== {}", "nyt se on voi", "***** hei"),
    "thousands": ("noin {}~000 euroa", "1 20 35 400", "7~500~000 vuonna 1999 100"),
    "abbreviations": ("Siehe Abb. {} hier|. Oder da|.", "A B C D", "(|Abb. Zwei|) im Haus|."),
    "units": ("{}|ft", "1 2 3 4", "90|ft"),
    "special cases": ("{} zum|s", "a b c d", "(|zum|s|)"),
}


@pytest.mark.parametrize("kind", KINDS)
def test_it_learns_the_kind(kind):
    frame, fillers, unseen = KINDS[kind]
    *train, dev = map(frame.format, fillers.split())
    assert_cuts(adapted("xx", train, [dev]), unseen)


def test_multiword_tokens_are_split_only_if_they_spell_their_words():
    nlp = adapted("xx", ["hacerlo du"] * 3, ["du hacerlo"])
    assert_cuts(nlp, "hacer|lo du")


def test_a_known_word_that_only_looks_like_an_enclitic_stays_whole():
    train = [f"{verb}ar|si" for verb in ("lav", "alz", "ferm", "cur", "spos")] + ["scarsi"]
    assert_cuts(adapted("xx", train, ["chiamar|si"]), "Scarsi fidar|si")


def test_one_pronoun_in_the_treebank_stands_for_all_of_the_language():
    nlp = adapted("es", ["quiero ver|te"], ["dar|me"])
    assert_cuts(nlp, "Decir|les parte de la suerte e ir|me firme con Carlos")


@pytest.mark.parametrize(("lang", "text"), [("de", "Am 3. Mai 1990|."), ("el", "5%|. Ήταν 14|.")])
def test_a_sentence_can_end_with_a_number(lang, text):
    assert_cuts(adapted(lang, ["a b|."], ["c d|."]), text)


def test_another_scripts_full_stop_is_cut_as_surely_as_a_period(english):
    doubts = [english.tokenizer.doubts(english.make_doc(f"बनाया घर{mark}")) for mark in ".।"]
    assert doubts[0].tolist() == doubts[1].tolist()


def test_it_reports_both_figures_and_is_saved(capsys, tmp_path):
    nlp = adapted("xx", ["ja|!!"] * 3, ["nein|!!"])
    assert "dev words F1 40.00 to 100.00, by runs of stops" in capsys.readouterr().err
    assert "nein" not in nlp.vocab.strings
    nlp.to_disk(tmp_path)
    assert_cuts(spacy.load(tmp_path), "doch|??")


@pytest.mark.parametrize("dev", ["nein|!|!", "nein|."])
def test_a_change_must_improve_dev(capsys, dev):
    nlp = adapted("xx", ["ja|!!"] * 3, [dev])
    assert "Kept the tokenizer" in capsys.readouterr().err
    assert_cuts(nlp, "ja|!|!")


@pytest.mark.parametrize("text", ["सरकार ने कानून बनाया", "அரசு சட்டம்", "می\u200cدانم", "cafe\u0301"])
def test_a_word_with_vowel_signs_or_joiners_is_cut_as_surely_as_any(english, text):
    doc = english.make_doc(text)
    doubts = cut_doubts(doc, orths_of(doc))
    assert doubts is None or not doubts.any()


def test_addresses_are_never_learned():
    train = ["an a-b@c|=|d", "an ab|.cde.fg"] * 3 + ["ja|!!"] * 3
    saved = adapted("xx", train, train).tokenizer.to_bytes()
    assert b"b@c" not in saved and b"cde.fg" not in saved


def test_english_rules_need_no_evidence():
    nlp = spacy.blank("en")
    adapt_tokenizer(nlp, read_conllu(TRAIN), read_conllu(DEV))
    assert_cuts(nlp, "We DO|N´T re-elect No. 2|!!")


def test_english_rules_yield_to_the_treebank():
    examples = [f"a {word}-made F-16" for word in ("well", "hand", "home", "man")]
    assert_cuts(adapted("en", examples[:3], examples[3:]), "We DO|N'T sell second-hand B-52s")


@pytest.mark.parametrize(
    ("lang", "with_text", "reason"), [("zh", True, "rule tokenizer"), ("en", False, "# text")]
)
def test_it_says_when_it_cannot_adapt(capsys, lang, with_text, reason):
    nlp = spacy.blank(lang)
    tokenizer, examples = nlp.tokenizer, sentences(["ja|!!"] * 3, with_text)
    adapt_tokenizer(nlp, examples, examples)
    assert nlp.tokenizer is tokenizer
    assert reason in capsys.readouterr().err
