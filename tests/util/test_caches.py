import numpy as np
from spacy.strings import StringStore

from spacy_depkit.util import caches


def test_a_cache_computes_once_and_stays_bounded(monkeypatch):
    monkeypatch.setattr(caches, "MAX_ENTRIES", 3)
    strings, computed = StringStore(), []
    cache = caches.StringCache(lambda text: computed.append(text) or text.upper())
    keys = np.array([strings.add(letter) for letter in "abcd"], dtype=np.uint64)
    assert cache(keys[[0, 1] * 2], strings) == cache(keys[[0, 1] * 2], StringStore()) == [*"ABAB"]
    assert cache(keys, strings) == [*"ABCD"] and sorted(computed) == [*"abcd"]
    assert cache(keys[:1], strings) == ["A"] and len(computed) == 5
