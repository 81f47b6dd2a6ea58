"""The Chinese pipelines, on sentences written for these tests and on the real GSDSimp test set."""

import numpy as np
import pytest
from extraction_helpers import with_stance
from helpers import assert_valid, needs_hub, treebank_folder

import spacy_depkit
from spacy_depkit.annotations.cuts import store_cut_doubts
from spacy_depkit.cli.evaluate import predict
from spacy_depkit.evaluation.raw_text import raw_scores
from spacy_depkit.formats.reader import read_conllu

SIMPLIFIED = "这家公司去年在德国建立了两个研究中心。"
WORDS = "这 家 公司 去年 在 德国 建立 了 两 个 研究 中心 。"


@pytest.fixture(
    scope="module",
    params=["zh", pytest.param("zh_trf", marks=[pytest.mark.transformer, needs_hub])],
)
def chinese(request):
    return spacy_depkit.load(request.param)


def words(tokens):
    return [token.text for token in tokens if not token.is_space]


def tree(doc):
    return [(token.idx, token.head.idx, token.dep_) for token in doc]


def test_accuracy_and_confidence_from_raw_text(chinese):
    least_words, least_las = {"zh": (95.5, 76), "zh_trf": (97, 82)}[chinese.path.name]
    gold = read_conllu(treebank_folder("ud/zh_gsdsimp") / "test.conllu")
    table = chinese.get_pipe("depkit_confidence").precision_table
    scores = raw_scores(gold, predict(chinese, gold, True), table)
    assert scores["words"] >= least_words and scores["las"] >= least_las
    assert scores["ece"] <= 0.02
    asked_95, _ = scores["thresholds"]
    assert asked_95["delivered"] >= 0.945 and asked_95["kept"] >= 0.5


def test_a_doubtful_cut_gives_a_doubtful_arc(chinese):
    doc = chinese(SIMPLIFIED)
    before = [token._.dep_confidence for token in doc]
    store_cut_doubts(doc, np.array([0.5 * (token.text == "德国") for token in doc]))
    after = [token._.dep_confidence for token in chinese(doc)]
    assert before[5] > 0.8 and after[5] < 0.7
    assert after[:2] == pytest.approx(before[:2], abs=0.05)


def test_traditional_script_keeps_its_characters_and_gets_the_same_tree(chinese):
    traditional = "這家公司去年在德國建立了兩個研究中心。"
    assert_valid(doc := chinese(traditional))
    assert doc.text == traditional
    assert tree(doc) == tree(chinese(SIMPLIFIED))


@pytest.mark.parametrize(
    "text",
    [
        SIMPLIFIED,
        "这家公司去年在德\n国建立了两个研\n究中心。",
        "这家公司 去年在德国  建立了两个研究中心 。",
    ],
)
def test_wrapped_lines_and_stray_spaces_change_no_word(chinese, text):
    assert_valid(doc := chinese(text))
    assert doc.text == text and len(list(doc.sents)) == 1
    assert [word.replace("\n", "") for word in words(doc)] == WORDS.split()


@pytest.mark.parametrize(
    "whole", ["Python", "Ｐｙｔｈｏｎ", "3.14", "２０２４", "https://example.com/a?b=1", "👩‍💻"]
)
def test_what_is_not_chinese_stays_whole(chinese, whole):
    assert whole in words(chinese(f"他昨天把{whole}发给了同事"))


@pytest.mark.parametrize(
    "sentences",
    [
        ["房间很干净。", "早餐好吃吗？", "我们明年还会再来！"],
        ["房间很干净,服务也不错.", "早餐好吃吗?", "我们明年还会再来"],
        ["他说：“会议已经结束了。”", "大家随后离开了会场。"],
        ['他说:"会议已经结束了。我们走吧。"', "大家随后离开了会场。"],
        ["「你去哪裡？」媽媽問道。", "我沒有回答。"],
        ["他喊了一声“快跑！”就冲了出去。"],
        ["J.K.罗琳写了七本书。"],
    ],
)
def test_sentences_end_at_either_kind_of_mark_or_at_none(chinese, sentences):
    assert [sentence.text for sentence in chinese("".join(sentences)).sents] == sentences


@pytest.mark.parametrize(
    ("text", "facts"),
    [
        ("微软没有收购领英。", ["微软 | 没有收购 | 领英 (negated)"]),
        ("这家工厂被政府关闭了。", ["政府 | 关闭 | 这家工厂"]),
        ("她把房子卖了。", ["她 | 卖了 | 房子"]),
    ],
)
def test_facts(chinese, text, facts):
    assert list(map(with_stance, spacy_depkit.extract_facts(chinese(text)))) == facts


def test_noun_chunks(chinese):
    chunks = [chunk.text for chunk in chinese(SIMPLIFIED).noun_chunks]
    assert {"这家公司", "德国", "两个研究中心"} <= set(chunks)
