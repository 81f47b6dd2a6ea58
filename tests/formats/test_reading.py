import codecs
import gzip
import json
import re
import tracemalloc
from collections import deque

import pytest
from helpers import conllu, trees
from hypothesis import given
from hypothesis import strategies as st

from spacy_depkit import DepkitError
from spacy_depkit.formats.inputs import Inputs
from spacy_depkit.formats.raw_text import MAX_CHARACTERS, paragraphs
from spacy_depkit.formats.reader import read_conllu, stream_conllu

CLEAN = "# sent_id = 1\n" + conllu('Café/2/nsubj opens/0/root "/2/punct', "_/2/dep #1/0/root")
SAVED_AS = {
    "bom": codecs.BOM_UTF8 + CLEAN.encode(),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16-be-bare": CLEAN.encode("utf-16-be"),
    "utf-16-le-bare": CLEAN.encode("utf-16-le"),
    "utf-32": CLEAN.encode("utf-32"),
    "crlf": CLEAN.replace("\n", "\r\n").encode(),
    "cr": CLEAN.replace("\n", "\r").encode(),
    "no final newline": CLEAN.rstrip().encode(),
    "extra blank lines": ("\n\n" + CLEAN.replace("\n\n", "\n\n\n\n")).encode(),
    "separators of spaces and tabs": CLEAN.replace("\n\n", "\n \t \n").encode(),
    "gzip": gzip.compress(CLEAN.encode("utf-16")),
    "all cells quoted": re.sub(r"[^\t\n]+", r'"\g<0>"', CLEAN.replace('"', '""')).encode(),
    "spreadsheet": CLEAN.replace("\n", "\t\t\n").replace('"', '""""').encode(),
}
GOOD = conllu("Dogs/2/nsubj bark/0/root")
BROKEN = {
    "cycle, 1 -> 2 -> 1": (conllu("a/2/x b/1/x c/0/root"), 4),
    "heads itself": (conllu("a/0/root b/2/x"), 5),
    "HEAD 7 is out of range": (conllu("a/0/root b/7/x"), 5),
    "HEAD '-1' is not": (conllu("a/-1/root"), 4),
    "several roots, words 1, 3": (conllu("a/0/root b/1/x c/0/root"), 6),
    "expected 10 columns separated by tabs, found 9": (GOOD.replace("\t_\n", "\n"), 4),
    "ID '3' is out of place": (GOOD.replace("2\tbark", "3\tbark"), 5),
    "blank line missing": (GOOD[:-1] + GOOD, 6),
    "ID '1-5'": ("1-5\tx" + "\t_" * 8 + "\n" + GOOD, 4),
    "FORM is empty": (GOOD.replace("bark", ""), 5),
}


@pytest.fixture
def write(tmp_path):
    def write(content):
        path = tmp_path / "FILE.CONLLU"
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return write


def serialized(sentences):
    return "".join(sentence.serialize() for sentence in sentences)


@pytest.mark.parametrize("way", SAVED_AS)
def test_a_file_reads_the_same_however_it_was_saved(write, way):
    assert serialized(read_conllu(write(SAVED_AS[way]))) == CLEAN


def test_a_legacy_code_page_has_to_be_named(write):
    path = write(CLEAN.encode("cp1252"))
    with pytest.raises(DepkitError, match=r"FILE.CONLLU, line 2: .*UTF-8.*--encoding"):
        read_conllu(path)
    with pytest.raises(DepkitError, match="no text encoding called 'klingon'"):
        read_conllu(path, "klingon")
    assert serialized(read_conllu(path, "cp1252")) == CLEAN


@pytest.mark.parametrize(
    ("content", "cause"),
    [(b"", "no valid sentence"), (gzip.compress(CLEAN.encode())[:-9], "gzip file is damaged")],
    ids=["empty", "cut short"],
)
def test_an_unusable_file_is_explained(write, content, cause):
    with pytest.raises(DepkitError, match=cause):
        read_conllu(write(content))


@pytest.mark.parametrize("cause", BROKEN)
def test_a_broken_sentence_gives_file_line_and_cause(write, cause):
    text, line = BROKEN[cause]
    with pytest.raises(DepkitError, match=f"FILE.CONLLU, line {line}: .*{cause}"):
        read_conllu(write(GOOD + text))


