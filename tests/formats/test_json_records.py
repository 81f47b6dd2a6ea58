import gzip
import json

import conllu
import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_depkit.formats.inputs import Inputs, Paragraph
from spacy_depkit.formats.json_records import MAX_DEPTH, split_records

RECORDS = [
    {"id": 1, "spans": [{"text": "inner"}], "text": 'She said "}, {" and left.'},
    {"text": "A back\\slash.", "id": "b"},
]
LAYOUTS = {
    "lines": "\n".join(map(json.dumps, RECORDS)),
    "array": json.dumps(RECORDS),
    "pretty array": json.dumps(RECORDS, indent=2),
    "flush array": json.dumps(RECORDS, indent=0),
    "array of lines": "[\n" + ",\n".join(map(json.dumps, RECORDS)) + "\n]\n",
    "pretty objects": "\n".join(json.dumps(record, indent="\t") for record in RECORDS),
    "joined arrays": "".join(json.dumps([record]) for record in RECORDS),
}
GOOD = '{"text": "Good."}'


@pytest.fixture
def read(tmp_path):
    def read(text, name="in.json"):
        content = text.encode()
        (tmp_path / name).write_bytes(gzip.compress(content) if name.endswith(".gz") else content)
        return list(Inputs([tmp_path / name]))

    return read


@pytest.mark.parametrize("name", ["in.json", "in.jsonl", "IN.JSON.gz", "unnamed"])
@pytest.mark.parametrize("layout", LAYOUTS)
def test_every_layout_gives_the_same_records(read, layout, name):
    found = [(passage.document, passage.text) for passage in read(LAYOUTS[layout], name)]
    assert found == [(record["id"], record["text"]) for record in RECORDS]


def test_arrays_come_from_standard_input_and_from_folders(depkit, tmp_path):
    (tmp_path / "in.json").write_text(LAYOUTS["pretty array"])
    piped = depkit("parse", stdin=gzip.compress(LAYOUTS["array"].encode())).out
    assert piped == depkit("parse", tmp_path).out and "# sent_id = b-1-1" in piped


texts = st.text('"\\{}[],\n aé', max_size=6)
values = st.recursive(
    texts, lambda inner: st.lists(inner) | st.dictionaries(texts, inner), max_leaves=4
)


@given(
    st.lists(st.dictionaries(texts, values, max_size=3), max_size=3),
    st.sampled_from([None, 0, 2]),
    st.integers(2, 9),
)
def test_records_are_found_wherever_a_line_is_broken_into_pieces(records, indent, size):
    lines = f"{json.dumps(records, indent=indent)}\n".splitlines(keepends=True)
    pieces = [line[i : i + size] for line in lines for i in range(0, len(line), size)]
    assert [record.load() for record in split_records(pieces)] == records


@pytest.mark.parametrize(
    "prose",
    ["[1] Smith wrote it.", "[Applause]", "[\nAside\n]", "[] Buy milk.", '{"text": 1} is JSON.'],
)
def test_prose_that_starts_with_a_bracket_stays_prose(read, prose):
    assert read(prose, "unnamed") == [Paragraph(prose)]


@pytest.mark.parametrize(
    ("bad", "cause"),
    [
        ('{"text": "cut', "not JSON"),
        ('{"text":', "not JSON"),
        ('{"text": "a", "spans": [', "not JSON"),
        ('{\n  "text": "cut,\n  "id": 1\n}', "not JSON"),
        ("Prose, {and} so on", "not JSON"),
        ("42", 'under "text"'),
        ('{"text": "a", "b": ' + "[" * MAX_DEPTH + "]" * MAX_DEPTH + "}", "nested more than"),
    ],
    ids=lambda value: value[:20],
)
def test_a_bad_record_costs_no_other(read, bad, cause):
    before, rejected, after = read(f"{GOOD}\n{bad}\n{GOOD}\n")
    assert before.text == after.text == "Good." and rejected.content == bad
    assert "in.json, line 2: " in rejected.reason and cause in rejected.reason


def test_stray_brackets_do_not_swallow_the_lines_after_them(read):
    assert [item.text for item in read(f"[[[\n{GOOD}\n") if isinstance(item, Paragraph)] == [
        "Good."
    ]


def test_a_legacy_encoding_is_named_as_the_cause(depkit, tmp_path):
    (path := tmp_path / "in.json").write_bytes('[{"text": "表示"}]'.encode("cp932"))
    assert "--encoding" in depkit("parse", path, fails=True).error


def test_faults_in_an_array_are_placed(read):
    first, null, nested, last, end = read(f"[{GOOD}, null, [1, 2], {GOOD},")
    assert first.document.endswith("in.json:1") and last.document.endswith("in.json:1.4")
    assert "line 1, record 2" in null.reason and nested.content.strip() == "[1, 2]"
    assert "cut short" in end.reason


@pytest.mark.parametrize("command", ["parse", "extract", "select"])
def test_a_run_that_reads_no_record_fails_and_keeps_the_output(depkit, tmp_path, command):
    (output := tmp_path / "out").write_text("earlier")
    error = depkit(command, "--output", output, stdin=b'[{"body": "Hi."}]', fails=True).error
    assert "No record could be read" in error and 'under "text"' in error
    assert output.read_text() == "earlier" and list(tmp_path.iterdir()) == [output]


def test_a_sharded_run_that_reads_no_record_keeps_the_shards(depkit, tmp_path):
    command = "parse", "--output", tmp_path, "--shard-size", 1
    depkit(*command, stdin=GOOD.encode())
    earlier = list(tmp_path.iterdir())
    assert "No record" in depkit(*command, stdin=b'{"body": "Hi."}\n' * 3, fails=True).error
    assert list(tmp_path.iterdir()) == earlier


def test_repeated_ids_give_distinct_sent_ids_also_after_a_resume(depkit, tmp_path):
    ids = [1, "1", "1~2", 1, "a b", "a  b", "a_b"]
    stdin = json.dumps([{"id": id_, "text": "Dogs bark."} for id_ in ids]).encode()
    whole = depkit("parse", stdin=stdin).out
    names = [s.metadata["sent_id"].removesuffix("-1-1") for s in conllu.parse(whole)]
    assert names == ["1", "1~2", "1~2~2", "1~3", "a_b", "a_b~2", "a_b~3"]
    records = depkit("parse", "--format", "jsonl", stdin=stdin).out.splitlines()
    assert [json.loads(record)["id"] for record in records] == ids

    command = "parse", "--output", tmp_path, "--shard-size", 1
    depkit(*command, stdin=stdin)
    sorted(tmp_path.iterdir())[3].unlink()
    assert "Shards: 1 written" in depkit(*command, stdin=stdin).err
    assert "".join(shard.read_text() for shard in sorted(tmp_path.iterdir())) == whole


def test_comments_fences_and_trailing_commas_are_no_bad_records(tmp_path):
    lines = ["```json", "// Exported, in May", '{"id": 1, "text": "a,}", "tags": [1,],}', "```"]
    (tmp_path / "a.jsonl").write_text("\n".join(lines))
    assert [(item.document, item.text) for item in Inputs([tmp_path / "a.jsonl"])] == [(1, "a,}")]
