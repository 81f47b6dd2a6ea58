"""English styles that treebanks have too little of: headlines, dialogue, footnotes and more."""

import random
import re
from itertools import chain

from conllu import Token

from ...formats.editing import as_paragraph, new_word, renumbered, respelled, root_of, without
from ...formats.sentence import EMPTY, NO_SPACE, Sentence
from ...schemes import Scheme
from ..language import Style

MAX_HEADLINE_WORDS, MAX_QUOTED_WORDS = 14, 20
# What a headline leaves in lower case, if it leaves anything.
MINOR_TAGS = {"ADP", "CCONJ", "DET", "PART"}
# In either scheme: what a headline keeps of a noun phrase, and a prepositional phrase's labels.
IN_HEADLINE = {"amod", "case", "compound", "compound:prt", "flat", "nummod", "pobj", "prt"}
PREPOSITIONAL = {"nmod", "obl", "prep"}
QUOTES = ['""', '""', "“”", "“”", "‘’"]
SPEAKERS = {
    "PRON": ["he", "she", "I", "they", "we"],
    "PROPN": ["Anna", "Tom", "Mary", "Jack", "Omar", "Priya", "Chen", "Smith", "Kate", "Diego"],
    "NOUN": ["man", "woman", "boy", "girl", "officer", "doctor", "teacher", "driver"],
}
TITLES = ["Mr.", "Mrs.", "Ms.", "Dr.", "Miss", "Captain"]
SAYING = {
    **dict.fromkeys(["said", "asked"], 6),
    **dict.fromkeys(["answered", "called", "demanded", "exclaimed", "muttered", "shouted"], 1),
    **dict.fromkeys(["added", "insisted", "screamed", "wondered", "whispered", "yelled"], 1),
    **dict.fromkeys(["begged", "cried", "gasped", "inquired", "replied", "snapped", "warned"], 1),
}
MANNERS = ["again", "angrily", "firmly", "gently", "loudly", "quietly", "sharply", "softly"]
APPOINTING = {"appointed": "appoint", "elected": "elect", "made": "make", "named": "name"}
OFFICES = ["CEO", "captain", "chairman", "coach", "director", "leader", "president", "treasurer"]
SINGULAR = "Number=Sing"
PAST = "Mood=Ind|Number=Sing|Person=3|Tense=Past|VerbForm=Fin"


def as_headlines(sentences: list[Sentence], scheme: Scheme) -> list[Sentence]:
    """Each short one stands alone in title case, without its articles and its final period."""
    restyled, follows_headline = [], False
    for sentence in sentences:
        if is_headline := len(sentence.words) <= MAX_HEADLINE_WORDS:
            dropped = [i for i, word in enumerate(sentence.words) if "Art" in word["feats"]]
            dropped += [len(sentence.words) - 1] if sentence.forms[-1] == "." else []
            sentence = in_title_case(without(sentence, dropped))
        restyled.append(as_paragraph(sentence) if is_headline or follows_headline else sentence)
        follows_headline = is_headline
    return restyled


def in_title_case(sentence: Sentence) -> Sentence:
    minor = random.choice([MINOR_TAGS, set()])
    return respelled(
        sentence, lambda w: w["form"] if w["upos"] in minor and w["id"] != "1" else capital(w)
    )


def capital(word: Token) -> str:
    return word["form"][:1].upper() + word["form"][1:]


def under_headlines(sentences: list[Sentence], scheme: Scheme) -> list[Sentence]:
    """ "The court blocked a merger plan last week" also gives "Court Blocks Merger Plan"."""
    headlines = filter(None, (headline_of(sentence, scheme) for sentence in sentences))
    return list(map(as_paragraph, [*headlines, sentences[0]])) + sentences[1:]


