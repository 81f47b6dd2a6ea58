"""How the text holds a clause: whether it stands behind it, and if not, who does."""

from collections.abc import Iterator
from typing import NamedTuple

from spacy.tokens import Token

from ...lang.en import lexicon
from .clauses import holder_of, subjects
from .control import is_prevented
from .moods import has_condition, is_condition, is_imperative, is_question, is_supposition
from .negation import is_denied, negators
from .words import dependents, forms_of, has_label, is_among, is_cleft

# Of several that apply, the first counts.
STANCES = ("questioned", "conditional", "commanded", "reported", "possible", "negated", "asserted")
QUESTIONED, CONDITIONAL, COMMANDED, REPORTED, POSSIBLE, NEGATED, ASSERTED = STANCES


class Holding(NamedTuple):
    stance: str
    source: Token | None = None


def holdings(clause: Token) -> Iterator[Holding]:
    """All that the clause itself and those above it say of it, from the inside out."""
    is_taken_for_granted = is_said = False
    while True:
        for holding in (*own_holdings(clause), *embedding(clause)):
            # "Say that it rains" commands the saying, and not the rain.
            is_spared = is_taken_for_granted or (is_said and holding.stance == COMMANDED)
            if holding.stance == REPORTED or not is_spared:
                yield holding
        if clause.head == clause or is_attribution(clause):
            return
        is_said |= has_label(clause, "ccomp") and is_among(clause.head, lexicon.SPEECH)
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


def own_holdings(clause: Token) -> Iterator[Holding]:
    auxiliaries, adverbs = forms_of(clause, "aux"), forms_of(clause, "advmod")
    if is_question(clause):
        yield Holding(QUESTIONED)
    if "would" in auxiliaries or has_condition(clause):
        yield Holding(CONDITIONAL)
    if auxiliaries & lexicon.MODALS_OF_DUTY or is_imperative(clause):
        yield Holding(COMMANDED)
    # "Cannot" rules a thing out, where "may not" leaves it open.
    is_ruled_out = bool(auxiliaries & {"can", "could"} and negators(clause))
    if auxiliaries & lexicon.MODALS_OF_POSSIBILITY and not is_ruled_out:
        yield Holding(POSSIBLE)
    if adverbs & lexicon.ADVERBS_OF_POSSIBILITY:
        yield Holding(POSSIBLE)
    if adverbs & lexicon.ADVERBS_OF_HEARSAY:
        yield Holding(REPORTED)
    for oblique in dependents(clause, "obl"):
        if (holder := holder_of(oblique)) is not None:
            yield Holding(REPORTED, holder)
    for aside in filter(is_attribution, clause.children):
        yield Holding(REPORTED, speaker(aside))


def is_attribution(verb: Token) -> bool:
    """As in "Prices rose, Ann said"."""
    is_aside = has_label(verb, "parataxis") and not dependents(verb, "ccomp", "obj")
    return is_aside and is_among(verb, lexicon.SPEECH)


def embedding(clause: Token) -> Iterator[Holding]:
    """What follows from the way in which it hangs from its head."""
    marks = forms_of(clause, "mark")
    if is_condition(clause):
        yield Holding(CONDITIONAL)
    elif is_supposition(clause):
        yield Holding(POSSIBLE)
    elif marks & {"if", "whether"}:
        yield Holding(QUESTIONED)
    elif marks & {"without", "instead", "rather"}:
        yield Holding(NEGATED)
    elif has_label(clause, "ccomp", "csubj") or (clause.dep_ == "acl" and "that" in marks):
        yield from complement_holdings(clause, clause.head)
    elif is_prevented(clause):
        yield Holding(POSSIBLE if negators(clause.head) else NEGATED)
    elif has_label(clause, "xcomp") or marks & {"to", "so"}:
        yield from infinitive_holdings(clause.head)
    elif marks and not (marks & lexicon.FACTUAL_MARKS or dependents(clause, "nsubj", "expl")):
        yield from gerund_holdings(clause.head)


def complement_holdings(clause: Token, head: Token) -> Iterator[Holding]:
    is_negated = is_negated_clause(head)
    if is_among(head, lexicon.FULFILMENT) and head.pos_ != "VERB":
        yield Holding(NEGATED if is_negated else ASSERTED)
    elif is_among(head, lexicon.INQUIRY) and "that" not in forms_of(clause, "mark"):
        yield Holding(QUESTIONED)
    elif is_among(head, lexicon.DOUBT) or is_negated:
        yield Holding(POSSIBLE)
    elif is_among(head, lexicon.DENIAL):
        yield from (
            Holding(NEGATED),
            Holding(REPORTED if head.pos_ == "VERB" else NEGATED, speaker(head)),
        )
    elif is_among(head, lexicon.DEMAND) and not is_among(head, lexicon.SPEECH):
        yield Holding(COMMANDED, speaker(head))
    elif not has_label(clause, "csubj") or is_among(head, lexicon.SPEECH):
        yield Holding(REPORTED, speaker(head))


def infinitive_holdings(head: Token) -> Iterator[Holding]:
    if is_among(head, lexicon.DEMAND):
        yield Holding(COMMANDED, speaker(head))
    elif negators(head) or not is_among(head, lexicon.FULFILMENT):
        yield Holding(POSSIBLE)


def gerund_holdings(head: Token) -> Iterator[Holding]:
    """After a preposition, as in "thought about selling" and "accused of stealing"."""
    if is_negated_clause(head):
        yield Holding(POSSIBLE)
    elif is_among(head, lexicon.ACCUSATION):
        yield Holding(REPORTED, speaker(head))
    elif is_among(head, lexicon.ACQUITTAL):
        yield Holding(NEGATED)
    elif not is_among(head, lexicon.FULFILMENT | lexicon.VERDICT):
        yield Holding(POSSIBLE)


def is_negated_clause(head: Token) -> bool:
    """As in "did not say", "nobody says" and "no evidence"."""
    return bool(negators(head)) or any(map(is_denied, [head, *(s.word for s in subjects(head))]))


def speaker(head: Token) -> Token | None:
    """Of a verb, or of a noun such as "claim"."""
    if dependents(head, "nsubj:pass", "csubj:pass", "aux:pass"):
        return next(iter(dependents(head, "obl:agent")), None)
    found = [subject.word for subject in subjects(head)] + dependents(head, "nmod:poss")
    return found[0] if found else None
