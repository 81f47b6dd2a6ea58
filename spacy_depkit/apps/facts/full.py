"""Facts as a reader would note them: with whole arguments, from every kind of clause."""

from collections.abc import Iterator

from spacy.tokens import Token

from ...lang.en import lexicon
from . import clauses
from .appositions import apposition_drafts
from .clauses import Found, copula_of, obliques, preposition_of
from .control import is_predicative, understood_subjects
from .fact import Draft, Part, implied
from .full_phrases import clause_part, full_part, is_set_off, last_word
from .moods import is_imperative
from .phrases import spanning, trimmed, verb_group
from .words import dependents, has_label, is_among, verb_of

# How often a reader would note such a fact, beside one with a clause's first argument.
FURTHER_ARGUMENT, DETAIL, BARE_CLAUSE, REMNANT = 0.8, 0.55, 0.9, 0.3
FUNCTION_WORDS = ("nsubj", "aux", "cc", "conj", "compound:prt", "punct")


def full_drafts(word: Token) -> Iterator[Draft]:
    yield from apposition_drafts(word)
    for outer in dependents(word, "nsubj:outer", "csubj:outer"):
        yield from equation_drafts(word, outer)
    if is_link(word) or has_label(word, "amod", "case", "compound") or not clauses.is_clause(word):
        return
    for found in understood_subjects(word):
        yield from clause_drafts(word, full_part(found, word, whole=True))
    if is_imperative(word) and not clauses.subjects(word):
        you = implied("you", word)
        yield from clause_drafts(word, Part(Found(you[0], ()), you))


def equation_drafts(word: Token, outer: Token) -> Iterator[Draft]:
    """As in "The problem is that prices rose"."""
    for copula in (verb for verb in dependents(word, "cop")[:1] if outer < verb):
        subject, predicate = full_part(Found(outer, (outer,)), word), verb_group(copula, word)
        if predicate.end <= word.i:
            target = clause_part(Found(word, (copula,)), start=word.doc[predicate.end])
            yield Draft("clausal", copula, subject, copula, predicate, target)


def is_link(verb: Token) -> bool:
    """Whether it only continues its head's predicate, as in "tries to reach"."""
    if not (has_label(verb, "xcomp") and clauses.is_clause(verb) and verb.head < verb):
        return False
    between = (word for word in verb.head.rights if word < verb)
    return all(has_label(word, "advmod", "compound:prt") for word in between)


def clause_drafts(word: Token, subject: Part) -> Iterator[Draft]:
    chain = [word]
    while link := next(filter(is_link, chain[-1].rights), None):
        chain.append(link)
    groups = [verb_group(copula_of(link) or link, link, with_adverbs=True) for link in chain]
    subject = subject._replace(found=subject.found.via(*chain[1:]))
    predicate, last = spanning([groups[0][0], groups[-1][-1]]), chain[-1]
    base = Draft("active", word, subject, copula_of(word) or word, predicate, links=chain[1:])
    if copula := copula_of(last):
        for found in clauses.with_conjuncts(last, (copula,)):
            preposition = preposition_of(found.word) or preposition_of(last)
            target = full_part(found, last)
            yield base._replace(kind="copular", target=target, preposition=preposition)
    elif drafts := list(verbal_drafts(base, last)):
        yield from drafts
    else:
        yield without_object(base, last)


def verbal_drafts(base: Draft, verb: Token) -> Iterator[Draft]:
    """A fact for each complement and then, with the object in its predicate, for each oblique."""
    complements = list(complement_drafts(base, verb))
    yield from complements
    targets = [
        draft.target.span for draft in complements if draft.kind == "active" and draft.target
    ]
    if len(targets) == 1 and targets[0].start > verb.i:
        base = base._replace(predicate=spanning([base.predicate[0], targets[0][-1]]))
    following_first = sorted(oblique_drafts(base, verb), key=lambda pair: pair[0] < verb)
    for oblique, draft in following_first:
        is_first = oblique == following_first[0][0]
        reliability = 1.0 if is_first else FURTHER_ARGUMENT if oblique > verb else DETAIL
        yield draft._replace(reliability=DETAIL if complements else reliability)


def complement_drafts(base: Draft, verb: Token) -> Iterator[Draft]:
    receivers = [word for word in dependents(verb, "iobj") if word > verb]
    predicatives = [word for word in verb.rights if is_predicative(word)]
    without_receiver = base
    if receivers and not predicatives:
        base = base._replace(predicate=spanning([base.predicate[0], last_word(receivers[0])]))
    if complements := dependents(verb, "ccomp"):
        for clause in complements:
            yield base._replace(kind="clausal", target=clause_part(Found(clause, (clause,))))
    elif predicatives:
        # "Let us go" and "made him king" have one object, which includes what is said of it.
        first = next(
            word for word in verb.rights if has_label(word, "obj", "iobj", "xcomp", "advcl")
        )
        span = trimmed(first.left_edge, last_word(predicatives[0]), first)
        yield base._replace(target=Part(Found(first, (first, predicatives[0])), span))
    elif objects := clauses.objects(verb) or gap_objects(verb, base.subject.found.word):
        yield from (base._replace(target=full_part(found, verb)) for found in objects)
    elif receivers:
        target = full_part(Found(receivers[0], (receivers[0],)), verb)
        yield without_receiver._replace(target=target)
    elif has_label(verb, "parataxis") and is_among(verb, lexicon.SPEECH) and verb.head < verb:
        said = clause_part(Found(verb.head, (verb,)), end=verb.left_edge.nbor(-1))
        yield base._replace(kind="clausal", target=said)


def gap_objects(verb: Token, subject: Token) -> list[Found]:
    """The book of "the book Ann wrote"."""
    has_other_role = subject == verb.head or any(map(is_relative_word, verb.lefts))
    if verb.dep_ != "acl:relcl" or has_other_role or clauses.is_passive(verb):
        return []
    chance = verb_of(verb).transitivity
    return [Found(verb.head, (verb,), chance)] if chance > clauses.MIN_TRANSITIVITY else []


def is_relative_word(word: Token) -> bool:
    return any(part.lower_ in lexicon.QUESTION_WORDS for part in word.subtree)


def oblique_drafts(base: Draft, verb: Token) -> Iterator[tuple[Token, Draft]]:
    for oblique, found, preposition in obliques(verb):
        if clauses.is_relative_pronoun(oblique):
            found = Found(verb.head, (oblique, verb))
        target = full_part(found, verb)
        yield oblique, base._replace(kind="prepositional", target=target, preposition=preposition)
    for oblique in dependents(verb, "obl"):
        if not dependents(oblique, "case"):
            target = full_part(Found(oblique, (oblique,)), verb)
            yield oblique, base._replace(kind="adverbial", target=target)


def without_object(base: Draft, verb: Token) -> Draft:
    """The clause with its adverb or adverbial clause, if one follows."""
    for word in verb.rights:
        if (
            has_label(word, "advmod", "advcl")
            and word.i >= base.predicate.end
            and not is_set_off(word)
        ):
            target = Part(Found(word, (word,)), trimmed(word.left_edge, last_word(word), word))
            return base._replace(kind="adverbial", target=target, reliability=DETAIL)
    is_whole = all(has_label(w, *FUNCTION_WORDS) or w in base.predicate for w in verb.children)
    stands_alone = is_whole and clauses.first_conjunct(verb).word.dep_ == "ROOT"
    return base._replace(kind="intransitive", reliability=BARE_CLAUSE if stands_alone else REMNANT)