def headline_of(sentence: Sentence, scheme: Scheme) -> Sentence | None:
    verb, words = root_of(sentence), sentence.words
    nouns = [w for w in words if w["head"] == verb["id"] and w["upos"] in ("NOUN", "PROPN")]
    subjects = [w for w in nouns if w["deprel"] == "nsubj" and int(w["id"]) < int(verb["id"])]
    objects = [w for w in nouns if w["deprel"] in ("obj", "dobj")]
    if not (subjects and objects and verb["upos"] == "VERB" and verb["lemma"].isalpha()):
        return None
    wanted = IN_HEADLINE | (PREPOSITIONAL if random.random() < 0.4 else set())
    kept, added = set(), {verb["id"], subjects[0]["id"], objects[0]["id"]}
    while added:
        kept |= added
        added = {w["id"] for w in words if w["head"] in added and w["deprel"] in wanted} - kept
    rows = [Token(word, misc=EMPTY) for word in words if word["id"] in kept]
    if len(rows) > MAX_HEADLINE_WORDS or not all(row["form"][0].isalnum() for row in rows):
        return None
    place = [row["id"] for row in rows].index(verb["id"])
    rows[place : place + 1] = headline_verb(verb, subjects[0], scheme)
    rows[0]["form"] = capital(rows[0])
    headline = Sentence([], renumbered(rows))
    return in_title_case(headline) if random.random() < 0.7 else headline


def headline_verb(verb: Token, subject: Token, scheme: Scheme) -> list[Token]:
    """In the present tense, or now and then with the "to" of what is going to happen."""
    lemma = verb["lemma"]
    if random.random() < 0.1:
        to = new_word("to", "PART", verb["id"], "mark" if scheme.is_universal else "aux", xpos="TO")
        return [to, Token(verb, form=lemma, xpos="VB", feats="VerbForm=Inf", misc=EMPTY)]
    is_plural = "Number=Plur" in subject["feats"]
    feats = PAST.replace("Past", "Pres").replace("Sing", "Plur" if is_plural else "Sing")
    form, tag = (lemma, "VBP") if is_plural else (third_person(lemma), "VBZ")
    return [Token(verb, form=form, xpos=tag, feats=feats, misc=EMPTY)]


def third_person(lemma: str) -> str:
    stem = re.sub(r"(?<=[^aeiou])y$", "ie", re.sub(r"(s|x|z|ch|sh|o)$", r"\1e", lemma))
    return "has" if lemma == "have" else f"{stem}s"


def as_dialogue(sentences: list[Sentence], scheme: Scheme) -> list[Sentence]:
    """Some are put in quotes, and some of those are followed by who said them."""
    restyled, marks = [], random.choice(QUOTES)
    for sentence in sentences:
        is_plain = not set(sentence.forms) & set("\"“”‘’'")
        chance = {"?": 0.9, "!": 0.9, ".": 0.3}.get(sentence.forms[-1], 0)
        if is_plain and len(sentence.words) <= MAX_QUOTED_WORDS and random.random() < chance:
            sentence = quoted(sentence, marks, scheme, is_attributed=random.random() < 0.6)
        restyled.append(sentence)
    return restyled


def quoted(sentence: Sentence, marks: str, scheme: Scheme, *, is_attributed: bool) -> Sentence:
    words, root = [Token(word) for word in sentence.words], root_of(sentence)["id"]
    holder = "verb" if is_attributed and not scheme.is_universal else root
    opening = new_word(marks[0], "PUNCT", holder, "punct", xpos="``", lemma='"', misc=NO_SPACE)
    closing = new_word(marks[1], "PUNCT", holder, "punct", xpos="''", lemma='"')
    words[-1]["misc"] = NO_SPACE
    if is_attributed:
        words[int(root) - 1].update(head="verb", deprel="ccomp")
        if words[-1]["form"] == "." and words[-1]["id"] != root:
            words[-1].update(form=",", lemma=",", xpos=",", head=holder)
    rest = attribution(scheme) if is_attributed else []
    return Sentence(sentence.comments, renumbered([opening, *words, closing, *rest]))


def attribution(scheme: Scheme) -> list[Token]:
    """ "Ann asked quietly." or "said the man." Its verb has the id "verb"."""
    (said,) = random.choices(list(SAYING), list(SAYING.values()))
    verb = new_word(said, "VERB", "0", "root", id="verb", xpos="VBD", feats=PAST, lemma=EMPTY)
    (kind,) = random.choices(list(SPEAKERS), [3, 5, 2])
    untagged = {"id": "speaker", "lemma": EMPTY}
    speaker = [new_word(random.choice(SPEAKERS[kind]), EMPTY, "verb", "nsubj", **untagged)]
    if kind == "NOUN":
        speaker.insert(0, new_word("the", EMPTY, "speaker", "det"))
    elif kind == "PROPN" and random.random() < 0.3:
        label = "nmod:desc" if scheme.is_universal else "compound"
        speaker.insert(0, new_word(random.choice(TITLES), EMPTY, "speaker", label))
    words = [verb, *speaker] if kind != "PRON" and random.random() < 0.3 else [*speaker, verb]
    if random.random() < 0.3:
        words.append(new_word(random.choice(MANNERS), "ADV", "verb", "advmod", xpos="RB"))
    words[-1]["misc"] = NO_SPACE
    return [*words, new_word(".", "PUNCT", "verb", "punct", xpos=".")]


