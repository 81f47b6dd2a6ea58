import bz2
import io
import json
import lzma
import zipfile

import pytest

from spacy_depkit import DepkitError
from spacy_depkit.formats.text_files import MAX_PIECE, read_lines

CHINESE = "这家酒店的房间很干净，服务员的态度也很好，下次还会再来。"


@pytest.fixture
def lines_of(tmp_path):
    def read(content, encoding=None):
        (tmp_path / "a.txt").write_bytes(content)
        return list(read_lines(tmp_path / "a.txt", encoding))

    return read


@pytest.mark.parametrize("actual", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "cp1252"])
def test_a_declared_code_page_is_only_for_what_is_not_unicode(lines_of, actual):
    lines = ["A café – “open”", "x" * (MAX_PIECE - 1) + "é", "JOSÉ’s café"]
    assert lines_of("\n".join(lines).encode(actual), "cp1252") == lines


def test_files_that_were_joined_keep_each_its_encoding(lines_of):
    content = "naïve\n".encode("cp1252") + "café\nΓειά\n".encode() + "JOSÉ’s".encode("cp1252")
    assert lines_of(content, "cp1252") == ["naïve", "café", "Γειά", "JOSÉ’s"]


def test_a_legacy_line_that_is_utf8_by_chance_stays_legacy(lines_of):
    lines = ["位", CHINESE, "小", "a" * (MAX_PIECE - 1) + CHINESE]
    assert "位".encode("gb18030").decode() == "λ"
    assert lines_of("\n".join(lines).encode("gb18030"), "gb18030") == lines


def docx():
    with zipfile.ZipFile(file := io.BytesIO(), "w") as archive:
        archive.writestr("word/document.xml", "<w:document/>")
    return file.getvalue()


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        (CHINESE.encode("gb18030"), "--encoding gb18030"),
        ("這家飯店的房間很乾淨，服務員的態度也很好。".encode("big5"), "--encoding big5"),
        ("Мы приехали в гостиницу поздно вечером.".encode("cp1251"), "--encoding cp1251"),
        ("The café is “open”.".encode("cp1252"), "--encoding cp1252"),
        (bz2.compress(b"Hello"), "bzip2"),
        (lzma.compress(b"Hello"), "xz"),
        (docx(), "Word document"),
        (b"%PDF-1.7\n", "PDF"),
    ],
)
def test_the_error_names_what_a_file_is(lines_of, depkit, tmp_path, content, kind):
    with pytest.raises(DepkitError, match=kind) as error:
        lines_of(content)
    assert ("cp1252" in str(error.value)) == ("cp1252" in kind)
    (tmp_path / "b.txt").write_text("We left.")
    assert kind in depkit("parse", tmp_path).err


def test_json_ids_may_be_floats_and_half_a_character_is_no_fault_of_the_encoding(depkit):
    stdin = b'{"id": 1.0, "text": "Hi"}\n{"id": NaN, "text": "Ho"}\n{"text": "Cut \\ud83d"}\n'
    done = depkit("parse", "--format", "jsonl", stdin=stdin)
    assert [json.loads(line)["id"] for line in done.out.splitlines()] == [1, "standard input:2"]
    assert "\\ud83d', half of a character" in done.err and "encoding" not in done.err


@pytest.mark.parametrize(
    "text", ["# newparents guide\n\nSleep.", "# text = fun\nSleep.", "1\tAnn\t34\tOslo\tNO\tSleep."]
)
def test_text_that_only_looks_like_conllu_is_text(depkit, text):
    assert "\tSleep\t" in depkit("parse", stdin=text.encode()).out


@pytest.mark.parametrize("command", ["parse", "select"])
def test_each_line_can_be_a_paragraph(depkit, command):
    lines = ["Rates rise", "Mayor opens bridge", "Oil price falls"]
    out = depkit(command, "--paragraph-per-line", stdin="\n".join(lines).encode()).out
    assert {line[9:] for line in out.splitlines() if line.startswith("# text")} == set(lines)
