"""Rules for English as Universal Dependencies tokenizes it, on top of spaCy's."""

# ruff: noqa: SIM905

from collections.abc import Iterable
from dataclasses import replace

from spacy.attrs import ORTH

from .punctuation import STOP_RUNS, SYMBOL_RUNS
from .rules import APOSTROPHE, LETTER, Change, Rules, after, either, one_of

HYPHENATED_PREFIXES = """
    anti arch bi bio co contra counter cross cyber de dis e eco electro ex extra geo hyper infra
    inter intra macro mega meta micro mid mini mis mono multi neo neuro non over pan para peri poly
    post pre pro proto pseudo psycho quasi re semi socio sub super supra trans tri ultra un under
    uni vice
""".split()
HYPHENATED_SUFFIXES = ["esque", "ish", "wise"]

# These are never words of their own, so the period is always theirs.
ABBREVIATIONS = """
    Adm Amb Assn Asst Attn Atty Ave Blvd Brig Capt Cdr Cmdr Col Corp Cpl Dept Det Dr Drs Eq Eqs Esq
    Fr Ft Gen Gov Govt Hon Hwy Inc Insp Intl Jr Lt Ltd Maj Mfg Mgr Mlle Mme Mr Mrs Ms Msgr Pfc Pres
    Prof Profs Pte Pvt Rd Rep Reps Rev Sen Sens Sgt Sr St Ste Sts Supt Tel Univ Tue Tues Thu Thur
    Thurs Fri approx appt assn avg cf dept eg esp etc excl govt ibid ie incl misc pp resp viz vs
""".split()
# These may also end a sentence as words or names, so they need a number after them.
BEFORE_NUMBERS = """
    apt art ca ch chap eq eqs est ex ext fig figs max min mon no nos nr op para paras pg pt ref refs
    rm sat sec sect sun tab tel ver vol vols wed
""".split()
# And these need the sentence to go on.
MEASURES = ["ft", "hr", "hrs", "lb", "lbs", "mo", "mos", "oz", "sq", "tbsp", "tsp", "yr", "yrs"]

CLITIC = rf"(?i:n{APOSTROPHE}t|{APOSTROPHE}(?:s|m|d|re|ve|ll))(?!{LETTER})"
FUSED = [("can", "not"), ("gon", "na"), ("wan", "na"), ("got", "ta"), ("out", "ta")]
# spaCy reads these as contractions that lack their apostrophe, or ("Wed.") as "We" and "d.".
NOT_CONTRACTIONS = ["id", "Id", "wed", "Wed", "Wed.", "wed."]

PHONE_NUMBER = r"\+?(?:\d{1,3}-)?(?:\d{3}[-/])?\d{3}-\d{4}|[xX]?\d-\d{4}|\d{5}-\d{4}"
NUMBER_GROUPS = r"[+xX]?\d+(?:-\d+){2,}"
UNITS = """
    am pm a.m. p.m. k m b bn mm hr hrs min mins sec secs yr yrs day days lb lbs oz ft hz p
""".split()


def skip_letters(rules: Rules) -> Rules:
    """Only for speed: of spaCy's affixes, none but a unit or a currency starts with a letter."""
    letter = r"(?<!\d)[A-Za-z]"
    return rules.keeping(prefix="[a-z]", suffix=letter, infix="[A-Za-z]")


def keep_hyphenated_affixes(rules: Rules) -> Rules:
    prefixed = rf"(?i:{after(HYPHENATED_PREFIXES)})(?<!-\w)(?<!-\w\w)(?<!-\w{{3}})(?<!-\w{{4}})"
    # "over-the-counter" and "pre-and post-war" have no prefixed word at that hyphen.
    stem = r"(?!(?i:the|and|or|to|of|a)\b)\w"
    suffix = rf"(?i:{one_of(HYPHENATED_SUFFIXES)})\b"
    hyphen = "[-\u2010\u2011]"
    return rules.keeping(infix=rf"(?={hyphen})(?:{prefixed}.{stem}|.{suffix})")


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
        .with_cases([("du", "n", "no"), ("Du", "n", "no"), ("a", "lot")])
        .splitting(suffix="(?<=[sS])ʼ", infix=rf"{clitic}|(?=[nNtT][aAoO])(?i:{fused})")
        .keeping(suffix=rf"(?<=\d0){APOSTROPHE}s")
    )


def keep_abbreviations(rules: Rules) -> Rules:
    spellings = {form for word in ABBREVIATIONS for form in (word, word[0].upper() + word[1:])}
    # Short words in capitals are more often acronyms: "MS", "COL".
    spellings |= {"CORP", "INC", "LTD", "PVT", "MR", "MRS", "PS"}
    before_number = (
        rf"(?=\s?[#§]?\d| [A-Z]\d| [IVX]{{2,}}\b)(?=\s)(?i:{after_period(BEFORE_NUMBERS)})"
    )
    reply = after_period(f"{verb} no" for verb in ("say", "says", "said", "is", "was", "voted"))
    measure = rf"(?=,| [a-z(]){after_period([*MEASURES, 'Mon', 'Wed', 'Sat', 'Sun'])}"
    return (
        rules.with_cases([f"{word}."] for word in sorted(spellings))
        .keeping(suffix=rf"(?<=\b{LETTER}\.{LETTER})\.$")
        .splitting(infix=rf"(?=\d)(?<=\.)(?i:{after_period([*BEFORE_NUMBERS, *ABBREVIATIONS])})")
        .gluing(rf"\.(?:{before_number}(?!{reply})|{measure}|(?<=\b[Ee]t al\.)(?!\.\.)(?![\w-]))")
    )


def after_period(words: Iterable[str]) -> str:
    return after(f"{word}." for word in words)


def keep_phone_numbers(rules: Rules) -> Rules:
    return rules.matching(either(PHONE_NUMBER, NUMBER_GROUPS))


def split_units(rules: Rules) -> Rules:
    return rules.splitting(suffix=rf"(?<=\d)(?<!{LETTER}\d)(?i:{one_of(UNITS)})")


def split_at_brackets(rules: Rules) -> Rules:
    """Brackets, quotes and commas separate words even where the space is missing."""
    return rules.splitting(
        infix=rf"""[()\[\]{{}}<>"“”;]|(?<={LETTER})[,:](?=\d)|(?<=\d),(?={LETTER})"""
    )


def keep_slashed_abbreviations(rules: Rules) -> Rules:
    """Single letters around a slash ("b/c") are one word, and "and/or" is three."""
    return (
        rules.without_cases(["and/or"])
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


ENGLISH = [
    Change("shortcuts", skip_letters),
    Change("contractions", split_contractions),
    Change("loose hyphens", split_loose_hyphens),
    Change("hyphenated prefixes", keep_hyphenated_affixes),
    Change("phone numbers", keep_phone_numbers),
    Change("units", split_units),
    Change("brackets", split_at_brackets),
    Change("slashes", keep_slashed_abbreviations),
    Change("abbreviations", keep_abbreviations),
    STOP_RUNS,
    SYMBOL_RUNS,
]
