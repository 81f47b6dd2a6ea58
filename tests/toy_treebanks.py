"""Made-up treebanks: Chinese has no spaces, and German has tokens of two words."""

import random

PEOPLE = ["老师", "学生", "医生", "经理", "工程师", "他", "我们", "张三"]
DEEDS = ["喜欢", "购买", "研究", "看", "出售", "介绍"]
THINGS = ["图书馆", "电脑", "书", "汽车", "历史", "公司", "音乐", "iPhone"]
NAMES = ["Anna", "Paul", "Lena", "Otto", "Mia"]
MOTIONS = {"geht": "gehen", "läuft": "laufen", "fährt": "fahren", "eilt": "eilen"}
PLACES = ["Markt", "Bahnhof", "Hafen", "Park", "See"]
CONTRACTIONS = {"zum": "zu", "vom": "von"}


def row(i, form, upos="_", head="_", label="_", lemma="_", misc="_"):
    return f"{i}\t{form}\t{lemma}\t{upos}\t_\t_\t{head}\t{label}\t_\t{misc}\n"


def chinese(pick):
    adverb = [(pick(["不", "也", "常常"]), "ADV", "advmod")] * pick([0, 1])
    words = [
        (pick(PEOPLE), "NOUN", "nsubj"),
        *adverb,
        (pick(DEEDS), "VERB", "root"),
        (pick(THINGS), "NOUN", "obj"),
        (pick("。！"), "PUNCT", "punct"),
    ]
    rows = (
        row(i, form, upos, 0 if label == "root" else 2 + len(adverb), label, form, "SpaceAfter=No")
        for i, (form, upos, label) in enumerate(words, 1)
    )
    return "".join(word[0] for word in words), rows


def german(pick):
    name, verb, place = pick(NAMES), pick(list(MOTIONS)), pick(PLACES)
    token = pick([*CONTRACTIONS, "aus dem"])
    preposition = CONTRACTIONS.get(token, "aus")
    return f"{name} {verb} {token} {place}.", [
        row(1, name, "PROPN", 2, "nsubj", name),
        row(2, verb, "VERB", 0, "root", MOTIONS[verb]),
        row("3-4", token) if token in CONTRACTIONS else "",
        row(3, preposition, "ADP", 5, "case", preposition),
        row(4, "dem", "DET", 5, "det", "der"),
        row(5, place, "NOUN", 2, "obl", place, "SpaceAfter=No"),
        row(6, ".", "PUNCT", 2, "punct", "."),
    ]


def write_toy_treebank(folder, lang):
    """Returns the training file and the dev file."""
    make, pick = {"zh": chinese, "de": german}[lang], random.Random(0).choice
    found = dict(make(pick) for _ in range(400))
    blocks = [
        f"# sent_id = {i}\n# text = {text}\n{''.join(rows)}\n"
        for i, (text, rows) in enumerate(found.items())
    ]
    files = folder / f"{lang}-train.conllu", folder / f"{lang}-dev.conllu"
    for file, own in zip(files, (blocks[40:200], blocks[:40]), strict=True):
        file.write_text("".join(own), encoding="utf-8")
    return files