def test_all_broken_sentences_are_reported_and_can_be_skipped(write, capsys):
    path = write(GOOD + "".join(text for text, _ in BROKEN.values()) + GOOD)
    with pytest.raises(DepkitError) as error:
        read_conllu(path)
    assert serialized(read_conllu(path, skip_invalid=True)) == GOOD * 2
    warning = capsys.readouterr().err
    assert all(cause in str(error.value) and cause in warning for cause in BROKEN)


characters = st.characters(codec="utf-8", exclude_characters="\t\r\n")
cells = st.text(characters, min_size=1, max_size=6).filter(
    lambda s: s == s.strip() and not re.fullmatch('".+"', s)
)


@st.composite
def sentence_texts(draw):
    heads = draw(trees(4))
    lines = [f"#{comment}" for comment in draw(st.lists(cells, max_size=2))]
    for word, head in enumerate(heads):
        if word % 2 == 0 and word + 1 < len(heads) and draw(st.booleans()):
            lines.append("\t".join([f"{word + 1}-{word + 2}", draw(cells), *"_" * 8]))
        form, *others = (draw(cells) for _ in range(3))
        number = draw(st.sampled_from(["_", "0" if head == word else str(head + 1)]))
        lines.append("\t".join([str(word + 1), form, *others * 2, number, form, *others]))
        if draw(st.booleans()):
            lines.append("\t".join([f"{word + 1}.1", draw(cells), *"_" * 8]))
    return "\n".join(lines) + "\n\n"


@given(st.lists(sentence_texts(), min_size=1, max_size=2).map("".join))
def test_what_is_read_is_written_back_unchanged(tmp_path_factory, text):
    path = tmp_path_factory.getbasetemp() / "round-trip.conllu"
    path.write_bytes(text.encode())
    assert serialized(read_conllu(path)) == text
    assert serialized(stream_conllu(text.split("\n"), "text")) == text


@pytest.mark.parametrize(
    "line", ["Some words here. " * 9000, "word " * 30_000, "字" * 150_000], ids=len
)
def test_endless_paragraphs_are_cut_without_loss(line):
    lines = [line, "and more", " ", "", "Next"]
    offsets, pieces = zip(*paragraphs(f"{line}\n" for line in lines), strict=True)
    assert all(map("\n".join(lines).startswith, pieces, offsets))
    assert pieces[-1] == "Next" and max(map(len, pieces)) <= 5 * MAX_CHARACTERS
    assert "".join("".join(pieces).split()) == "".join(line.split()) + "andmoreNext"
    assert (
        set(" ".join(pieces).split()) <= {*line.split(), "and", "more", "Next"} or " " not in line
    )


@pytest.mark.parametrize(
    "line", ["Some words here. " * 9000, "字" * 150_000, " " * 130_000], ids=len
)
def test_a_line_is_cut_in_the_same_places_however_it_arrives(line):
    text = f"Before\n{line}end\nAfter\n"
    lines = text.splitlines(keepends=True)
    pieces = [line[i : i + 7001] for line in lines for i in range(0, len(line), 7001)]
    assert list(paragraphs(pieces)) == list(paragraphs(lines))


@pytest.mark.parametrize(
    ("name", "start", "repeated", "end"),
    [
        ("a.txt", "", "Some more words. ", ""),
        ("a.json", "[", json.dumps({"text": "word " * 200}) + ",", '{"text": "Dogs bark"}]'),
        ("a.jsonl", '{"text": "', "word ", '"}\n{"text": "Dogs bark"}'),
        ("a.conllu", "1\t", "word ", f"\n\n{GOOD}"),
        ("a.conllu", "", "1\t" + "word " * 200 + "\n", f"\n{GOOD}"),
    ],
    ids=["text", "array", "record", "row", "sentence"],
)
def test_nothing_huge_is_held_whole(tmp_path, monkeypatch, name, start, repeated, end):
    for module in ("text_files", "json_records", "reader"):
        monkeypatch.setattr(f"spacy_depkit.formats.{module}.MAX_RECORD", 50_000)
    size = 5_000_000
    (path := tmp_path / name).write_text(start + repeated * (size // len(repeated)) + end)
    tracemalloc.start()
    try:
        before, last = deque(Inputs([path], is_corpus=True), maxlen=2)
        _, peak = tracemalloc.get_traced_memory()
    finally:
        tracemalloc.stop()
    assert peak < size / 3
    assert last.text.endswith("Dogs bark" if end else "words.")
    if name.endswith((".jsonl", ".conllu")):
        assert "line 1: it is longer than" in before.reason


def test_accents_in_text_are_composed(depkit):
    assert "\tZoë\t" in depkit("parse", stdin="Ask Zoe\u0308.".encode()).out
