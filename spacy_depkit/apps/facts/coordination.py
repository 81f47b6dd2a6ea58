"""Which conjuncts go with which: one by one, in pairs, or only all together."""

from collections.abc import Iterator

from spacy.tokens import Token

from .clauses import Found, is_clause, preposition_of
from .frames import Frame, Function, Slot
from .negation import is_correction, is_denied
from .words import dependents, having, is_a, is_among, is_plural, members

# How often a second object with the same kind of detail as the first is a clause of its own.
IS_GAPPED = 0.95


def sorted_out(frame: Frame) -> Iterator[Frame]:
    """The frame, or the several that it stands for."""
    for own in split_gapping(frame):
        for paired in split_respectively(own):
            yield from map(with_collectives, split_contrast(paired))


def with_slots(frame: Frame, changed: dict[int, Slot]) -> Frame:
    return frame._replace(slots=tuple(changed.get(i, slot) for i, slot in enumerate(frame.slots)))


def split_respectively(frame: Frame) -> Iterator[Frame]:
    """Where the lists cannot be paired off, they stay whole."""
    lists = {i: slot for i, slot in enumerate(frame.slots) if len(slot.members) > 1}
    words = (word for word in frame.clause.subtree if is_a(word, "respectively"))
    if not (lists and any(clause_of(word) == frame.clause for word in words)):
        yield frame
    elif len(lists) > 1 and len(sizes := {len(slot.members) for slot in lists.values()}) == 1:
        for rank in range(sizes.pop()):
            own = {i: slot._replace(members=(slot.members[rank],)) for i, slot in lists.items()}
            yield with_slots(frame, own)
    else:
        yield with_slots(frame, {i: slot._replace(is_collective=True) for i, slot in lists.items()})


def clause_of(word: Token) -> Token | None:
    return next(filter(is_clause, word.ancestors), None)


def split_contrast(frame: Frame) -> Iterator[Frame]:
    """ "Not Ann but Bob signed" affirms one and denies the other."""
    for i, slot in enumerate(frame.slots):
        words = [member.word for member in slot.members]
        if len({(is_denied(word), is_correction(word)) for word in words}) > 1:
            for member in slot.members:
                yield from split_contrast(with_slots(frame, {i: slot._replace(members=(member,))}))
            return
    yield frame


def split_gapping(frame: Frame) -> Iterator[Frame]:
    """ "Bought Beta in 2019 and Gamma in 2021" is two clauses, wherever the tree puts "Gamma"."""
    objects, verb = frame.of(Function.OBJECT), frame.clause
    first = objects[0].members[0] if objects and objects[0].word > verb else None
    details = [w for own in (verb, first.word) for w in later_details(own)] if first else []
    details = [word for word in details if first and word > first.word]
    owners = (verb, first.word, *details) if first else ()
    for other in sorted(w for own in owners for w in dependents(own, "conj") if not is_clause(w)):
        earlier = [word for word in details if word < other]
        later = [*later_details(other), *(word for word in details if word > other)]
        if first and not preposition_of(other) and (twins := pair_off(earlier, later)):
            kept = [
                slot
                for slot in frame.slots
                if slot.function not in (Function.OBJECT, Function.OBLIQUE) or slot.word < verb
            ]
            # Wherever they hang, they are read alike.
            second = Found(other, first.arcs, IS_GAPPED)
            for found, own in ((first, earlier), (second, twins)):
                noun = Slot(Function.OBJECT, (found._replace(before=min(own)),))
                extra = (found._replace(word=w, preposition=preposition_of(w)) for w in own)
                slots = *kept, noun, *(Slot(Function.OBLIQUE, (member,)) for member in extra)
                yield frame._replace(slots=slots)
            return
    yield frame


def later_details(word: Token) -> list[Token]:
    phrases = (own for own in dependents(word, "obl", "nmod", "orphan") if own > word)
    return [own for own in phrases if preposition_of(own) and not having(own, "case", "of")]


def pair_off(earlier: list[Token], later: list[Token]) -> list[Token]:
    """Those of `later` that answer to one of `earlier`, if they are dates, amounts or names."""
    kinds = {(str(preposition_of(word)).lower(), word.pos_) for word in earlier}
    twins = [word for word in later if (str(preposition_of(word)).lower(), word.pos_) in kinds]
    is_sure = any(word.head.pos_ == "VERB" or word.pos_ in ("NUM", "SYM") for word in earlier)
    return twins if is_sure else []


def with_collectives(frame: Frame) -> Frame:
    changed = {
        i: slot._replace(is_collective=True)
        for i, slot in enumerate(frame.slots)
        if len(slot.members) > 1 and is_collective(slot, frame)
    }
    return with_slots(frame, changed)


def is_collective(slot: Slot, frame: Frame) -> bool:
    word = frame.clause
    if is_among(word, "combining", "joint") and slot.function != Function.SUBJECT:
        return slot.function == Function.OBJECT or bool(having(slot.word, "case", "of"))
    if slot.function != Function.SUBJECT:
        return False
    texts = (word.doc[own.i : own.i + 2].text.lower() for own in word.subtree if own > word)
    is_mutual = not members(word, "each_other").isdisjoint(texts)
    if is_mutual or having(word, "advmod", "together") or is_among(word, "joint"):
        return True
    if word.pos_ == "NOUN" and frame.of(Function.ATTRIBUTE) and not preposition_of(word):
        is_one = dependents(word, "det") and not is_plural(word) and not is_alternative(slot)
        return bool(is_one) or is_among(word, "relations")
    return is_among(word, "reciprocal", "combining") and not frame.of(Function.OBJECT)


def is_alternative(slot: Slot) -> bool:
    return any(having(member.word, "cc", "or", "nor") for member in slot.members)
