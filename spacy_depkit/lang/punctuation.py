"""Punctuation, whatever the language: its kinds, and the conventions that some treebanks follow."""

import re

from .rules import LETTER, Change, Rules, after, either

OPENING_MARKS = [*"([{（［｛「『《〈【„‚¿¡", "``"]
CLOSING_MARKS = [*")]}）］｝」』》〉】", "''"]
LEFT_QUOTES, RIGHT_QUOTES, STRAIGHT_QUOTES = "“‘«‹", "”’»›", "\"'"
TRAILING_MARKS = ",;.!?，；。！？؟،।"
# Unlike the period, these never end an abbreviation.
FINAL_MARKS = "。！？؟।"
# The marks of scripts from Armenian to Khmer, and the Latin ones that they stand for.
SCRIPT_MARKS = dict(zip("։۔।።။។؟،፣၊؛", "......?,,,;", strict=True))
SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹"
FOOTNOTE_START = rf"[\[{SUPERSCRIPTS}]"
FOOTNOTE = (
    r"\[(?:\d{1,3}(?:[-–,] ?\d{1,3})*|[a-z]|[a-z]+ (?:\d+|needed))\]"
    rf"|[{SUPERSCRIPTS}]+(?:[,˒⁻][{SUPERSCRIPTS}]+)*"
)
REPEATED_SYMBOL = either(*(re.escape(symbol) + "{2,}" for symbol in "*=_#$+<>~-,/\\^"))
RULE_LINE = r"[-=*~_+]{3,}|[-=]+>+|<+[-=]+"


def keep_stop_runs(rules: Rules) -> Rules:
    """Runs like "!!" and "?!" are one token, but take no period from an abbreviation."""
    run = r"[.!?]{2,}"
    abbreviated = rf"(?<=\.{LETTER})|{after(text[:-1] for text in rules.abbreviations)}"
    return (
        rules.splitting(prefix=run, suffix=run, infix=rf"[!?]{{2,}}(?={LETTER})")
        .keeping(suffix=rf"(?=\.(?:\.|[!?]+)$)(?:{abbreviated})")
        .splitting(suffix=r"(?<=\w\.)\.")
    )


def keep_symbol_runs(rules: Rules) -> Rules:
    """Runs like "====" and "-->" are one token."""
    run = rf"(?=[\W_]{{2}})(?:{RULE_LINE}|{REPEATED_SYMBOL})"
    # The tokenizer strips both ends at once, so a prefix must not stop short of an arrow's tip.
    return rules.splitting(prefix=rf"[-=]+>+|{run}", suffix=run, infix=r"-{2,}")


def split_abbreviations(rules: Rules) -> Rules:
    return rules.without_cases(rules.abbreviations).splitting(suffix=rf"(?<={LETTER})\.")


def split_in_other_scripts(rules: Rules) -> Rules:
    """spaCy's rules know neither the letters of Georgian, Gujarati and others, nor all marks."""
    return rules.splitting(suffix=rf"(?<=[\u0530-\u1cff])\.|[{''.join(SCRIPT_MARKS)}]")


def period_before(name: str, word: str, following: str) -> Change:
    """A period stays on a word that ends like `word` if the sentence seems to go on."""
    pattern = rf"\.(?={following})(?:{word})"
    return Change(name, lambda rules: rules.protecting(pattern), pattern)


def split_number_periods(rules: Rules) -> Rules:
    numbers = filter(re.compile(r"\d+\.").fullmatch, rules.special_cases)
    rules = rules.without_cases(numbers).keeping(suffix=r"\d+\.$")
    return rules.splitting(suffix=r"(?<=[\d%])\.")


def keep_ordinals(rules: Rules) -> Rules:
    """In "am 3. Mai 1990." only the short number keeps its period."""
    short_number = r"(?<![\d.,:]\d\.)(?<=\d\.)|(?<![\d.,:]\d\d\.)(?<=\d\d\.)"
    return split_number_periods(rules).protecting(rf"\.(?= \w)(?:{short_number})")


STOP_RUNS = Change("runs of stops", keep_stop_runs, r"[.!?]{2}")
SYMBOL_RUNS = Change("runs of symbols", keep_symbol_runs, r"[-*=_#$+<>~,/\\^]{2}")
ORDINALS = Change("ordinal numbers", keep_ordinals, r"[\d%]\.")
OTHER_SCRIPTS = Change("marks in other scripts", split_in_other_scripts, r"[\u0530-\u1cff]")
THOUSANDS = r"[ \xa0\u202f](?<=\d.)(?<!\d{4}.)(?=\d{3}(?!\d))"
# `re` has no class for lower case. These are the Latin, Greek and Cyrillic letters in wide use.
LOWER = "[a-zß-öø-ÿčěłőřśšşűżžά-ώа-џ]"
CONVENTIONS = [
    STOP_RUNS,
    SYMBOL_RUNS,
    Change("periods split from abbreviations", split_abbreviations, rf"{LETTER}\."),
    ORDINALS,
    Change("spaces in numbers", lambda rules: rules.protecting(THOUSANDS), THOUSANDS),
    period_before("periods before a comma", r"(?<=\w\.)", ","),
    period_before("ordinals before lower case", r"(?<=\d\.)", f" {LOWER}"),
    period_before("periods before lower case", rf"(?<={LETTER}\.)", f" {LOWER}"),
]
