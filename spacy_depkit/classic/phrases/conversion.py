"""Turns phrase-structure trees into dependency trees."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from conllu import Token as Row
from conllu.parser import DEFAULT_FIELDS

from ...formats.sentence import EMPTY, Sentence
from ...formats.text_files import display_name
from ...util.errors import DepkitError
from .brackets import read_brackets
from .head_rules import CONJUNCTIONS, PUNCTUATION, HeadRules
from .penn_labels import arc_label, mark_passives, universal_tag
from .phrase import Phrase


def convert_files(
    paths: Sequence[Path], rules: HeadRules, encoding: str | None = None
) -> Iterator[Sentence]:
    number = 0
    for path in paths:
        first = number + 1
        for number, tree in enumerate(read_brackets(path, encoding), first):
            comments = [f"# newdoc id = {display_name(path)}"] * (number == first)
            comments += [f"# sent_id = {number}", f"# text = {' '.join(tree.words)}"]
            yield Sentence(comments, dependency_rows(tree, rules))
    if not number:
        raise DepkitError("The input holds no bracketed tree.")


def dependency_rows(tree: Phrase, rules: HeadRules) -> list[Row]:
    rows: list[Row] = []

    def head_word(phrase: Phrase) -> Row:
        """Add the phrase's words, and attach all but the one that is returned."""
        if isinstance(word := phrase.children[0], str):
            rows.append(Row(dict.fromkeys(DEFAULT_FIELDS, EMPTY)))
            rows[-1].update(id=str(len(rows)), form=word, xpos=phrase.category)
            return rows[-1]
        children = [child for child in phrase.children if isinstance(child, Phrase)]
        words, head = (
            [head_word(child) for child in children],
            rules.head_of(phrase.category, children),
        )
        governor = words[head]
        for i in reversed(range(len(children))):
            if i != head:
                label = arc_label(phrase, children, head, i)
                # What stands between conjuncts hangs from the one after it.
                if label == "conj":
                    governor = words[i]
                elif i < head or children[i].category not in CONJUNCTIONS | PUNCTUATION:
                    governor = words[head]
                words[i].update(
                    head=(words[head] if label == "conj" else governor)["id"], deprel=label
                )
        return words[head]

    head_word(tree).update(head="0", deprel="root")
    mark_passives(rows)
    for row in rows:
        row["upos"] = universal_tag(row["xpos"], row["deprel"]) or EMPTY
    return rows