def with_footnotes(sentences: list[Sentence], scheme: Scheme) -> list[Sentence]:
    """Marks like "[12]" follow some of the commas and periods, and hang from the root."""

    def marked(word: Token, root: str) -> list[Token]:
        if word["form"] not in (".", ",") or random.random() < 0.5:
            return [word]
        number = random.randint(1, 40)
        mark = random.choice([f"[{number}]", f"[{number}]", "¹²³⁴⁵"[number % 5]])
        return [Token(word, misc=NO_SPACE), new_word(mark, "X", root, "dep", xpos="LS")]

    rows = ([marked(w, root_of(s)["id"]) for w in s.words] for s in sentences)
    return [
        Sentence(sentence.comments, renumbered(list(chain.from_iterable(own))))
        for sentence, own in zip(sentences, rows, strict=True)
    ]


def with_corrections(sentences: list[Sentence], scheme: Scheme) -> list[Sentence]:
    """ "Bob signed" becomes "Not Anna but Bob signed"."""
    return [corrected(sentence, scheme) for sentence in sentences]


def corrected(sentence: Sentence, scheme: Scheme) -> Sentence:
    words, root = [Token(word) for word in sentence.words], root_of(sentence)["id"]
    subjects = [w for w in words[:3] if w["head"] == root and w["deprel"].startswith("nsubj")]
    if not subjects or subjects[0]["upos"] not in ("NOUN", "PROPN"):
        return sentence
    noun, is_ud = subjects[0], scheme.is_universal
    before = [word["head"] for word in words[: int(noun["id"]) - 1]]
    if set(before) - {noun["id"]} or any(w["deprel"] == "conj" for w in words[:8]):
        return sentence
    name = random.choice(SPEAKERS["PROPN"])
    added = [
        new_word("Not", "PART", "other", "advmod" if is_ud else "neg", xpos="RB", lemma="not"),
        new_word(name, "PROPN", root, noun["deprel"], id="other", xpos="NNP", feats=SINGULAR),
        new_word("but", "CCONJ", noun["id"] if is_ud else "other", "cc", xpos="CC"),
    ]
    noun.update(head="other", deprel="conj")
    words[0]["form"] = words[0]["form"] if words[0]["upos"] == "PROPN" else words[0]["form"].lower()
    return Sentence(sentence.comments, renumbered([*added, *words]))


def with_appointments(sentences: list[Sentence], scheme: Scheme) -> list[Sentence]:
    """ "Norvik named Lee president" is added, with two names that the sentences have."""
    names = [w for s in sentences for w in s.words if w["xpos"] == "NNP" and w["form"].istitle()]
    if len(names) < 2:
        return sentences
    (first, second), verb = random.sample(names, 2), random.choice(list(APPOINTING))
    labels = ("obj", "xcomp") if scheme.is_universal else ("dobj", "oprd")
    office = random.choice(OFFICES)
    rows = [
        Token(first, id="first", head="verb", deprel="nsubj", misc=EMPTY),
        new_word(
            verb, "VERB", "0", "root", id="verb", xpos="VBD", feats=PAST, lemma=APPOINTING[verb]
        ),
        Token(second, id="second", head="verb", deprel=labels[0], misc=EMPTY),
        new_word(office, "NOUN", "verb", labels[1], xpos="NN", feats=SINGULAR, misc=NO_SPACE),
        new_word(".", "PUNCT", "verb", "punct", xpos="."),
    ]
    return [*sentences, Sentence([], renumbered(rows))]


STYLES: dict[Style, float] = {
    as_headlines: 0.02,
    under_headlines: 0.3,
    as_dialogue: 0.12,
    with_footnotes: 0.015,
    with_corrections: 0.02,
    with_appointments: 0.006,
}
