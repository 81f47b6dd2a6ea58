"""The cuts that are settled before the learned segmenter's model has a say."""

import numpy as np
import pytest

from spacy_depkit.segmentation.characters import CERTAIN, Conventions, read_text


def certain_parts(text, forms):
    read = read_text(text, None, Conventions.of(forms))
    starts = read.offsets[read.start_bias == CERTAIN]
    return ["".join(part).strip() for part in np.split(list(text), starts[1:])]


@pytest.mark.parametrize(
    "parts",
    [
        ["เขามี", "3.14", "บาท"],
        ["ใช้", "Python3", "ได้"],
        ["ปี", "๒๕๖๗", "นี้"],
        ["ב", "2020"],
        ["ส่ง", "re\u0301sume\u0301s", "มา"],
        ["ดู", "https://a.org/ข่าว1"],
        ["1º"],
    ],
)
def test_a_change_of_script_is_a_cut_if_no_word_of_the_treebank_has_one(parts):
    assert certain_parts("".join(parts), ["ใช้", "Python", "3", "ปี"]) == parts


def test_otherwise_the_model_decides():
    assert certain_parts("卖了300万台", ["约", "500万", "人"]) == ["卖了300万台"]
