import gzip
import json
import os
import pty
import subprocess
import sys
from html.parser import HTMLParser
from pathlib import Path

import pytest
from helpers import TEST, TEXT, conllu

import spacy_depkit

COMMAND = [sys.executable, "-m", "spacy_depkit", "parse"]
HOSTILE = """<script>alert(1)</script> "><img src=x> </title></svg> &amp; {{7*7}}"""
ANNOTATED = """\
# a free-form comment
#
# sent_id = x
1-2\tCan't\t_\t_\t_\t_\t_\t_\t_\t_
1\tCa\tcan\tX\tMD\tOwn=Feature\t9\twrong\t3:aux\tfree text|Confidence=0.1
2\tn't\tnot\t_\t_\t_\t_\t_\t_\t_
3\tgo  on\tgo\t_\t_\t_\t1\twrong\t_\tSpaceAfter=No
3.1\tgone\t_\t_\t_\t_\t_\t_\t3:conj\t_

# a comment on its own

"""


class Page(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.text = set(), ""
        self.feed(html)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)

    def handle_data(self, data):
        self.text += data


def rows(text):
    return [line.split("\t") for line in text.splitlines() if line[:1].isdigit()]


def test_conllu_keeps_all_but_the_tree(depkit):
    out = depkit("parse", stdin=ANNOTATED.encode()).out
    for before, after in zip(ANNOTATED.split("\n"), out.split("\n"), strict=True):
        old, new = before.split("\t"), after.split("\t")
        if not old[0].isdigit():
            assert after == before
            continue
        assert [new[i] for i in (0, 1, 2, 8)] == [old[i] for i in (0, 1, 2, 8)]
        assert new[3] != "_" and int(new[6]) <= 3 and new[7] != "wrong"
        assert new[9].count("Confidence=") == 1 and len(new[9].rpartition("=")[2]) == 6
    assert "\tX\tMD\tOwn=Feature\t" in out and "\tfree text|Confidence=" in out


def test_only_the_forms_decide_the_parse(depkit):
    annotated = rows(depkit("parse", TEST).out)
    sentences = TEST.read_text().strip().split("\n\n")
    bare = conllu(*(" ".join(f"{r[1]}/_/_" for r in rows(s) if r[0].isdigit()) for s in sentences))
    found = rows(depkit("parse", stdin=bare.encode()).out)
    assert [(*r[6:8], r[9][-6:]) for r in found] == [
        (*r[6:8], r[9][-6:]) for r in annotated if r[0].isdigit()
    ]


def test_conllu_from_text_is_valid(depkit, tmp_path):
    text = f"{TEXT}\n\n  A cafe\u0301, wrapped\r\nover  two\tlines!It's 3\xa0o'clock 😀"
    text += f"\n\n# 1 _ {HOSTILE}"
    depkit("parse", "--output", tmp_path / "out.conllu", stdin=text.encode())
    validator = Path(sys.executable).with_name("udvalidate")
    subprocess.run([validator, "--lang", "en", "--level", "2", tmp_path / "out.conllu"], check=True)


def test_jsonl_and_thresholds(depkit, english):
    text = b"I saw the man with the telescope."
    doc = english(text.decode())
    threshold = english.get_pipe("depkit_confidence").threshold(0.98)
    for option, limit in ((("--min-confidence", 0.9), 0.9), (("--precision", 0.98), threshold)):
        record = json.loads(depkit("parse", "--format", "jsonl", *option, stdin=text).out)
        expected = [t._.dep_confidence >= limit for t in doc]
        assert [token["head"] is not None for token in record["tokens"]] == expected
        assert set(expected) == {True, False}
    assert record["confidence"] == round(doc[:]._.dep_confidence, 4)
    by_label = depkit("parse", "--precision", 0.97, "--per-label", stdin=text)
    assert "out of reach" in by_label.err and rows(by_label.out)[2][6:8] == ["4", "det"]


def test_a_terminal_gets_a_table_that_marks_doubt(tmp_path):
    terminal, child = pty.openpty()
    text = b"I saw the man with the telescope. \x1b[2J"
    subprocess.run(COMMAND, input=text, stdout=child, cwd=tmp_path, check=True)
    lines = os.read(terminal, 10_000).decode().splitlines()
    assert lines[1].split() == ["#", "word", "tag", "label", "head", "confidence"]
    assert "doubtful" in lines[8] and "doubtful" not in lines[2]
    assert "\x1b" not in "".join(lines)


