"""What a clause's form shows: its tense, and whether it is a question, a command or a condition."""

from spacy.tokens import Token

from .clauses import auxiliaries, copula_of, first_conjunct
from .words import dependents, ends_phrase, has_label, having, is_a, is_among, members, outer_copula

PAST, PRESENT, FUTURE = "past", "present", "future"
TENSES = {"VBD": PAST, "VBP": PRESENT, "VBZ": PRESENT}


def tense_of(clause: Token) -> str | None:
    """What "has happened" is past. A modal or an infinitive has no tense."""
    helpers = [*auxiliaries(clause), *filter(None, [copula_of(clause)])]
    marks = helpers + dependents(clause, "advmod", "discourse")
    if any(is_a(word, "future") for word in marks) or is_prospective(clause):
        return FUTURE
    if is_reported_future(clause):
        return FUTURE
    lead = first_conjunct(clause).word
    if has_label(lead, "xcomp") and lead.head != lead and is_among(lead.head, "fulfilment"):
        return tense_of(lead.head)
    if any(is_a(word, "past") for word in marks):
        return PAST
    # A copula may follow its predicate: "among them were two doctors".
    first = min(helpers if copula_of(clause) else [*helpers, clause])
    is_perfect = is_a(first, "perfect", "would") and not is_a(clause, "present_after_have")
    if first != clause and is_perfect and not has_would(clause):
        return PAST
    if is_imperative(clause):
        return None
    if first.tag_ or "VerbForm=Fin" not in first.morph:
        return TENSES.get(first.tag_)
    return PAST if "Tense=Past" in first.morph else PRESENT if "Tense=Pres" in first.morph else None


def is_prospective(verb: Token) -> bool:
    """As in "is going to buy", and in the headline "Acme to buy Beta"."""
    if not having(first := first_conjunct(verb).word, "mark", "to"):
        return False
    if first.head == first:
        return bool(dependents(first, "nsubj")) and outer_copula(first) is None
    is_ahead = has_label(first, "xcomp") and is_a(first.head, "prospective")
    return is_ahead and tense_of(first.head) != PAST


def is_question(clause: Token) -> bool:
    """With a question mark, or turned round as in "does it work"."""
    signs = members(clause, "question_marks")
    words = dependents(clause, "discourse", "aux", "cop", "advmod")
    marks = dependents(clause, "punct") + dependents(clause.head, "punct")
    words += [mark for mark in marks if clause_ended_by(mark) == clause]
    has_mark = any(sign in word.norm_ for word in words for sign in signs)
    is_second = clause.head != clause and has_label(clause, "conj", "parataxis")
    if is_second and has_question_form(clause):
        return has_mark or any(sign in clause.sent[-1].text for sign in signs)
    # In "It is late, is Ann coming?", the mark is for the last clause alone.
    later = dependents(clause, "conj", "parataxis")
    has_mark &= has_question_form(clause) or not any(map(has_question_form, later))
    return has_mark or (clause.head == clause and is_turned(clause))


def has_question_form(clause: Token) -> bool:
    """As in "is it late", "who pays", "what is the reason" and 你去吗."""
    is_asking = is_a(clause, "question_words") or having(clause, "nsubj", "question_words")
    has_particle = having(clause, "discourse", "question_marks") and dependents(clause, "nsubj")
    # Chinese leaves a question word where the answer would stand.
    parts = [] if is_inverting(clause) else dependents(clause, "obj", "obl", "advmod")
    has_blank = any(is_a(word, "question_words") for part in parts for word in part.subtree)
    return bool(is_asking or has_particle) or has_blank or is_turned(clause)


def clause_ended_by(mark: Token) -> Token:
    """The mark that ends a quotation is the quotation's, even if it hangs from "asked"."""
    for said in dependents(mark.head, "ccomp"):
        start = said.left_edge.i
        is_quoted = any(word.is_quote for word in said.doc[max(start - 1, 0) : start + 1])
        if is_quoted and said.right_edge.i + 1 == mark.i:
            return said
    return mark.head


def is_turned(clause: Token) -> bool:
    lefts = (word for word in clause.lefts if not has_label(word, "punct", "cc", "discourse"))
    first = next((word for word in lefts if not is_a(word, "question_words")), clause)
    nouns = dependents(clause, "nsubj", "expl")
    is_first = has_label(first, "aux", "cop") and bool(nouns) and first < nouns[0]
    return is_first and is_inverting(clause) and not having(clause, "cc", "nor")


