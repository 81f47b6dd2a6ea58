"""Rules for English as Universal Dependencies tokenizes it, on top of spaCy's."""

# ruff: noqa: SIM905

import re
from collections.abc import Iterable
from dataclasses import replace

from spacy.attrs import ORTH

from ..punctuation import FOOTNOTE, FOOTNOTE_START, STOP_RUNS, SYMBOL_RUNS
from ..rules import APOSTROPHE, LETTER, Change, Rules, after, either, one_of
from .abbreviations import ABBREVIATIONS, BEFORE_NUMBERS, IN_CAPITALS, INSIDE_SENTENCES
from .clitics import CLITIC

HYPHEN = "[-\u2010\u2011]"
HYPHENATED_PREFIXES = """
    anti arch bi bio co contra counter cross cyber de dis e eco electro ex extra geo hyper infra
    inter intra macro mega meta micro mid mini mis mono multi neo neuro non over pan para peri poly
    post pre pro proto pseudo psycho quasi re semi socio sub super supra trans tri ultra un under
    uni vice
""".split()
HYPHENATED_SUFFIXES = ["esque", "ish", "wise"]

FUSED = [("can", "not"), ("gon", "na"), ("wan", "na"), ("got", "ta"), ("out", "ta")]
# spaCy reads these as contractions that lack their apostrophe, or ("Wed.") as "We" and "d.".
NOT_CONTRACTIONS = ["id", "Id", "wed", "Wed", "Wed.", "wed."]

NO_VOWEL, SHORT_WORD = (
    f"(?:{either(*(rf'(?<=[ (]{letter}{{{n}}}[.])' for n in range(2, 6)))})"
    for letter in ("[B-DF-HJ-NP-TV-XZb-df-hj-np-tv-xz]", "[A-Za-z]")
)

UNITS = """
    am pm a.m. p.m. k m b bn mm hr hrs min mins sec secs yr yrs day days lb lbs oz ft hz p
""".split()


def keep_hyphenated_affixes(rules: Rules) -> Rules:
    # The "over" of "take-over-bid" is no prefix.
    prefixed = rf"(?i:{after(HYPHENATED_PREFIXES)})(?<!-\w)(?<!-\w\w)(?<!-\w{{3}})(?<!-\w{{4}})"
    # "over-the-counter" and "pre-and post-war" have no prefixed word at that hyphen.
    stem = r"(?!(?i:the|and|or|to|of|a)\b)\w"
    suffix = rf"(?i:{one_of(HYPHENATED_SUFFIXES)})\b"
    return rules.keeping(infix=rf"(?={HYPHEN})(?:{prefixed}.{stem}|.{suffix})")


def split_contractions(rules: Rules) -> Rules:
    # As infixes, clitics are also found before other infixes, as in "don't/won't".
    clitic = rf"(?=[nN'’])(?<={LETTER})(?={CLITIC})"
    fused = either(*(rf"(?<=\b{first})(?={second}\b)" for first, second in FUSED))
    # Special cases give the norms ("CA" is "can"), and find "DONT".
    capitals = {
        text.upper(): [{**token, ORTH: token[ORTH].upper()} for token in case]
        for text, case in rules.special_cases.items()
        if len(case) == 2 and text.endswith(("nt", "n't", "n’t")) and ORTH in case[0]
    }
    rules = replace(rules, special_cases={**capitals, **rules.special_cases})
    return (
        rules.without_cases(NOT_CONTRACTIONS)
        .with_cases(
            [("du", "n", "no"), ("Du", "n", "no"), ("a", "lot"), ("'T", "is"), ("'t", "is")]
        )
        .splitting(
            suffix=rf"(?<=[sS])ʼ|(?<={LETTER}{APOSTROPHE}[STMD])\.",
            infix=rf"{clitic}|(?=[nNtT][aAoO])(?i:{fused})",
        )
        .keeping(suffix=rf"(?<=\d0){APOSTROPHE}s")
    )


