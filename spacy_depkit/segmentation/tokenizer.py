"""spaCy's rule tokenizer, with the little that its rules cannot express."""

import re
from collections.abc import Callable, Iterable
from typing import Any

import srsly
from spacy.attrs import IS_SPACE
from spacy.language import Language
from spacy.tokenizer import Tokenizer
from spacy.tokens import Doc
from spacy.util import compile_infix_regex, compile_prefix_regex, compile_suffix_regex, registry
from spacy.vocab import Vocab

from ..lang.rules import MASK, Rules
from .masking import cut_like, cuts_in_runs, is_space, regularize, spaced_at

NAME = "spacy-depkit.Tokenizer.v1"
LANGUAGE_DEFAULT = "spacy-depkit.DefaultTokenizer.v1"
PROTECTED_KEY = "glue"
# Only a run of one mark makes a longer suffix.
MAX_SUFFIX = 60


class TreebankTokenizer(Tokenizer):
    """Applies the rules to a masked copy of the text.

    spaCy's rules see nothing beyond the nearest whitespace. `protected` sees the whole text, and
    matches single characters that stay in their word, like the period of "No. 2".
    """

    protected: re.Pattern[str] | None = None

    def __init__(self, vocab: Vocab, *args: Any, **kwargs: Any) -> None:
        if vocab.lex_attr_getters.get(IS_SPACE) is not is_space:  # type: ignore[attr-defined]
            vocab.add_flag(is_space, IS_SPACE)
        super().__init__(vocab, *args, **kwargs)

    def __call__(self, text: str) -> Doc:
        masked = self.mask(text)
        if cuts := cuts_in_runs(masked):
            masked = spaced_at(masked, cuts)
        doc = super().__call__(masked)
        return doc if masked == text else cut_like(doc, text, cuts)

    def find_suffix(self, string: str) -> int:
        """A search from the start of a long word would try every run in it to its end."""
        if len(string) <= 2 * MAX_SUFFIX:
            return super().find_suffix(string)
        for width in (MAX_SUFFIX, len(string)):
            if (length := super().find_suffix(string[-width:])) < width - MAX_SUFFIX // 2:
                break
        return length

    def mask(self, text: str) -> str:
        return self.protected.sub(MASK, regularize(text)) if self.protected else regularize(text)

    def explain(self, text: str) -> list[tuple[str, str]]:
        """The rule behind each token, which is spelled as in the masked text."""
        return super().explain(self.mask(text))

    def __reduce__(self) -> tuple:
        return *super().__reduce__()[:2], {"protected": self.protected}

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        fields = srsly.msgpack_loads(super().to_bytes(exclude=exclude))
        return srsly.msgpack_dumps(
            fields | {PROTECTED_KEY: self.protected and self.protected.pattern}
        )

    def from_bytes(self, bytes_data: bytes, *, exclude: Iterable[str] = ()) -> "TreebankTokenizer":
        protected = srsly.msgpack_loads(bytes_data).get(PROTECTED_KEY)
        self.protected = re.compile(protected) if protected else None
        return super().from_bytes(bytes_data, exclude=exclude)


def rules_of(tokenizer: Any) -> Rules | None:
    """None unless it is a rule tokenizer whose affixes are plain regular expressions."""
    if type(tokenizer) not in (Tokenizer, TreebankTokenizer):
        return None
    methods = tokenizer.prefix_search, tokenizer.suffix_search, tokenizer.infix_finditer
    regexes = [getattr(method, "__self__", method) for method in (*methods, tokenizer.url_match)]
    regexes.append(getattr(tokenizer, "protected", None))
    if any(regex and getattr(regex, "flags", None) != re.UNICODE for regex in regexes):
        return None
    prefix, suffix, infix, url, protected = (regex.pattern if regex else "" for regex in regexes)
    cases = dict(tokenizer.rules)
    return Rules(cases, prefix, suffix, infix, url, protected, tokenizer.token_match)


def build_tokenizer(rules: Rules, vocab: Vocab) -> TreebankTokenizer:
    tokenizer = TreebankTokenizer(
        vocab,
        rules.special_cases,
        re.compile(rules.prefix).search if rules.prefix else None,
        re.compile(rules.suffix).search if rules.suffix else None,
        re.compile(rules.infix).finditer if rules.infix else None,
        rules.token_match,
        re.compile(rules.url).match if rules.url else None,
    )
    tokenizer.protected = re.compile(rules.protected) if rules.protected else None
    return tokenizer


@registry.tokenizers(NAME)
def create_tokenizer() -> Callable[[Language], Tokenizer]:
    """It has the language's default rules until a saved pipeline's are read."""

    def tokenizer_factory(nlp: Language) -> Tokenizer:
        defaults = nlp.Defaults
        return TreebankTokenizer(
            nlp.vocab,
            defaults.tokenizer_exceptions,
            compile_prefix_regex(defaults.prefixes).search if defaults.prefixes else None,
            compile_suffix_regex(defaults.suffixes).search if defaults.suffixes else None,
            compile_infix_regex(defaults.infixes).finditer if defaults.infixes else None,
            defaults.token_match,
            defaults.url_match,
        )

    return tokenizer_factory


@registry.tokenizers(LANGUAGE_DEFAULT)
def create_default_tokenizer() -> Callable[[Language], Callable[[str], Doc]]:
    """Whichever tokenizer the language has, so that one complete config serves any language."""

    def tokenizer_factory(nlp: Language) -> Callable[[str], Doc]:
        block = {"tokenizer": nlp.default_config["nlp"]["tokenizer"]}
        return registry.resolve(block)["tokenizer"](nlp)

    return tokenizer_factory
