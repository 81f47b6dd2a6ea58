"""spaCy's rule tokenizer, with the little that its rules cannot express."""

import re
from collections.abc import Callable, Iterable
from typing import Any

import srsly
from spacy.language import Language
from spacy.tokenizer import Tokenizer
from spacy.tokens import Doc
from spacy.util import compile_infix_regex, compile_prefix_regex, compile_suffix_regex, registry
from spacy.vocab import Vocab

from ..annotations.cuts import store_cut_doubts
from ..lang.rules import MASK, Rules
from .cut_doubts import CutDoubts
from .masking import (
    cut_like,
    mask_whole,
    regularize,
    spaced_at,
    use_separators,
)
from .multiword import Expansions, mark_words
from .whole_spans import whole_spans

NAME = "spacy-depkit.Tokenizer.v1"
LANGUAGE_DEFAULT = "spacy-depkit.DefaultTokenizer.v1"
PROTECTED_KEY = "glue"
# Only a run of one mark makes a longer suffix.
MAX_SUFFIX = 60


class TreebankTokenizer(Tokenizer):
    """Applies the rules to a masked copy of the text.

    spaCy's rules see nothing beyond the nearest whitespace, but two patterns see the whole text.
    `protected` matches single characters that stay in their word, like the period of "No. 2", and
    `whole` matches tokens.
    """

    protected: re.Pattern[str] | None = None
    whole: re.Pattern[str] | None = None
    expansions = Expansions()
    doubts = CutDoubts()

    def __init__(self, vocab: Vocab, *args: Any, **kwargs: Any) -> None:
        use_separators(vocab)
        super().__init__(vocab, *args, **kwargs)

    def __call__(self, text: str) -> Doc:
        masked, cuts = self.mask(text)
        doc = super().__call__(masked)
        if masked != text:
            doc = cut_like(doc, text, cuts)
        doubts = self.doubts(doc) if self.knows_its_doubts else None
        for i, expansion in enumerate(self.expansions.of_tokens(doc) if self.expansions else ()):
            if expansion.share > 0.5:
                mark_words(doc, i, expansion)
            if expansion.share and doubts is not None:
                doubts[i] = max(doubts[i], min(expansion.share, 1 - expansion.share))
        if doubts is not None and doubts.any():
            store_cut_doubts(doc, doubts)
        return doc

    @property
    def knows_its_doubts(self) -> bool:
        return bool(self.doubts.rates)

    def find_suffix(self, string: str) -> int:
        """A search from the start of a long word would try every run in it to its end."""
        if len(string) <= 2 * MAX_SUFFIX:
            return super().find_suffix(string)
        for width in (MAX_SUFFIX, len(string)):
            if (length := super().find_suffix(string[-width:])) < width - MAX_SUFFIX // 2:
                break
        return length

    def mask(self, text: str) -> tuple[str, list[int]]:
        """What the rules read, and the places in the text at which it has a space put in."""
        text = regularize(text)
        spans = whole_spans(text, self.whole)
        text, cuts = mask_whole(self.protected.sub(MASK, text) if self.protected else text, spans)
        return spaced_at(text, cuts) if cuts else text, cuts

    def explain(self, text: str) -> list[tuple[str, str]]:
        """The rule behind each token, which is spelled as in the masked text."""
        return super().explain(self.mask(text)[0])

    def __reduce__(self) -> tuple:
        return *super().__reduce__()[:2], vars(self)

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        own = {
            PROTECTED_KEY: self.protected and self.protected.pattern,
            "whole": self.whole and self.whole.pattern,
            "expansions": self.expansions.get_state(),
            "doubts": self.doubts.get_state(),
        }
        return srsly.msgpack_dumps(srsly.msgpack_loads(super().to_bytes(exclude=exclude)) | own)

    def from_bytes(self, bytes_data: bytes, *, exclude: Iterable[str] = ()) -> "TreebankTokenizer":
        fields = srsly.msgpack_loads(bytes_data)
        self.protected, self.whole = map(compiled, map(fields.get, (PROTECTED_KEY, "whole")))
        self.expansions = Expansions(*fields.get("expansions", ()))
        self.doubts = CutDoubts(fields.get("doubts", ()))
        return super().from_bytes(bytes_data, exclude=exclude)


def compiled(pattern: str | None) -> re.Pattern[str] | None:
    return re.compile(pattern) if pattern else None


def rules_of(tokenizer: Any) -> Rules | None:
    """None unless it is a rule tokenizer whose affixes are plain regular expressions."""
    if type(tokenizer) not in (Tokenizer, TreebankTokenizer):
        return None
    methods = tokenizer.prefix_search, tokenizer.suffix_search, tokenizer.infix_finditer
    regexes = [getattr(method, "__self__", method) for method in (*methods, tokenizer.url_match)]
    regexes += [getattr(tokenizer, name, None) for name in ("protected", "whole")]
    if any(regex and getattr(regex, "flags", None) != re.UNICODE for regex in regexes):
        return None
    prefix, suffix, infix, url, protected, whole = (own.pattern if own else "" for own in regexes)
    cases = dict(tokenizer.rules)
    return Rules(cases, prefix, suffix, infix, url, protected, whole, tokenizer.token_match)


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
    tokenizer.protected, tokenizer.whole = compiled(rules.protected), compiled(rules.whole)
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