def test_words_stay_text_in_html(depkit, english, tmp_path):
    gold = tmp_path / "<b>.conllu"
    gold.write_text(conllu("<script>alert(1)</script>/2/<img> <i>/0/root"))
    pages = [
        depkit("parse", "--format", "html", stdin=HOSTILE.encode()).out,
        depkit("evaluate", gold, "--report", "-").out,
        spacy_depkit.render(english(HOSTILE))._repr_html_(),
    ]
    for page in map(Page, pages):
        assert "svg" in page.tags and not page.tags & {"script", "img", "b", "i", "link"}
        assert "alert(1)" in page.text.replace(" ", "")


def test_output_may_be_the_input(depkit, tmp_path):
    path = tmp_path / "TREES.CONLLU.gz"
    path.write_bytes(gzip.compress(TEST.read_bytes()))
    assert (
        "lose it" in depkit("parse", path, "--output", path, "--format", "jsonl", fails=True).error
    )
    depkit("parse", path, "--output", path)
    assert gzip.decompress(path.read_bytes()).decode() == depkit("parse", TEST).out


def test_two_processes_write_what_one_does(depkit):
    many = TEST.read_bytes() * 15
    assert depkit("parse", "--n-process", 2, stdin=many).out == depkit("parse", stdin=many).out


@pytest.mark.parametrize("n_process", ["1", "2"])
def test_output_streams_and_a_closed_pipe_ends_quietly(tmp_path, n_process):
    pipes = dict.fromkeys(("stdin", "stdout", "stderr"), subprocess.PIPE)
    with subprocess.Popen([*COMMAND, "--n-process", n_process], cwd=tmp_path, **pipes) as process:
        process.stdin.write(b"Hello there.\n\n")
        process.stdin.flush()
        assert process.stdout.readline() == b"# newpar\n"
        process.stdout.close()
        process.stdin.write(b"More text.\n\n" * 1000)
        process.stdin.close()
        assert (process.wait(60), process.stderr.read()) == (0, b"")


@pytest.mark.parametrize(
    ("arguments", "stdin", "cause"),
    [
        (["missing.txt"], b"", "missing.txt: cannot be read"),
        (["--model", "missing"], b"", "no pipeline folder"),
        (["--model", TEST.parent], b"", "Cannot load the pipeline"),
        ([], b"ok\ncaf\xe9\n", "standard input, line 2"),
        (["--input-format", "conllu"], b"Plain text", "expected 10 columns"),
        (["--min-confidence", 90], b"", "from 0 to 1"),
        (["--precision", 1], b"", "No threshold gives"),
        (["--output", "shards/", "--format", "html"], b"Hi", "writes conllu or jsonl"),
    ],
)
def test_bad_input_gets_one_message(depkit, arguments, stdin, cause):
    assert cause in depkit("parse", *arguments, stdin=stdin, fails=True).error


@pytest.mark.parametrize("command", ["select", "parse --format conllu", "extract --format csv"])
def test_no_escape_code_reaches_a_terminal(depkit, monkeypatch, command):
    text = "Ann\x1b[2J sold the\x9b31m mill.".encode()
    assert "\x1b" in depkit(*command.split(), stdin=text).out
    monkeypatch.setattr(type(sys.stdout), "isatty", lambda _: True, raising=False)
    shown = depkit(*command.split(), stdin=text).out
    assert "\\x1b" in shown and not set(shown) & set("\x1b\x9b")


def test_no_escape_code_reaches_a_message(depkit, tmp_path):
    (tmp_path / "\x1b[2J.jsonl").write_text('{"text": "Hi"}\n{}')
    assert "\\x1b[2J.jsonl, line 2" in depkit("parse", tmp_path).err
    assert "\\x1b[2J.txt" in depkit("parse", "\x1b[2J.txt", fails=True).error


def test_workers_end_with_a_killed_parent(tmp_path):
    pipes = dict.fromkeys(("stdin", "stdout"), subprocess.PIPE)
    with subprocess.Popen([*COMMAND, "--n-process", "2"], cwd=tmp_path, **pipes) as process:
        process.stdin.write(b"Hello there.\n\n")
        process.stdin.flush()
        assert process.stdout.readline() == b"# newpar\n"
        process.kill()
        # This returns only once no process holds the pipe.
        process.communicate(timeout=60)
