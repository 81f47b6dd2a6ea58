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

from .stand_in import GLUE, cut_like, cuts_in_runs, is_space, regularize, spaced_at

NAME = "spacy-depkit.Tokenizer.v1"
LANGUAGE_DEFAULT = "spacy-depkit.DefaultTokenizer.v1"
# Only a run of one mark makes a longer suffix.
MAX_SUFFIX = 60


class TreebankTokenizer(Tokenizer):
    """Applies the rules to a regular stand-in for the text.

    spaCy's rules see nothing beyond the nearest whitespace. `glue` sees the whole text, and
    matches single characters that stay in their word, like the period of "No. 2".
    """

    glue: re.Pattern[str] | None = None

    def __init__(self, vocab: Vocab, *args: Any, **kwargs: Any) -> None:
        if vocab.lex_attr_getters.get(IS_SPACE) is not is_space:  # type: ignore[attr-defined]
            vocab.add_flag(is_space, IS_SPACE)
        super().__init__(vocab, *args, **kwargs)

    def __call__(self, text: str) -> Doc:
        stand_in = self.stand_in(text)
        if cuts := cuts_in_runs(stand_in):
            stand_in = spaced_at(stand_in, cuts)
        doc = super().__call__(stand_in)
        return doc if stand_in == text else cut_like(doc, text, cuts)

    def find_suffix(self, string: str) -> int:
        """A search from the start of a long word would try every run in it to its end."""
        if len(string) <= 2 * MAX_SUFFIX:
            return super().find_suffix(string)
        for width in (MAX_SUFFIX, len(string)):
            if (length := super().find_suffix(string[-width:])) < width - MAX_SUFFIX // 2:
                break
        return length

    def stand_in(self, text: str) -> str:
        return self.glue.sub(GLUE, regularize(text)) if self.glue else regularize(text)

    def explain(self, text: str) -> list[tuple[str, str]]:
        """The rule behind each token, which is spelled as in the stand-in."""
        return super().explain(self.stand_in(text))

    def __reduce__(self) -> tuple:
        return *super().__reduce__()[:2], {"glue": self.glue}

    def to_bytes(self, *, exclude: Iterable[str] = ()) -> bytes:
        fields = srsly.msgpack_loads(super().to_bytes(exclude=exclude))
        return srsly.msgpack_dumps(fields | {"glue": self.glue and self.glue.pattern})

    def from_bytes(self, bytes_data: bytes, *, exclude: Iterable[str] = ()) -> "TreebankTokenizer":
        glue = srsly.msgpack_loads(bytes_data).get("glue")
        self.glue = re.compile(glue) if glue else None
        return super().from_bytes(bytes_data, exclude=exclude)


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
