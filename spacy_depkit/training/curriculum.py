"""Streams a teacher's shards as Examples, a few shards at a time and mixed with gold ones."""

import copy
import math
import random
from collections import Counter
from collections.abc import Sequence
from itertools import chain
from pathlib import Path

from spacy.language import Language
from spacy.training import Example
from spacy.vocab import Vocab

from ..formats.reader import stream_conllu
from ..formats.sentence import EMPTY, Sentence
from ..formats.writer import UNKNOWN_UPOS
from ..util.errors import DepkitError
from ..util.terminal import tell
from .restyling import restyled_examples

# An epoch is read in parts of about this many words, and only one part is in memory.
PART_WORDS = 250_000
STOCK_TOKENS = 0.05
SAMPLED_SHARDS = 10
MAX_COUNTED_FORMS = 500_000


class Curriculum:
    """Gold Examples are repeated until they make up `gold_share` of the words."""

    def __init__(self, shards: Sequence[Path], gold_share: float) -> None:
        self.shards, self.gold_share = list(shards), gold_share
        self.forms: Counter[str] = Counter()
        self.n_words = n_arcs = 0
        for shard in shards:
            rows = [line.split("\t") for line in read_lines(shard)]
            words = [row for row in rows if row[0].isdigit()]
            self.n_words += len(words)
            n_arcs += sum(word[6] != EMPTY for word in words)
            self.forms.update(word[1] for word in words)
            if len(self.forms) > MAX_COUNTED_FORMS:
                self.forms = Counter(dict(self.forms.most_common(MAX_COUNTED_FORMS // 2)))
        if not n_arcs:
            cause = "no arc reached --min-confidence" if self.n_words else "it has no words"
            raise DepkitError(f"There is nothing to learn from the unlabelled text: {cause}.")
        tell(f"Learning from {n_arcs} of the unlabelled text's {self.n_words} arcs.")
        self.n_parts = min(math.ceil(self.n_words / PART_WORDS), len(self.shards))

    def sample(self) -> list[Sentence]:
        """From all over the text, to show which labels, tags and lemmas the teacher gives."""
        stride = math.ceil(len(self.shards) / SAMPLED_SHARDS)
        return list(chain.from_iterable(map(read_shard, self.shards[::stride])))

    def words_by_frequency(self, gold: Sequence[Sentence]) -> list[str]:
        counts = self.forms + Counter(form for sentence in gold for form in sentence.forms * 2)
        return [form for form, _ in counts.most_common()]

    def part(self, nlp: Language, gold: Sequence[Example], number: int) -> list[Example]:
        epoch, place = divmod(number, self.n_parts)
        shards = random.Random(epoch).sample(self.shards, len(self.shards))[place :: self.n_parts]
        scratch = with_scratch_vocab(nlp)
        taught = [
            e for s in shards for e in restyled_examples(scratch, read_shard(s), STOCK_TOKENS)
        ]
        wanted = self.n_words * self.gold_share / (1 - self.gold_share)
        count = math.ceil(len(gold) * max(1, wanted / sum(map(len, gold))) / self.n_parts)
        shuffled = random.Random(0).sample(gold, len(gold))
        mixed = taught + [shuffled[(number * count + i) % len(gold)] for i in range(count)]
        random.shuffle(mixed)
        return mixed


def read_lines(shard: Path) -> list[str]:
    return shard.read_bytes().decode().split("\n")


def read_shard(shard: Path) -> list[Sentence]:
    sentences = [s for s in stream_conllu(read_lines(shard), str(shard)) if s.words]
    words = [word for sentence in sentences for word in sentence.words]
    # That is what a teacher writes that has no tagger.
    if all(word["upos"] == UNKNOWN_UPOS for word in words):
        for word in words:
            word["upos"] = EMPTY
    return sentences


def with_scratch_vocab(nlp: Language) -> Language:
    """The pipeline's own Vocab would keep every word of the text, and be saved with them."""
    scratch = copy.copy(nlp)
    scratch.vocab = Vocab(nlp.vocab.lex_attr_getters, lookups=nlp.vocab.lookups)  # type: ignore[attr-defined]
    scratch.vocab.vectors = nlp.vocab.vectors
    return scratch
