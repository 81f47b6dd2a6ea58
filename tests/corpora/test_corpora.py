import gzip
import json
import os
import pickle
import signal
import subprocess
import sys
import time
from types import SimpleNamespace

import conllu
import numpy as np
import pytest
import spacy
from distributed import Client
from helpers import DEV, TEXT

from spacy_depkit import DepkitError
from spacy_depkit.corpora.cluster import PipelinePlugin, run_in_worker
from spacy_depkit.corpora.shards import pipeline_digest
from spacy_depkit.corpora.streams import parse_stream
from spacy_depkit.formats.inputs import Paragraph


def records(n):
    return "".join(json.dumps({"id": i, "text": f"{TEXT}\n\nNumber {i}."}) + "\n" for i in range(n))


@pytest.fixture
def corpus(tmp_path):
    """Seven good records and sentences, and five bad ones."""
    folder = tmp_path / "corpus"
    (folder / "deep").mkdir(parents=True)
    lines = [
        records(2).encode(),
        b"{cut\n",
        b'{"id": 9}\n',
        b'{"text": "caf\xe9"}\n',
        b'{"text": "No id."}',
    ]
    (folder / "a.jsonl").write_bytes(b"".join(lines))
    (folder / "b.txt.gz").write_bytes(gzip.compress("One.\r\n\r\nTwo.".encode("utf-16")))
    (folder / "c.txt.gz").write_bytes(gzip.compress(b"Lost.")[:12])
    (folder / "deep" / "d.conllu").write_text("1\tbroken\n\n" + DEV.read_text())
    (folder / "photo.jpg").write_bytes(b"\xff\xd8")
    return folder


def test_a_folder_is_parsed_and_its_bad_records_are_set_aside(depkit, corpus):
    output = corpus / "parsed.jsonl"
    for options in ([], ["--n-process", 2]):
        log = depkit("parse", corpus, "--output", output, *options).err
        parsed = list(map(json.loads, output.read_text().splitlines()))
        ids = [0, 1, f"{corpus / 'a.jsonl'}:6", str(corpus / "b.txt.gz"), None]
        assert list(dict.fromkeys(sentence.get("id") for sentence in parsed)) == ids
        assert len({sentence["sent_id"] for sentence in parsed}) == len(parsed)
        rejected = list(
            map(json.loads, (corpus / "parsed.jsonl.rejected").read_text().splitlines())
        )
        places = [
            "a.jsonl, line 3",
            "a.jsonl, line 4",
            "a.jsonl, line 5",
            "c.txt.gz",
            "d.conllu, line 1",
        ]
        assert all(p in r["reason"] and p in log for p, r in zip(places, rejected, strict=True))
        assert rejected[0]["content"] == "{cut"
        assert rejected[2]["content"].encode(errors="surrogateescape") == b'{"text": "caf\xe9"}'


def test_conllu_output_names_its_documents(depkit):
    stdin = json.dumps({"id": "a b\nc", "text": "We left.\n\nIt rained."}).encode()
    first, second = conllu.parse(depkit("parse", stdin=stdin).out)
    assert first.metadata["newdoc id"] == "a b c" and "newdoc id" not in second.metadata
    assert [s.metadata["sent_id"] for s in (first, second)] == ["a_b_c-1-1", "a_b_c-2-1"]


def test_output_never_replaces_records_that_it_would_lose(depkit, corpus):
    path = corpus / "a.jsonl"
    assert "is an input" in depkit("parse", path, "--output", path, fails=True).error


def test_a_document_on_which_the_pipeline_fails_is_set_aside(trained, monkeypatch):
    nlp, rejected = spacy.load(trained("graph")), []
    monkeypatch.setattr(nlp, "max_length", 10)
    items = [
        Paragraph("We left."),
        Paragraph("Far too long for it.", 0, "id"),
        Paragraph("So do I."),
    ]
    parsed = list(parse_stream(nlp, items, on_rejected=rejected.append))
    assert [found.sentence.text for found in parsed] == ["We left.", "So do I."]
    assert [found.content for found in rejected] == ["Far too long for it."]
    with pytest.raises(DepkitError, match="paragraph 1: the pipeline failed"):
        list(parse_stream(nlp, [Paragraph("Too long, and no corpus.")]))


def test_the_vocabulary_does_not_grow(trained):
    nlp = spacy.load(trained("graph"))
    list(parse_stream(nlp, [Paragraph("Zebras")]))
    size = len(nlp.vocab.strings)
    assert len(list(parse_stream(nlp, (Paragraph(f"word{i}") for i in range(50))))) == 50
    assert len(nlp.vocab.strings) == size and "word7" not in nlp.vocab


def test_recurring_words_stay_in_the_vocabulary_up_to_a_bound(trained, monkeypatch):
    monkeypatch.setattr("spacy_depkit.corpora.vocabulary.MAX_KEPT", 5)
    nlp, words = spacy.load(trained("graph")), [f"word{i}" for i in range(20)]
    for _ in range(3):
        list(parse_stream(nlp, [Paragraph(" ".join(words))]))
    assert [word for word in words if word in nlp.vocab] == words[:5]


def contents(folder):
    return {path.name: path.read_bytes() for path in sorted(folder.iterdir())}


def test_a_rerun_writes_only_the_shards_that_are_missing_or_changed(depkit, corpus, tmp_path):
    def run(*options):
        return depkit(
            "parse", corpus, "--output", f"{tmp_path}/out/", "--shard-size", 150, *options
        ).err

    run()
    whole = contents(tmp_path / "out")
    shards = [name for name in whole if name.endswith(".conllu")]
    assert b"".join(whole[name] for name in shards).decode() == depkit("parse", corpus).out
    assert sum(text.count(b"\n") for name, text in whole.items() if name not in shards) == 5
    (tmp_path / "out" / shards[1]).unlink()
    assert f"Shards: 1 written, {len(shards) - 1} there" in run()
    assert contents(tmp_path / "out") == whole
    (tmp_path / "out" / "notes.txt").write_text("mine")
    assert " 0 there already" in run("--min-confidence", 0.9)
    assert set(contents(tmp_path / "out")) & {*whole, "notes.txt"} == {"notes.txt"}


