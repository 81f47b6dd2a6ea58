import csv
import io
import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from spacy_depkit import DepkitError
from spacy_depkit.formats.inputs import Inputs, Paragraph, Reading
from spacy_depkit.formats.tables import split_rows

RECORDS = [("7", 'Ann said "yes", twice; then left.'), ("b", "Bob opened\nthe café.")]


def saved(delimiter=",", header=("id", "text"), **options):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter, **options).writerows([header, *RECORDS])
    return file.getvalue()


@pytest.fixture
def read(tmp_path):
    def items(content, name="r.csv", encoding="utf-8", **reading):
        (tmp_path / name).write_bytes(content.encode(encoding))
        found = Inputs([tmp_path / name], Reading(**reading))
        return [(i.document, i.text) if isinstance(i, Paragraph) else i for i in found]

    return items


@pytest.mark.parametrize(
    "content",
    [
        saved(),
        saved(";"),
        saved("\t"),
        saved(quoting=csv.QUOTE_ALL),
        saved(header=(" ID", "Text ")),
        "\ufeff" + saved(),
        "sep=;\n" + saved(";"),
        "Reviews, May\n\n" + saved(),
        "Text;\n;\n" + saved(";") + ";\n\n;\n",
        saved().replace("\r\n", ",,\r\n"),
        saved().replace("b,", "id,text\nb, "),
    ],
)
def test_a_table_is_read_however_a_spreadsheet_saved_it(read, content):
    assert read(content) == RECORDS


def test_excels_unicode_text_and_a_piped_table_show_by_their_header(read, depkit):
    assert read(saved("\t"), "r.txt", "utf-16") == RECORDS
    out = depkit("parse", "--format", "jsonl", stdin=saved().encode()).out
    assert [json.loads(line)["id"] for line in out.splitlines()] == ["7", "b"]
    assert read("Sound, text, pictures\n", "r.txt") == [(None, "Sound, text, pictures")]


def test_the_text_column_can_be_named_or_numbered(read, tmp_path):
    assert read(saved(header=("id", "Review")), text_column="review") == RECORDS
    assert read('{"id": 1, "body": "Hi"}', "r.jsonl", text_column="body") == [(1, "Hi")]
    assert read("5,Hello\n", text_column="2") == [(f"{tmp_path / 'r.csv'}:1", "Hello")]


def test_in_a_single_column_a_comma_is_text(read):
    assert [text for _, text in read('text\nYes, we do.\n"No; never."\n')] == [
        "Yes, we do.",
        "No; never.",
    ]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("label;review\n1;Fine, thanks\n", "no column is called 'text'.*'label', 'review'"),
        ("text,Text\na,b\n", "two columns are called 'text'"),
        ("1,image,Hi\n2,text,Ho\n", "no column is called 'text'"),
    ],
)
def test_an_unclear_table_has_its_columns_listed(read, content, message):
    with pytest.raises(DepkitError, match=f"{message}.*--text-column"):
        read(content)


def test_a_stray_quote_or_a_broken_row_costs_no_other_row(read):
    rows = ["id\ttext", '1\t"Open', '2\tA 5-inch nail: 5"', '3\t"Hi," she said.', "4\ta\tb", "5"]
    *good, wide, short = read("\n".join(rows), "r.tsv")
    assert good == [tuple(row.split("\t")) for row in rows[1:4]]
    assert "line 5: it has 3 cells" in wide.reason and short.content == "5"


@given(
    st.lists(st.lists(st.text('a,;"\n ', min_size=1).map("x{}".format), min_size=1), max_size=4),
    st.sampled_from(",;"),
)
def test_rows_come_back_as_they_were_written(rows, delimiter):
    file = io.StringIO()
    csv.writer(file, delimiter=delimiter, lineterminator="\n").writerows(rows)
    assert [row.cells for row in split_rows(file.getvalue().split("\n"), delimiter)] == rows


def test_a_stray_table_in_a_folder_stops_no_job(depkit, tmp_path):
    (tmp_path / "labels.csv").write_text("file,label\na.txt,1\n")
    assert "'file', 'label'" in depkit("parse", tmp_path, fails=True).error
    (tmp_path / "a.txt").write_text("We left.")
    (tmp_path / "b.csv").write_text("text\nIt rained.\n")
    done = depkit("parse", tmp_path)
    assert done.out.count("# text = ") == 2 and "Leaving out" in done.err
    named = tmp_path / "a.txt", tmp_path / "labels.csv"
    assert "--text-column" in depkit("parse", *named, fails=True).error


@pytest.mark.parametrize("command", ["parse", "extract", "select"])
def test_csv_output_is_a_table_without_formulas(depkit, tmp_path, command):
    (tmp_path / "r.csv").write_text('id,text\n@1,"=SUM(A1) is what Zoë wrote. +Ann sold -Beta."\n')
    depkit(command, tmp_path / "r.csv", "--output", tmp_path / "out.csv")
    content = (tmp_path / "out.csv").read_bytes()
    rows = list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))
    cells = [cell for row in rows for cell in row.values()]
    assert content.startswith(b"\xef\xbb\xbf") and 0 < float(rows[0]["confidence"]) <= 1
    assert any(cell.startswith("'@1") for cell in cells)
    assert not [cell for cell in cells if cell.startswith(("=", "+", "-", "@"))]


def test_facts_from_a_table_keep_their_ids(depkit):
    stdin = b"ID;Review\n41;Acme bought Beta.\n"
    out = depkit("extract", "--text-column", "review", "--format", "csv", stdin=stdin).out
    fact = next(csv.DictReader(io.StringIO(out)))
    found = [fact[name] for name in ("id", "subject", "predicate", "object", "sentence")]
    assert found == ["41", "Acme", "bought", "Beta", "Acme bought Beta."]
