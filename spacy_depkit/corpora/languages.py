"""Says when much of the input is in a language that the pipeline is not for."""

from collections import Counter
from collections.abc import Iterable, Iterator

from ..formats.inputs import Item
from ..formats.sentence import Rejected
from ..lang.identification import other_language
from ..util.loading import BUNDLED
from ..util.terminal import tell

# Of each item so many characters are read, and so many items in all before it samples.
OPENING, FIRST_ITEMS, SAMPLE = 400, 500, 50
MUCH = 0.25


def noting_language(items: Iterable[Item], lang: str | None) -> Iterator[Item]:
    """The same items. It speaks once: after the first of them if it can, or else at the end."""
    evidence: Counter[str] = Counter()
    total = foreign = 0
    is_settled = lang in (None, "xx")
    for number, item in enumerate(items, 1):
        yield item
        if is_settled or isinstance(item, Rejected) or (number > FIRST_ITEMS and number % SAMPLE):
            continue
        found = other_language(item.text[:OPENING], lang or "")
        size = len(item.text) * (SAMPLE if number > FIRST_ITEMS else 1)
        evidence, total, foreign = evidence + found, total + size, foreign + size * bool(found)
        if is_settled := number >= FIRST_ITEMS and foreign > MUCH * total:
            advise(evidence, lang)
    if not is_settled and foreign > MUCH * total:
        advise(evidence, lang)


def advise(evidence: Counter[str], lang: str | None) -> None:
    ((other, _),) = evidence.most_common(1)
    tell(
        f"Much of the input seems to be in the language '{other}', and this pipeline is for "
        f"'{lang}'. Try --model {other if other in BUNDLED else 'xx'}"
    )
