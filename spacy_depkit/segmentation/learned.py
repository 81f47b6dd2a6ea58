"""The tokenizer for where rules fail: a model says at which characters words start."""

import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Any

import numpy as np
from spacy.language import Language
from spacy.tokens import Doc
from spacy.util import registry
from spacy.vocab import Vocab
from thinc.api import Model

from ..annotations.cuts import store_cut_doubts
from ..models.encoders.characters import (
    CONTINUES_WORD,
    STARTS_MULTIWORD,
    STARTS_WORD,
    Characters,
    CharacterTagger,
)
from ..models.files import model_from_files, model_to_files
from ..models.packing import set_product_bits
from ..models.softmax import softmax
from ..util.arrays import Floats
from ..util.errors import DepkitError
from ..util.saving import Files, Saveable
from .characters import Conventions, Text, read_text
from .masking import use_separators
from .multiword import Expansions, mark_words

NAME = "spacy-depkit.Segmenter.v1"


@registry.tokenizers(NAME)
def create_segmenter(
    width: int, depth: int, embed_width: int, embed_rows: int, encoder: Model | None = None
) -> Callable[[Language], "Segmenter"]:
    """The sizes are as in BiLSTMTok2Vec. `encoder` is a TransformerTok2Vec, to read beside them."""
    model = CharacterTagger(width, depth, embed_width, embed_rows, encoder and encoder.layers[0])
    set_product_bits(model, 8)
    return lambda nlp: Segmenter(nlp.vocab, model)


class Segmenter(Saveable):
    """Several treebanks can share the model, which knows each by its name."""

    name, knows_its_doubts = "tokenizer", True

    def __init__(self, vocab: Vocab, model: Model) -> None:
        use_separators(vocab)
        self.vocab, self.model = vocab, model
        self.treebank, self.conventions, self.expansions = "", Conventions(), Expansions()

    def read(self, text: str) -> Text:
        return read_text(text, self.vocab.lang, self.conventions)

    def as_input(self, texts: Sequence[Text]) -> Characters:
        return Characters(
            "".join(text.plain for text in texts),
            np.concatenate([text.follows_space for text in texts]),
            np.concatenate([text.kinds for text in texts]),
            np.concatenate([text.lengths for text in texts]),
            zlib.crc32(self.treebank.encode()),
        )

    def __call__(self, text: str) -> Doc:
        if not self.model.get_ref("embed").has_param("E"):
            raise DepkitError("The segmenter is not trained. `depkit train` trains it.")
        read = self.read(text)
        if not len(read.offsets):
            return Doc(self.vocab, *with_whitespace(text, [], [])[:2])
        scores = self.model.predict(self.as_input([read])).astype(np.float64)
        scores[:, CONTINUES_WORD] -= read.start_bias
        return self._decode(text, read, softmax(scores))

    def pipe(self, texts: Iterable[str], batch_size: int = 1000) -> Iterator[Doc]:
        return map(self, texts)

    def _decode(self, text: str, read: Text, probabilities: Floats) -> Doc:
        goes_on = probabilities[:, CONTINUES_WORD]
        firsts = np.flatnonzero(goes_on < 0.5)
        lasts = np.append(firsts[1:], len(goes_on)) - 1
        edges = read.offsets[firsts].tolist(), (read.offsets[lasts] + 1).tolist()
        words, spaces, places = with_whitespace(text, *edges)
        doc = Doc(self.vocab, words, spaces)
        # A word is right if so are its start, its inside and the next one's start.
        sure = np.multiply.reduceat(np.maximum(goes_on, 1 - goes_on), firsts)
        sure[:-1] *= 1 - goes_on[firsts[1:]]
        expansions = self.expansions.of_tokens(doc) if self.expansions else []
        for word, i in enumerate(places if expansions else ()):
            if expansions[i].words:
                single, several = probabilities[firsts[word], [STARTS_WORD, STARTS_MULTIWORD]]
                sure[word] *= max(single, several) / (single + several)
                if several > single:
                    mark_words(doc, i, expansions[i])
        doubts = np.zeros(len(doc))
        doubts[places] = 1 - sure
        store_cut_doubts(doc, doubts)
        return doc

    def get_state(self) -> tuple[dict[str, Any], Files]:
        settings = {"treebank": self.treebank, "conventions": self.conventions}
        return settings | {"expansions": self.expansions.get_state()}, model_to_files(self.model)

    def set_state(self, settings: dict[str, Any], files: Files) -> None:
        self.treebank, self.conventions = (
            settings["treebank"],
            Conventions(*settings["conventions"]),
        )
        self.expansions = Expansions(*settings["expansions"])
        model_from_files(self.model, files)


def with_whitespace(
    text: str, starts: Sequence[int], ends: Sequence[int]
) -> tuple[list[str], list[bool], list[int]]:
    """All tokens and their spaces, as spaCy lays out whitespace, and the words' places."""
    words: list[str] = []
    spaces, places, covered = [], [], 0
    for start, end in zip(starts, ends, strict=True):
        if covered < start:
            words.append(text[covered:start])
            spaces.append(False)
        places.append(len(words))
        words.append(text[start:end])
        spaces.append(text[end : end + 1] == " ")
        covered = end + spaces[-1]
    if covered < len(text):
        words.append(text[covered:])
        spaces.append(False)
    return words, spaces, places
