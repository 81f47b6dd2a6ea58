import conllu
import pytest
from helpers import DEV, TRAIN, as_options, tiny_settings

from spacy_depkit.corpora.shards import joined
from spacy_depkit.formats.reader import read_conllu

TEN = "ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC"
FIVE, ELEVEN = "ID FORM UPOS HEAD DEPREL", f"{TEN} MY:NE"
REVERSED = " ".join(reversed(TEN.split()))


def as_plus(columns, source=DEV):
    lines = [f"# global.columns = {columns}"]
    for line in source.read_text().splitlines():
        if "\t" in line:
            cells = dict(zip(TEN.split(), line.split("\t"), strict=True))
            line = "\t".join(cells.get(name, f"B-{cells['ID']}") for name in columns.split())
        lines.append(line)
    return "\n".join(lines) + "\n"


def read_back(text):
    """The declared columns and the words, after a check that the file is valid."""
    header, *lines = text.splitlines()
    columns = header.removeprefix("# global.columns = ")
    assert text.count("global.columns") == 1
    assert {line.count("\t") for line in lines if line and line[0] != "#"} == {columns.count(" ")}
    return columns, words_of(text)


def words_of(text):
    return [word for sentence in conllu.parse(text) for word in sentence.filter(id=is_word)]


def is_word(id_):
    return isinstance(id_, int)


def parses(words):
    return [(w["form"], w["head"], w["deprel"], w["misc"]["Confidence"]) for w in words]


@pytest.mark.parametrize(
    ("columns", "written"),
    [
        (TEN, TEN),
        (REVERSED, REVERSED),
        (ELEVEN, ELEVEN),
        (FIVE, f"{FIVE} MISC"),
        ("ID FORM MY:NE", "ID FORM MY:NE HEAD DEPREL MISC"),
    ],
)
def test_a_parse_goes_into_the_declared_columns(depkit, columns, written):
    found, words = read_back(depkit("parse", stdin=as_plus(columns).encode()).out)
    assert found == written and parses(words) == parses(words_of(depkit("parse", DEV).out))
    assert "NE" not in columns or all(word["my:ne"] == f"B-{word['id']}" for word in words)


def test_words_without_ids_are_numbered(depkit):
    out = depkit("parse", stdin=b"# global.columns = FORM NE\n# note\n#1\tO\nwon\tO\n").out
    columns, words = read_back(out)
    assert columns == "ID FORM NE HEAD DEPREL MISC" and "\n# note\n" in out
    assert [(word["id"], word["form"]) for word in words] == [(1, "#1"), (2, "won")]


@pytest.mark.parametrize("command", ["parse", "select"])
def test_files_with_different_columns_make_one_file(depkit, tmp_path, command):
    (tmp_path / "a.txt").write_text("Zebras graze.")
    (tmp_path / "b.conllup").write_text(as_plus("ID FORM MY:NE"))
    columns, words = read_back(depkit(command, tmp_path).out)
    entities = {word["form"]: word["my:ne"] for word in words}
    assert columns == ELEVEN and entities["Zebras"] == "_" and "B-1" in entities.values()


def test_columns_declared_too_late_are_kept_in_misc(depkit):
    stdin = (as_plus(FIVE) + as_plus("ID FORM MY:NE")).encode()
    _, words = read_back(depkit("parse", stdin=stdin).out)
    assert words[-1]["misc"]["MY:NE"] == f"B-{words[-1]['id']}"


def test_each_shard_is_a_valid_file_and_so_is_their_whole(depkit, tmp_path):
    stdin = as_plus(ELEVEN).encode()
    depkit("parse", "--output", tmp_path, "--shard-size", 200, stdin=stdin)
    shards = sorted(tmp_path.iterdir())
    assert len(shards) > 1 and {read_back(shard.read_text())[0] for shard in shards} == {ELEVEN}
    assert "".join(joined(shards)) == depkit("parse", stdin=stdin).out
    changed = stdin.replace(b"B-", b"I-")
    again = depkit("parse", "--output", tmp_path, "--shard-size", 200, stdin=changed)
    assert " 0 there already" in again.err


def test_any_sentences_serialize_to_plain_conllu(tmp_path):
    (path := tmp_path / "plus").write_text(as_plus(f"MY:NE {REVERSED}"))
    assert [s.serialize() for s in read_conllu(path)] == [s.serialize() for s in read_conllu(DEV)]


def test_training_and_scoring_obey_the_columns(depkit, tmp_path):
    (train := tmp_path / "train").write_text(as_plus(FIVE, TRAIN))
    (dev := tmp_path / "dev").write_text(as_plus(REVERSED))
    options = "--lang", "en", "--output", tmp_path / "model", *as_options(tiny_settings(steps=5))
    depkit("train", train, dev, *options)
    scores = [depkit("evaluate", gold, "--model", tmp_path / "model").out for gold in (dev, DEV)]
    assert scores[0] == scores[1]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("ID LEMMA\n1\ta", "line 1: global.columns must name a FORM"),
        ("ID FORM form\n1\ta\ta", "line 1: global.columns names a column twice"),
        ("ID FORM NE\n# sent_id = 1\n1\ta", "line 3: expected 3 columns"),
        ("ID FORM\n\n# sent_id = 1\n2\ta", "line 4: ID '2' is out of place"),
    ],
)
def test_faults_are_placed(depkit, content, cause):
    stdin = f"# global.columns = {content}".encode()
    assert cause in depkit("parse", stdin=stdin, fails=True).error
