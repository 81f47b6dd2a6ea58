"""The stance that a clause gets from the way in which it hangs from those above it."""

from collections.abc import Iterator

from spacy.tokens import Token

from .clauses import auxiliaries, first_conjunct, is_clause, subjects
from .control import is_prevented
from .moods import (
    FUTURE,
    PAST,
    PRESENT,
    is_condition,
    is_supposition,
    shares_condition,
    tense_of,
)
from .negation import is_denied, negators
from .stance import (
    ASSERTED,
    COMMANDED,
    CONDITIONAL,
    NEGATED,
    POSSIBLE,
    QUESTIONED,
    REPORTED,
    Holding,
    is_attribution,
    own_holdings,
    speaker,
)
from .words import (
    dependents,
    ends_phrase,
    has_label,
    having,
    is_a,
    is_among,
    is_cleft,
)


def holdings(clause: Token) -> Iterator[Holding]:
    """All that the clause itself and those above it say of it, from the inside out."""
    is_taken_for_granted = is_said = False
    while True:
        for holding in (*own_holdings(clause), *embedding(clause)):
            # "Remember that it rains" commands the remembering, and not the rain.
            is_spared = is_taken_for_granted or (is_said and holding.stance == COMMANDED)
            if holding.stance == REPORTED or not is_spared:
                # What nobody has shown may still be so.
                yield Holding(POSSIBLE) if is_said and holding.stance == NEGATED else holding
        if clause.head == clause or is_attribution(clause):
            return
        is_said |= has_label(clause, "ccomp") and not is_demanding(clause.head)
        is_said |= has_label(clause, "xcomp") and is_among(clause.head, "doubt", "weighing")
        is_taken_for_granted |= not depends_on_head(clause)
        if is_independent_conjunct(clause):
            # It stands beside the first conjunct, and so under whatever is above that.
            clause = clause.head
            yield from (h for h in embedding(clause) if not is_taken_for_granted)
            if clause.head == clause:
                return
            is_taken_for_granted |= not depends_on_head(clause)
        clause = clause.head


def is_independent_conjunct(clause: Token) -> bool:
    return clause.dep_ == "conj" and bool(dependents(clause, "nsubj", "aux", "cop"))


def depends_on_head(clause: Token) -> bool:
    """A relative clause or a "because" holds even inside a question or a condition."""
    is_bare = has_label(clause, "advcl") and not dependents(clause, "nsubj")
    return is_bare or is_cleft(clause) or has_label(clause, "ccomp", "xcomp", "csubj", "conj")


def is_demanding(verb: Token) -> bool:
    return is_among(verb, "demand") and not is_among(verb, "speech")


def embedding(clause: Token) -> Iterator[Holding]:
    """What follows from its arc to its head."""
    is_content = clause.dep_ == "acl" and having(clause, "mark", "that")
    if is_condition(clause) or shares_condition(clause):
        yield Holding(CONDITIONAL)
    elif is_supposition(clause):
        yield Holding(POSSIBLE)
    elif having(clause, "mark", "whether"):
        yield Holding(QUESTIONED)
    elif having(clause, "mark", "without"):
        yield Holding(NEGATED)
    elif is_prevented(clause):
        yield Holding(POSSIBLE if is_unrealized(clause.head) else NEGATED)
    elif is_still_open(clause):
        yield Holding(POSSIBLE)
    elif is_content and (denier := denier_of(clause.head)):
        yield from denial_holdings(denier)
    elif is_content or has_label(clause, "ccomp", "csubj"):
        yield from complement_holdings(clause, clause.head)
    elif has_label(clause, "xcomp") or having(clause, "mark", "purpose"):
        yield from infinitive_holdings(clause, clause.head)
    elif dependents(clause, "mark") and not (
        having(clause, "mark", "factual_marks") or dependents(clause, "nsubj", "expl")
    ):
        yield from gerund_holdings(clause.head)


def is_still_open(clause: Token) -> bool:
    """As in "check it before we send it", "when prices rise, we sell" and "anyone who signs"."""
    head = clause.head
    if has_label(clause, "acl", "advcl") and ends_phrase(head, "temporal_phrases"):
        return is_occasion(clause, head.head)
    if clause.dep_ == "acl:relcl":
        is_free = is_a(head, "free_choice") or bool(having(head, "det", "free_choice"))
        return is_free or is_sought(clause)
    if clause.dep_ != "advcl" or tense_of(clause) == PAST:
        return False
    if having(clause, "mark", "whenever"):
        return tense_of(head) != PAST
    is_timed = having(clause, "mark", "temporal_marks") + having(clause, "advmod", "temporal_marks")
    return bool(having(clause, "mark", "open_marks") or (is_timed and is_occasion(clause, head)))


def is_occasion(clause: Token, main: Token) -> bool:
    """Whether it gives the time of something that is still to come, or is a general truth."""
    is_ahead = tense_of(main) == FUTURE or any(h.stance != REPORTED for h in own_holdings(main))
    return tense_of(clause) != PAST and (is_ahead or tense_of(main) == tense_of(clause) == PRESENT)


