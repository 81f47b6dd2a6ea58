"""Trees written as text, and facts and events written as text."""

import spacy
from spacy.tokens import Doc


def tagged_tree(text, vocab=spacy.blank("en").vocab):  # noqa: B008
    """From words like `Dogs/NOUN/2/nsubj`. A fine tag may follow a period, the tag IMP marks an
    imperative, and `~` a word with no space after it."""
    words, tags, heads, labels = zip(*(word.split("/") for word in text.split()), strict=True)
    is_tight = [word.endswith("~") or vocab.lang == "zh" for word in words]
    return Doc(
        vocab,
        words=[word.removesuffix("~") for word in words],
        spaces=[not own for own in is_tight],
        heads=[int(head) - 1 for head in heads],
        deps=list(labels),
        pos=[tag.partition(".")[0].replace("IMP", "VERB") for tag in tags],
        tags=[tag.partition(".")[2] for tag in tags],
        morphs=["Mood=Imp" * (tag == "IMP") for tag in tags],
    )


def notes_on(found, *first):
    notes = [
        *first,
        found.stance,
        found.negated and "negated",
        found.source and f"by {found.source}",
    ]
    text = ", ".join(note for note in dict.fromkeys(notes) if note and note != "asserted")
    return f" ({text})" * bool(text)


def with_stance(fact):
    parts = fact.subject, fact.predicate, fact.preposition, fact.object
    return " | ".join(part.text for part in parts if part) + notes_on(fact)


def described(event):
    arguments = (
        f"{own.role} {own.span}" + (f" = {own.referent}" if own.referent else "")
        for own in event.arguments
    )
    return " | ".join([event.lemma, *arguments]) + notes_on(event, event.tense)
