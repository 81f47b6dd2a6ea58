"""What a pronoun stands for, in the few places where grammar nearly settles it."""

from spacy.tokens import Token

from .clauses import first_conjunct, subjects
from .control import understood_subjects
from .stance import is_attribution
from .words import dependents, has_label, is_a, is_among, is_plural

ORGANIZATIONS = {"ORG", "GPE"}


def referent_of(pronoun: Token) -> list[Token]:
    """The conjuncts of a reflexive's subject, or of the speaker in "Acme said it will sell"."""
    if is_a(pronoun, "reflexives") and not has_label(pronoun, "nsubj"):
        found = [subject.word for subject in understood_subjects(pronoun.head)]
        return found if found and found[0].pos_ != "PRON" else []
    if not (has_label(pronoun, "nsubj") and (verb := reporting_verb(pronoun.head))):
        return []
    speakers = [subject.word for subject in subjects(verb)]
    if not speakers or speakers[0].pos_ not in ("NOUN", "PROPN") or dependents(verb, "nsubj:pass"):
        return []
    if is_quoted(pronoun):
        return speakers if is_a(pronoun, "first_person") and len(speakers) == 1 else []
    has_rival = dependents(verb, "obj", "iobj") or dependents(speakers[0], "nmod:poss")
    return speakers if not has_rival and agrees(pronoun, speakers) else []


def reporting_verb(clause: Token) -> Token | None:
    while clause.dep_ == "conj" and clause.head != clause:
        clause = clause.head
    if clause.dep_ == "ccomp" and is_among(clause.head, "speech", "denial", "doubt", "promising"):
        return clause.head
    return next(filter(is_attribution, clause.children), None)


def is_quoted(word: Token) -> bool:
    root = [word, *word.ancestors][-1]
    before = word.doc[root.left_edge.i : word.i]
    return sum(mark.is_quote and mark.dep_ == "punct" for mark in before) % 2 == 1


def agrees(pronoun: Token, speakers: list[Token]) -> bool:
    noun = speakers[0]
    name = [noun, *dependents(noun, "flat", "compound", "nmod:desc")]
    if len(speakers) > 1 or (is_plural(noun) and noun.pos_ == "NOUN"):
        return is_a(pronoun, "plural_pronouns")
    is_organization = noun.ent_type_ in ORGANIZATIONS or is_among(max(name), "organizations")
    is_male, is_female = (any(is_a(w, own) for w in name) for own in ("masculine", "feminine"))
    is_person = is_male or is_female or noun.ent_type_ == "PERSON" or is_among(noun, "titles")
    if is_a(pronoun, "neuter_pronouns"):
        # "It" can also stand for the weather, or for something that was spoken of before.
        verb = first_conjunct(pronoun.head).word
        is_acting = pronoun.dep_ == "nsubj" and is_among(verb, "corporate_acts")
        has_object = verb.pos_ == "VERB" and pronoun.dep_ == "nsubj" and dependents(verb, "obj")
        is_unknown = noun.pos_ == "PROPN" and not is_person
        return bool(is_organization and (is_acting or has_object)) or (is_unknown and is_acting)
    if is_organization or not (is_person or noun.pos_ == "PROPN"):
        return False
    return (is_a(pronoun, "masculine_pronouns") and not is_female) or (
        is_a(pronoun, "feminine_pronouns") and not is_male
    )