def is_sought(relative: Token) -> bool:
    """Whether it picks out something that may not exist: "if you find a bug that crashes it"."""
    noun = relative.head
    is_aside = "," in noun.doc[noun.i : relative.left_edge.i + 1].text
    if relative <= noun or is_aside or not is_indefinite(noun):
        return False
    found = next((word for word in (noun, *noun.ancestors) if is_clause(word)), noun)
    verb, is_after = first_conjunct(found).word, noun > found
    stances = {held.stance for held in (*own_holdings(verb), *embedding(verb))}
    if stances & {QUESTIONED, CONDITIONAL, NEGATED} or (is_after and negators(found)):
        return True
    # "A man who robbed a bank" is somebody, even while the police seek him.
    is_wanted = stances & {COMMANDED, POSSIBLE} or (is_after and is_among(found, "seeking"))
    return bool(is_wanted) and tense_of(relative) != PAST


def is_indefinite(noun: Token) -> bool:
    is_definite = dependents(noun, "nmod:poss") or having(noun, "det", "definite")
    return (noun.pos_ == "NOUN" or is_a(noun, "unnamed")) and not is_definite


def complement_holdings(clause: Token, head: Token) -> Iterator[Holding]:
    if has_label(clause, "csubj") and having(clause, "mark", "to"):
        yield Holding(POSSIBLE)
    elif is_among(head, "fulfilment") and head.pos_ != "VERB":
        yield Holding(NEGATED if is_negated_clause(head) else ASSERTED)
    elif is_a(head, "plain_copulas") and is_stating(head):
        yield Holding(ASSERTED)
    elif is_among(head, "inquiry") and not having(clause, "mark", "that"):
        yield Holding(QUESTIONED)
    elif is_among(head, "doubt") or is_unrealized(head) or is_to_be_checked(head):
        yield Holding(POSSIBLE)
    elif is_among(head, "denial"):
        yield from denial_holdings(head)
    elif is_demanding(head):
        yield Holding(COMMANDED, speaker(head))
    elif not has_label(clause, "csubj") or is_among(head, "speech"):
        yield Holding(REPORTED, speaker(head))


def is_stating(copula: Token) -> bool:
    """As in 好处是 and 幸运的是, after which the writer speaks."""
    return any(is_a(subject, "stating") for subject in dependents(copula, "nsubj", "csubj"))


def is_to_be_checked(verb: Token) -> bool:
    """As in "Please confirm that it is right", but not "Note that it is right"."""
    return is_among(verb, "checking") and Holding(COMMANDED) in own_holdings(verb)


def denier_of(claim: Token) -> Token | None:
    """The "false" of "the rumors are false", and the "denied" of "Ann denied the rumors"."""
    head = claim.head
    if has_label(claim, "obj", "nsubj:pass") and is_among(head, "rejection"):
        return head
    predicates = [head, *dependents(head, "xcomp")] if claim.dep_ == "nsubj" else []
    predicates += dependents(claim, "amod")
    return next((w for w in predicates if w.pos_ != "VERB" and is_among(w, "denial")), None)


def denial_holdings(denier: Token) -> Iterator[Holding]:
    if is_negated_clause(denier):
        yield Holding(POSSIBLE)
        return
    yield Holding(NEGATED)
    if denier.pos_ == "VERB":
        yield Holding(REPORTED, speaker(denier))


def infinitive_holdings(clause: Token, head: Token) -> Iterator[Holding]:
    if is_among(head, "demand") and head != clause:
        yield Holding(COMMANDED, speaker(head))
    elif not has_label(clause, "xcomp"):
        yield Holding(POSSIBLE)
    elif is_among(head, "rejection"):
        yield from denial_holdings(head)
    elif (is_left_undone(clause) and not is_unrealized(head)) or (
        (is_among(head, "permitting") or is_a(head, "going")) and is_negated_clause(head)
    ):
        yield Holding(NEGATED)
    elif is_a(head, "going") and tense_of(clause) == FUTURE:
        yield Holding(ASSERTED)
    elif is_among(head, "obliging") and not is_unrealized(head):
        yield Holding(POSSIBLE if tense_of(head) == PAST else COMMANDED)
    elif is_among(head, "speech"):
        yield Holding(REPORTED, speaker(head))
    elif negators(head) or not is_among(head, "fulfilment"):
        yield Holding(POSSIBLE)


def is_left_undone(verb: Token) -> bool:
    """As in "failed to sell" and "stopped selling", but not "stopped to sell"."""
    is_ended = is_among(verb.head, "ending") and not having(verb, "mark", "to")
    return is_ended or is_among(verb.head, "failure")


def gerund_holdings(head: Token) -> Iterator[Holding]:
    """After a preposition, as in "thought about selling" and "accused of stealing"."""
    if is_negated_clause(head):
        yield Holding(POSSIBLE)
    elif is_among(head, "accusation"):
        yield Holding(REPORTED, speaker(head))
    elif is_among(head, "acquittal"):
        yield Holding(NEGATED)
    elif not is_among(head, "fulfilment", "verdict"):
        yield Holding(POSSIBLE)


def is_negated_clause(head: Token) -> bool:
    """As in "did not say", "nobody says" and "no evidence"."""
    return bool(negators(head)) or any(map(is_denied, [head, *(s.word for s in subjects(head))]))


def is_unrealized(verb: Token) -> bool:
    """As in "did not show", "failed to show", "hopes to show" and "may show"."""
    first = first_conjunct(verb).word
    is_bare = has_label(first, "xcomp", "advcl", "acl") and not dependents(first, "nsubj")
    is_open = is_bare and any(held.stance in (POSSIBLE, NEGATED) for held in embedding(first))
    modals = [word for word in auxiliaries(verb) if is_a(word, "modals_of_possibility")]
    return is_open or is_negated_clause(verb) or not all(is_a(word, "can") for word in modals)