def keep_abbreviations(rules: Rules) -> Rules:
    spellings = {form for word in ABBREVIATIONS for form in (word, word[0].upper() + word[1:])}
    spellings |= set(IN_CAPITALS)
    missing = {f"{word}." for word in spellings} - set(rules.special_cases)
    numbered = after_period([*BEFORE_NUMBERS, *ABBREVIATIONS])
    return (
        rules.with_cases([text] for text in sorted(missing))
        .keeping(suffix=rf"(?<=\b{LETTER}\.{LETTER})\.$")
        .splitting(infix=rf"(?=\d)(?<=\.)(?i:{numbered})")
    )


def keep_abbreviations_in_context(rules: Rules) -> Rules:
    number = r"\s(?:[#§A-Z]?\d|[IVX]{2,}\b)"
    reply = after_period(f"{verb} no" for verb in ("say", "says", "said", "vote", "voted"))
    periods = either(
        rf"(?={number})(?i:{after_period(BEFORE_NUMBERS)})(?!{reply})",
        rf"(?=[,;:)?!]| [a-z(\d]|\.(?!\.)){after_period(INSIDE_SENTENCES)}",
        r"(?<=\bet\sal\.)(?![\w-]|\.\.)",
        # A rare one shows by having no vowel, or by the comma after it.
        rf"(?= [a-z\d]){NO_VOWEL}(?<![A-Z]{{2}}\.)(?<!(?i:thx|hmm|btw|pls)\.)",
        rf"(?=[,;] ){SHORT_WORD}",
    )
    return rules.protecting(rf"\.(?:{periods})")


def after_period(words: Iterable[str]) -> str:
    return after(f"{word}." for word in words)


def keep_phone_numbers(rules: Rules) -> Rules:
    """Also dates and ZIP codes, but not ranges like "500-1000" and "1914-1918"."""
    in_three_groups = either(r"-\d+-\d", *(rf"(?<=\d-\d{{{n}}})-\d" for n in range(1, 5)))
    round_range = r"(?<=0)-\d{3}0"
    first_group = r"(?<=\b\d)|(?<=\b[xX]\d)|(?<=\b\d{3})|(?<=\b\d{5})"
    local = rf"(?!{round_range})(?:{first_group})-\d{{4}}\b"
    return rules.keeping(infix=rf"(?=-)(?<=\d)(?:{in_three_groups}|{local})")


def keep_addresses(rules: Rules) -> Rules:
    """Hashtags, file names and e-mail addresses stay whole, but end at a quote or bracket."""
    extension = r"\.(?i:com|org|net|docx?|pdf|xlsx?)\b"
    return rules.without_urls(r'.*["<>]').keeping(
        prefix="#[a-z]{3}|#[A-Z][a-z]{2}", infix=rf"\.+@|{extension}"
    )


def split_units(rules: Rules) -> Rules:
    """The "M" of "5M" is one, and that of "M2M" is not."""
    in_code = either(*(rf"(?<={LETTER}\d{{{n}}})" for n in range(1, 5)))
    units = rf"(?<=\d)(?i:{one_of(UNITS)})"
    return rules.splitting(suffix=units).keeping(suffix=rf"(?=\w)(?:{in_code})")


def split_at_brackets(rules: Rules) -> Rules:
    """Brackets, quotes and commas separate words even where the space is missing."""
    return rules.without_cases(["):"]).splitting(
        infix=rf"""[()\[\]{{}}<>"“”;]|(?<={LETTER})[,:](?=\d)|(?<=\d),(?={LETTER})"""
    )


def keep_slashed_abbreviations(rules: Rules) -> Rules:
    """Single letters around a slash ("b/c") are one word, and "and/or" is three."""
    return (
        rules.without_cases(["and/or"])
        .with_cases([["w/"], ["W/"], ["w/out"]])
        .keeping(infix=rf"(?<=^{LETTER})/{LETTER}$")
        .splitting(suffix=rf"(?<={LETTER}{{2}})/")
    )


def split_loose_hyphens(rules: Rules) -> Rules:
    """A hyphen at the edge of a word, or between a word and a number, is a token."""
    return rules.splitting(
        prefix=rf"-(?={LETTER})|~(?=\w)",
        suffix=r"(?<=\w)-",
        infix=rf"(?<={LETTER})-(?=\d)|(?<={LETTER}\.)-(?={LETTER})",
    )


