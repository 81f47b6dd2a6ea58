"""The pipelines on XLM-R, on sentences written for these tests and on real test sets.

They need only the extra `encoders`.
"""

import subprocess
import sys
from functools import cache
from pathlib import Path

import pytest
from helpers import assert_valid, needs_hub, treebank_folder
from spacy.tokens import Doc

import spacy_depkit
from spacy_depkit.cli.evaluate import predict
from spacy_depkit.evaluation.raw_text import raw_scores
from spacy_depkit.formats.reader import read_conllu

pytestmark = needs_hub
load = cache(spacy_depkit.load)

# A sentence, its subject, and the noun chunk of its object.
SENTENCES = {
    "da": ("Børnene spiste friske æbler.", "Børnene", "friske æbler"),
    "de": ("Die Kinder aßen frische Äpfel.", "Kinder", "frische Äpfel"),
    "el": ("Τα παιδιά έφαγαν φρέσκα μήλα.", "παιδιά", "φρέσκα μήλα"),
    "es": ("Los niños comieron manzanas frescas.", "niños", "manzanas frescas"),
    "fa": ("کودکان سیب‌های تازه را خوردند.", "کودکان", "سیب‌های تازه"),
    "fi": ("Lapset söivät tuoreita omenoita.", "Lapset", "tuoreita omenoita"),
    "fr": ("Les enfants ont mangé des pommes fraîches.", "enfants", "des pommes fraîches"),
    "he": ("ילדים אכלו תפוחים טריים.", "ילדים", "תפוחים טריים"),
    "hr": ("Djeca su jela svježe jabuke.", "Djeca", "svježe jabuke"),
    "id": ("Petani memakan apel segar.", "Petani", "apel segar"),
    "it": ("I bambini hanno mangiato mele fresche.", "bambini", "mele fresche"),
    "ja": ("子供が新しい果物を食べた。", "子供", "新しい果物"),
    "ko": ("아이들이 신선한 사과를 먹었다.", "아이들이", "신선한 사과를"),
    "nl": ("De kinderen aten verse appels.", "kinderen", "verse appels"),
    "pt": ("As crianças comeram maçãs frescas.", "crianças", "maçãs frescas"),
    "ro": ("Copiii au mâncat mere proaspete.", "Copiii", "mere proaspete"),
    "ru": ("Дети съели свежие яблоки.", "Дети", "свежие яблоки"),
    "sk": ("Deti zjedli čerstvé jablká.", "Deti", "čerstvé jablká"),
    "sv": ("Barnen åt färska äpplen.", "Barnen", "färska äpplen"),
    "th": ("เด็กอ่านหนังสือใหม่", "เด็ก", "หนังสือใหม่"),
    "tr": ("Çocuklar taze elmaları yedi.", "Çocuklar", "taze elmaları"),
    "uk": ("Діти з'їли свіжі яблука.", "Діти", "свіжі яблука"),
    "vi": ("Học sinh ăn táo tươi.", "Học sinh", "táo tươi"),
    "xx": ("Dzieci zjadły świeże jabłka.", "Dzieci", "świeże jabłka"),
}


def words(doc):
    return [token.text for token in doc]


@pytest.mark.parametrize("lang", SENTENCES)
def test_each_language_gets_a_tree_chunks_and_a_threshold(lang):
    (text, subject, chunk), nlp = SENTENCES[lang], load(lang)
    assert_valid(doc := nlp(text))
    (sentence,) = doc.sents
    assert sentence.root.pos_ == "VERB" and (sentence.root.lemma_ or lang == "xx")
    assert [token.text for token in sentence.root.children if token.dep_ == "nsubj"] == [subject]
    assert [own.text for own in doc.noun_chunks if own.root.dep_ == "obj"] == [chunk]
    assert 0.5 < nlp.get_pipe("depkit_confidence").threshold(0.95) < 1


