"""Text in another language, and text from another domain."""

import numpy as np
import pytest
from helpers import TEXT

import spacy_depkit
from spacy_depkit.confidence.thresholds import Judged, PrecisionTable
from spacy_depkit.lang.identification import other_language

TEXTS = {
    "de": "Die Regierung hat ein neues Gesetz beschlossen, das die Mieten begrenzen soll.",
    "es": "El gobierno aprobó ayer una nueva ley que limita los alquileres en las ciudades.",
    "fr": "Le gouvernement a adopté hier une nouvelle loi qui limite les loyers dans les villes.",
    "ru": "Правительство вчера приняло закон, который не позволяет повышать плату за жильё.",
    "zh": "政府昨天通过了一项限制房租的新法律",
    "ja": "政府は昨日、家賃を制限する新しい法律を可決した。",
    "he": "הממשלה אישרה אתמול חוק חדש שמגביל את שכר הדירה.",
}


@pytest.mark.parametrize("lang", TEXTS)
def test_another_language_is_named_and_gets_no_confidence(english, depkit, lang):
    assert max(english(TEXTS[lang])._.dep_confidence) < 0.5
    assert f"language '{lang}'" in depkit("parse", stdin=TEXTS[lang].encode()).err
    assert (
        not other_language(TEXTS[lang], lang)
        and other_language(TEXT, lang).most_common(1)[0][0] == "en"
    )


def test_the_notice_names_a_bundled_pipeline(depkit):
    assert "Try --model zh" in depkit("parse", stdin=TEXTS["zh"].encode()).err


@pytest.mark.parametrize("command", ["parse", "extract", "select"])
def test_only_much_of_the_input_counts(depkit, command):
    odd = f"{TEXT}\n\nSIGKILL pid 42\n\nLos Angeles, San Diego\n\n" * 5
    assert "--model" not in depkit(command, stdin=f"{odd}{TEXTS['de']}".encode()).err
    assert "--model" in depkit(command, stdin=f"{TEXT}\n\n{TEXTS['de']}".encode()).err


def test_a_threshold_for_unfamiliar_text_holds_where_errors_are_likelier():
    confidence = np.random.beta(5, 0.4, 200_000)
    at_home = np.random.random(len(confidence)) < confidence
    away = np.random.random(len(confidence)) < confidence / (confidence + 2.5 * (1 - confidence))
    ones = np.ones(len(confidence))
    table = PrecisionTable.of(Judged(ones.astype(str), confidence, at_home, ones))
    assert away[confidence >= table.threshold(0.98)].mean() < 0.97
    assert away[confidence >= table.for_unfamiliar_text().threshold(0.98)].mean() > 0.979


def test_the_flag_asks_for_that_threshold(english, depkit):
    threshold = english.get_pipe("depkit_confidence").threshold(0.98, unfamiliar=True)
    assert str(threshold) in depkit("parse", "--precision", 0.98, "--unfamiliar", stdin=b"Hi.").err
    assert "goes with --precision" in depkit("parse", "--unfamiliar", fails=True).error


def test_right_to_left_text_is_drawn_from_the_right(english):
    def places(text):
        drawing = spacy_depkit.render(doc := english(text))
        lines = [next(x for x in drawing.splitlines() if f">{t.text}</text>" in x) for t in doc]
        return [float(line.split('"')[1]) for line in lines]

    assert (np.diff(places(TEXTS["he"])) < 0).all() and (np.diff(places("We like tea")) > 0).all()