def split_dashes(rules: Rules) -> Rules:
    """An infix would leave the "%" of "5%—a" on its number, so there the text is cut first."""
    after_mark = r"[—–―](?:(?<=[^\w\s—–―].)|(?=[^\w\s—–―]))[—–―]*"
    return rules.splitting(infix="[—–―]+").keeping_whole(after_mark)


def split_mathematics(rules: Rules) -> Rules:
    """Operators are tokens, and a variable's period is the sentence's."""
    operator = "[\u2190-\u22ff\u2a00-\u2aff±×÷]"
    rules = rules.without_cases(["k.", "x.", "y.", "z."])
    return rules.splitting(prefix=operator, suffix=operator, infix=operator)


def keep_list_markers(rules: Rules) -> Rules:
    """ "2." and "(a)" are one token where they begin a line, unless it may just be wrapped."""
    markers = [rf"{own}(?= +[^\s.])" for own in (r"\d{1,2}\.", r"\(?(?:[a-zA-Z]|[ivx]{2,4})\)")]
    before_another = either(*(rf"{marker}(?=.*\n({marker}))" for marker in markers))
    after_stop = r"\A|(?<=[\n:;.!?]\n)|(?<=[\n:;.!?]\r\n)"
    return rules.keeping_whole(
        rf"(?m:^)(?:{before_another}|(?:{after_stop})(?:{either(*markers)}))"
    )


def split_at_stops(rules: Rules) -> Rules:
    """A sentence's last mark is a token after any word, and where the next one follows at once."""
    after_capital = r"(?<=[\d&/][A-Z])|(?<=[a-z][A-Z])"
    runs_on = rf"(?<=[\w)”])[!?]+(?={LETTER})|(?<=[\d%)”])\.(?=[A-Z][a-z]|[AI]$)"
    return rules.splitting(suffix=rf"(?:{after_capital}|(?<=[€$£¥°+#*™®]))\.", infix=runs_on)


def keep_footnotes(rules: Rules) -> Rules:
    """A mark after a word or its punctuation, but not the index in "a[1]" or the power in "m²"."""
    follows = rf"(?<=.[.,;:!?\"”’)\]]{FOOTNOTE_START})|(?<={LETTER}{{4}}\[)"
    return rules.keeping_whole(rf"(?={FOOTNOTE_START})(?=.(?:{follows}))(?:{FOOTNOTE})")


def skip_letters(rules: Rules) -> Rules:
    """Only for speed: most words have no affix, and most letters cannot start one."""
    plain_word = re.compile(rf"(?!(?i:{one_of(map(''.join, FUSED))})$)[A-Za-z]+$")
    second_words = rf"(?i:n{APOSTROPHE}t|{one_of(second for _, second in FUSED)}\b)"
    return (
        replace(rules, token_match=rules.token_match or plain_word.match)
        .without_urls("[^.]*$")
        .keeping(suffix=r"(?<!\d)[A-Za-z]|$", infix=rf"(?<![\W\d])(?!{second_words})[A-Za-z]|$")
    )


TOKEN_RULES = [
    Change("contractions", split_contractions),
    Change("loose hyphens", split_loose_hyphens, "[-~]"),
    Change("hyphenated prefixes", keep_hyphenated_affixes, HYPHEN),
    Change("phone numbers", keep_phone_numbers, r"\d-"),
    Change("addresses", keep_addresses),
    Change("units", split_units, rf"\d{LETTER}"),
    Change("brackets", split_at_brackets),
    Change("slashes", keep_slashed_abbreviations, "/"),
    Change("abbreviations", keep_abbreviations),
    Change("abbreviations in context", keep_abbreviations_in_context),
    Change("dashes", split_dashes, "[—–―]"),
    Change("mathematics", split_mathematics),
    Change("list markers", keep_list_markers),
    Change("stops", split_at_stops),
    Change("footnotes", keep_footnotes, FOOTNOTE_START),
    STOP_RUNS,
    SYMBOL_RUNS,
    Change("shortcuts", skip_letters),
]