def has_would(clause: Token) -> bool:
    """Not the "had" of "they'd done it"."""
    chain = sorted([*dependents(clause, "aux", "cop"), clause])
    pairs = zip(chain, [*chain[1:], clause], strict=True)
    found = having(clause, "aux", "would")
    return any(word in found and (word.is_alpha or then.tag_ != "VBN") for word, then in pairs)


def is_inference(clause: Token) -> bool:
    """As in "must have left" and "must be joking". What is past or under way is no order."""
    is_begun = having(clause, "aux", "perfect") or clause.tag_ == "VBG"
    return bool(is_begun and having(clause, "aux", "must"))


def is_reported_future(clause: Token) -> bool:
    """As in "said that it would sell"."""
    first = first_conjunct(clause).word
    is_said = first.dep_ == "ccomp" and is_among(first.head, "speech", "promising")
    is_plain = not (having(clause, "aux", "perfect") or has_condition(clause))
    return is_said and is_plain and has_would(first) and tense_of(first.head) == PAST


def is_inverting(word: Token) -> bool:
    """Whether its language puts an auxiliary first in a question."""
    return bool(members(word, "inverting"))


def is_imperative(verb: Token) -> bool:
    first = first_conjunct(verb).word
    words = [first, *dependents(first, "aux", "cop")]
    if any("Mood=Imp" in word.morph for word in words):
        return True
    # spaCy's English pipelines mark no mood.
    is_bare = min(words).tag_ == "VB" or (len(words) > 1 and is_a(words[1], "do"))
    return is_bare and first.head == first and not dependents(first, "nsubj", "expl", "mark")


def is_condition(clause: Token) -> bool:
    """With "if" and its kin, after "as long as" or "in the event", or as in "had I known"."""
    if has_label(clause, "acl", "ccomp") and is_conditional_phrase(clause.head):
        return clause.dep_ != "acl:relcl"
    is_turned = is_a(first := clause.left_edge, "inverting") and has_label(first, "aux", "cop")
    is_proviso = ends_phrase(clause.head, "provisos")
    marks = [mark for mark in having(clause, "mark", "conditions") if not is_over(mark)]
    is_marked = marks and not is_supposition(clause)
    if clause.head == clause:
        # It is an afterthought: "Unless you have a permit."
        return bool(is_marked)
    is_adverbial = has_label(clause, "advcl") and not is_asked(clause)
    return is_adverbial and bool(is_marked or is_turned or is_proviso)


def is_over(word: Token) -> bool:
    """As in "waited until it stopped" and "otherwise he gave no sign"."""
    verb = min([word.head, *dependents(word.head, "aux", "cop")])
    return is_a(word, "not_of_the_past") and verb.tag_ == "VBD"


def is_asked(clause: Token) -> bool:
    """As in "asked Ann if it rained", wherever the tree has put it."""
    head = clause.head
    is_open = is_among(head, "inquiry") and not dependents(head, "ccomp", "xcomp")
    return is_open and clause > head and bool(having(clause, "mark", "whether"))


def is_conditional_phrase(word: Token) -> bool:
    if not has_label(word, "obl", "advmod", "advcl", "nmod") or dependents(word, "nsubj"):
        return False
    text = word.doc[word.left_edge.i : word.right_edge.i + 1].text.lower().strip(", ")
    return not is_over(word) and any(
        f"{text} ".startswith(f"{own} ") for own in members(word, "conditional_phrases")
    )


def has_condition(clause: Token) -> bool:
    """What holds "even if" something happens holds in any case."""
    owners = [clause, *dependents(clause, "advmod")]
    found = [c for owner in owners for c in dependents(owner, "advcl") if is_condition(c)]
    found += [w for w in clause.children if is_conditional_phrase(w) and not is_supposition(w)]
    firsts = (min(condition.left_edge, condition.head) for condition in found)
    return any(not is_a(first, "conceding") for first in firsts)


def shares_condition(clause: Token) -> bool:
    """As "you agree" does in "If you sign, the terms apply and you agree to them"."""
    first = clause.head
    has_own = any(map(is_condition, dependents(clause, "advcl")))
    is_joined = clause.dep_ == "conj" and having(clause, "cc", "and") and not has_own
    return bool(is_joined) and any(map(is_condition, first.lefts)) and has_condition(first)


def is_supposition(clause: Token) -> bool:
    """After "as if" or "in case". It is left open, and the clause above does not depend on it."""
    marks = (word.norm_ for mark in dependents(clause, "mark") for word in mark.subtree)
    return " ".join(marks) in members(clause, "suppositions")
