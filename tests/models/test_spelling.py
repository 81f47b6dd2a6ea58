from hypothesis import given
from hypothesis import strategies as st
from spacy.lang.lex_attrs import word_shape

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