def add_special_case(nlp):
    nlp.tokenizer.add_special_case("goats", [{"ORTH": "goat"}, {"ORTH": "s"}])


def add_vector(nlp):
    nlp.vocab.set_vector("goat", np.arange(4, dtype="f"))


@pytest.mark.parametrize("change", [add_special_case, add_vector])
def test_a_rerun_with_another_tokenizer_or_vectors_keeps_no_shard(
    depkit, trained, tmp_path, change
):
    nlp, model = spacy.load(trained("graph")), tmp_path / "model"
    command = "parse", DEV, "--model", model, "--output", f"{tmp_path}/out/"
    nlp.to_disk(model)
    depkit(*command)
    change(nlp)
    nlp.to_disk(model)
    assert "Shards: 1 written, 0 there" in depkit(*command).err
    assert "Shards: 0 written, 1 there" in depkit(*command).err


def test_a_pipelines_digest_outlasts_use_and_the_process(trained, tmp_path):
    nlp = spacy.load(trained("graph"))
    add_vector(nlp)
    nlp.to_disk(tmp_path)
    used = spacy.load(tmp_path)
    used("Unheard-of words.")
    script = (
        "import spacy, sys; from spacy_depkit.corpora.shards import pipeline_digest;"
        "print(pipeline_digest(spacy.load(sys.argv[1])))"
    )
    elsewhere = subprocess.check_output([sys.executable, "-c", script, tmp_path], text=True)
    assert elsewhere.strip() == pipeline_digest(used)


def test_workers_get_the_tokenizer_and_the_vectors(trained):
    nlp = spacy.load(trained("graph"))
    add_special_case(nlp)
    add_vector(nlp)
    plugin = pickle.loads(pickle.dumps(PipelinePlugin(nlp)))
    plugin.setup(None)
    goat, _ = plugin.nlp("goats")
    assert goat.vector.tolist() == [0, 1, 2, 3]
    assert pipeline_digest(plugin.nlp) == pipeline_digest(nlp)


def test_a_worker_that_cannot_load_the_pipeline_reports_why(english, monkeypatch):
    plugin = PipelinePlugin(english)
    plugin.config = plugin.config.replace("Biaffine.v1", "Biaffine.v99")
    plugin.setup(None)
    worker = SimpleNamespace(address="late", plugins={plugin.name: plugin})
    monkeypatch.setattr("spacy_depkit.corpora.cluster.get_worker", lambda: worker)
    with pytest.raises(DepkitError, match=r"(?s)worker late cannot load.*Biaffine\.v99"):
        run_in_worker(plugin.name, print, pickle.dumps(None))


def wait_for(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@pytest.fixture
def cluster(tmp_path):
    """The address of a scheduler on loopback, and the processes of its two workers."""
    file, processes = tmp_path / "scheduler.json", []

    def start(module, *options):
        command = [sys.executable, "-m", f"distributed.cli.{module}", "--host", "127.0.0.1"]
        options = [
            *options,
            "--no-dashboard",
            "--dashboard-address",
            "127.0.0.1:0",
            "--scheduler-file",
            file,
        ]
        processes.append(subprocess.Popen([*command, *options], cwd=tmp_path))

    try:
        start("dask_scheduler", "--port", "0")
        for _ in range(2):
            start("dask_worker", "--no-nanny", "--nthreads", "2")
        with Client(scheduler_file=file, timeout=120, set_as_default=False) as client:
            client.wait_for_workers(2, timeout=120)
            address = client.scheduler.address
        yield address, processes[1:]
    finally:
        for process in processes:
            process.kill()
            process.wait()


def test_a_cluster_loses_a_worker_and_then_its_client_but_no_sentence(
    depkit, trained, cluster, tmp_path
):
    address, workers = cluster
    (text := tmp_path / "in.txt").write_text("".join(f"{TEXT} Number {i}.\n\n" for i in range(400)))
    command = ["parse", text, "--model", trained("graph")]
    on_cluster = [
        *command,
        "--scheduler",
        address,
        "--shard-size",
        500,
        "--output",
        tmp_path / "out",
    ]

    def n_shards():
        return len(list((tmp_path / "out.shards").glob("part-*")))

    def plugins():
        with Client(address, set_as_default=False) as observer:
            held = observer.run(lambda dask_worker: list(dask_worker.plugins)).values()
        return [name for names in held for name in names if name.startswith("depkit")]

    client = subprocess.Popen([sys.executable, "-m", "spacy_depkit", *map(str, on_cluster)])
    try:
        wait_for(lambda: n_shards() >= 5)
        assert plugins()
        os.kill(workers[0].pid, signal.SIGKILL)
        before = n_shards()
        wait_for(lambda: n_shards() >= before + 20)
    finally:
        client.kill()
        client.wait()
    wait_for(lambda: not plugins())
    done = n_shards()
    assert not (tmp_path / "out").exists()
    assert f" {done} there already" in depkit(*on_cluster).err
    assert (tmp_path / "out").read_text() == depkit(*command).out
    assert not (tmp_path / "out.shards").exists()
    wait_for(lambda: not plugins())


def test_a_cluster_job_needs_an_output(depkit):
    assert "--output" in depkit("parse", DEV, "--scheduler", "tcp://127.0.0.1:0", fails=True).error
