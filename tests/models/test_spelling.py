import numpy as np
import pytest
import spacy
from hypothesis import given
from hypothesis import strategies as st
from spacy.lang.lex_attrs import word_shape
from thinc.api import Adam

from spacy_depkit.models.encoders.embed import SpellingEmbed, offer_words, unknown_words
from spacy_depkit.models.encoders.spelling import shape, spelling_features


@given(st.text("abXY09-.\n", max_size=30) | st.text(max_size=8))
def test_the_shape_is_spacys(text):
    assert shape(text) == word_shape(text)


def test_typographic_variants_have_the_same_features():
    for variant, plain in [("n’t", "n't"), ("，", ","), ("cafe\u0301", "café"), ("1987", "2024")]:
        assert spelling_features(variant) == spelling_features(plain)


def test_odd_apostrophes_are_plain_only_in_clitics():
    for apostrophe in "´`ʼ":
        for clitic in "n't", "N'T", "'s", "'RE":
            assert spelling_features(clitic.replace("'", apostrophe)) == spelling_features(clitic)
        for word in "'", "''", "o'k":
            assert spelling_features(word.replace("'", apostrophe)) != spelling_features(word)


def test_a_sparse_table_grows_and_updates_only_the_rows_in_use():
    nlp, embed = spacy.blank("xx"), SpellingEmbed(4, 1000, is_sparse=True).initialize()
    offer_words(embed, ["zebra", "42"])
    zebra, number = [nlp("zebra")], [nlp("42")]
    assert len(embed.get_param("E")) < 30 and not unknown_words(embed, zebra + number).any()
    before, unused = embed.predict(zebra), embed.predict(number)
    _, backprop = embed.begin_update(zebra)
    backprop(np.array([[1, -1, 1, -1]], dtype="f"))
    embed.finish_update(Adam(0.01))
    assert embed.predict(zebra) - before == pytest.approx(0.09 * np.array([[-1, 1, -1, 1]]), 1e-3)
    assert (embed.predict(number) == unused).all()


def test_short_chinese_words_leave_room_for_each_other():
    words = [first + second for first in "大小新老好" for second in "人家山水书"]
    embed = SpellingEmbed(4, 60, is_sparse=True).initialize()
    offer_words(embed, words)
    assert not unknown_words(embed, [spacy.blank("xx")(" ".join(words))]).any()