@pytest.mark.parametrize(
    ("lang", "text", "token", "parts"),
    [
        ("de", "Wir gehen zum Bahnhof.", "zum", ["zu", "dem"]),
        ("es", "Volvimos del mercado.", "del", ["de", "el"]),
        ("fr", "Nous allons au marché.", "au", ["à", "le"]),
        ("it", "Il gatto dorme sul divano.", "sul", ["su", "il"]),
        ("pt", "O gato dorme na cama.", "na", ["em", "a"]),
    ],
)
def test_multiword_tokens_give_valid_conllu(depkit, tmp_path, lang, text, token, parts):
    assert {own.text: own._.syntactic_words for own in load(lang)(text)}[token] == parts
    parsed = tmp_path / "parsed.conllu"
    depkit("parse", "--model", lang, "--output", parsed, stdin=text.encode())
    forms = [line.split("\t")[1] for line in parsed.read_text("utf-8").splitlines() if "\t" in line]
    assert forms[forms.index(token) + 1 :][:2] == parts
    validate = Path(sys.executable).with_name("udvalidate")
    subprocess.run([validate, "--lang", lang, "--level", "2", parsed], check=True)


@pytest.mark.parametrize("whole", ["Python", "3.14", "https://a.org/b?c=1", "👩‍💻"])
@pytest.mark.parametrize(
    ("lang", "text"),
    [
        ("he", "כתבתי {} אתמול."),
        ("ja", "昨日{}を見た。"),
        ("th", "เขาเห็น{}แล้ว"),
        ("vi", "Tôi thấy {} rồi."),
    ],
)
def test_foreign_words_numbers_addresses_and_emoji_are_words(lang, text, whole):
    assert whole in words(load(lang).make_doc(text.format(whole)))


def test_a_tokenizers_package_that_is_too_new_is_named(monkeypatch):
    monkeypatch.setattr("tokenizers.__version__", "1.0.1")
    with pytest.raises(spacy_depkit.DepkitError, match="tokenizers<1"):
        spacy_depkit.load("de")


def test_xx_expands_no_word_of_another_language():
    assert load("xx")("Idę do domu.")[1]._.syntactic_words == ["do"]


def test_xx_reads_a_script_that_it_was_not_trained_on():
    doc = load("xx")("बच्चों ने सेब खाए। माँ ने चाय बनाई।")
    assert [sentence.root.text for sentence in doc.sents] == ["खाए", "बनाई"]
    assert doc[1].dep_ == "case" and doc[3]._.dep_confidence > 0.8


@pytest.mark.parametrize("text", ["ბავშვებმა ვაშლი შეჭამეს.", "Երեխաները խնձոր կերան։"])
def test_xx_splits_off_the_full_stop_in_any_script(text):
    assert words(load("xx").make_doc(text))[-1] == text[-1]


def test_a_thai_sentence_ends_only_at_a_space():
    sentences = ["เด็กอ่านหนังสือใหม่ทุกวัน", "รัฐบาลประกาศกฎหมายใหม่เมื่อวานนี้", "แมวของฉันชอบกินปลา"]
    doc = load("th")(" ".join(sentences * 12))
    assert {sentence[-1].whitespace_ for sentence in list(doc.sents)[:-1]} == {" "}


def test_words_that_come_apart_are_not_taken_for_thai_sentences():
    nlp = load("th")
    assert len(list(nlp(Doc(nlp.vocab, ["เด็ก", "อ่าน", "หนังสือ", "ใหม่"])).sents)) == 1


def test_french_tells_an_article_from_a_contraction():
    doc = load("fr")("Des chercheurs étudient le prix des pommes.")
    assert [doc[i]._.syntactic_words for i in (0, 5)] == [["Des"], ["de", "les"]]


@pytest.mark.parametrize(
    ("treebank", "sentences", "las"),
    [("de_gsd", 80, 80), ("he_iahltwiki", 85, 78), ("th_tud", 25, 58)],
)
def test_accuracy_and_confidence_from_raw_text(treebank, sentences, las):
    gold = read_conllu(treebank_folder(f"ud/{treebank}") / "test.conllu")[:150]
    nlp = load(treebank[:2])
    table = nlp.get_pipe("depkit_confidence").precision_table
    scores = raw_scores(gold, predict(nlp, gold, True), table)
    assert scores["sentences"] >= sentences and scores["las"] >= las
    assert scores["thresholds"][0]["delivered"] >= 0.94
