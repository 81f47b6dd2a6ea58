import gzip
import json
import pickle
import pickletools
import shutil
import subprocess
import warnings
from pathlib import Path

import pytest
import spacy
from helpers import CHECKOUT, TEXT, arcs, assert_valid, needs_hub
from spacy.tokens import DocBin

from spacy_depkit import DepkitError
from spacy_depkit.annotations import records
from spacy_depkit.util import saving

SAVED = Path(__file__).parent.parent / "saved"


@pytest.fixture
def copy(trained, kind, tmp_path):
    return shutil.copytree(trained(kind), tmp_path / "copy")


@pytest.fixture(params=["parser", "scorer"])
def component(request, copy, kind):
    return copy / (f"depkit_{kind}_parser" if request.param == "parser" else "depkit_confidence")


def test_a_pipeline_survives_bytes(nlp):
    loaded = spacy.util.load_model_from_config(nlp.config).from_bytes(nlp.to_bytes())
    assert arcs(loaded(TEXT)) == arcs(nlp(TEXT))
    for _, pipe in loaded.pipeline:
        with pytest.raises(DepkitError, match="cut short"):
            pipe.from_bytes(pipe.to_bytes()[:-5])


def test_a_component_has_a_format_version_and_no_pickle(component):
    assert json.loads((component / "cfg").read_bytes())["format"] == saving.FORMAT
    with pytest.raises(ValueError):
        list(pickletools.genops((component / "model").read_bytes()))


def test_large_tables_are_compressed_and_stale_ones_ignored(english, trained, tmp_path):
    for pipeline in (english, spacy.load(trained("graph"))):
        pipeline.to_disk(tmp_path)
        assert all(file.stat().st_size < 50_000 for file in tmp_path.glob("*/cfg"))
        assert [t.lemma_ for t in spacy.load(tmp_path)(TEXT)] == [t.lemma_ for t in pipeline(TEXT)]


@pytest.mark.parametrize("file", ["cfg", "model"])
@pytest.mark.parametrize("damage", ["truncated", "missing"])
def test_a_damaged_component_is_named(component, file, damage):
    content = (component / file).read_bytes()
    (component / file).unlink()
    if damage == "truncated":
        (component / file).write_bytes(content[: len(content) // 2])
    with pytest.raises(DepkitError, match=f"{component.name}.*'{file}' is missing, cut short"):
        spacy.load(component.parent)


def test_a_newer_component_asks_for_an_upgrade(component):
    settings = json.loads((component / "cfg").read_bytes())
    (component / "cfg").write_text(json.dumps(settings | {"format": saving.FORMAT + 1}))
    with pytest.raises(DepkitError, match="newer spacy-depkit"):
        spacy.load(component.parent)


def test_weights_are_not_used_for_another_system(trained):
    overrides = {"components.depkit_transition_parser.system": "arc-standard"}
    with pytest.raises(DepkitError, match="trained as arc-hybrid"):
        spacy.load(trained("transition"), config=overrides)


@pytest.mark.parametrize(
    "version", [*range(1, saving.FORMAT + 1), "1-linear", "3-segmenter", "3-multiword"]
)
def test_pipelines_of_every_format_version_still_parse(version):
    folder = SAVED / f"format-{version}"
    expected = json.loads((folder / "expected.json").read_text())
    if "lemmas" in expected:
        # Its edit trees made up that word, and the lexicon now comes first.
        expected["lemmas"] = [lemma.replace("brived", "arrive") for lemma in expected["lemmas"]]
    doc = spacy.load(folder / "pipeline")(expected["text"])
    check_parses(doc, expected)


def released(commit, name, folder):
    """Bundled weights are too large to keep a second time, so they come from the history."""
    archive, tree = folder / f"{name}.zip", f"{commit}:spacy_depkit/pretrained/{name}"
    command = ["git", "-C", CHECKOUT, "archive", "--output", archive, tree]
    if not shutil.which("git") or subprocess.run(command, capture_output=True).returncode:
        pytest.skip("the history of that release is not here")
    shutil.unpack_archive(archive, folder / name)
    return folder / name


def test_the_first_released_english_pipeline_still_parses(tmp_path):
    expected = json.loads((SAVED / "format-1" / "english.json").read_text())
    check_parses(spacy.load(released("a3e1aa4", "en_ewt", tmp_path))(expected["text"]), expected)


@pytest.mark.transformer
@needs_hub
@pytest.mark.parametrize("name", ["en_ewt_trf", "en_ewt_cascade"])
def test_the_released_pipelines_with_links_still_parse(name, tmp_path):
    """Alone, a copy links to today's weights. Beside the others, it links to theirs."""
    folder = released("4852fc6", name, tmp_path)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", ".*has changed since")
        assert_valid(spacy.load(folder)(TEXT))
    for other in {"en_ewt", "en_ewt_trf"} - {name}:
        released("4852fc6", other, tmp_path)
    with warnings.catch_warnings():
        warnings.filterwarnings("error", ".*has changed since")
        assert_valid(spacy.load(folder)(TEXT))


@pytest.mark.parametrize("version", range(1, records.FORMAT + 1))
def test_docs_of_every_format_version_still_open(version):
    folder = SAVED / f"format-{version}"
    (doc,) = DocBin().from_disk(folder / "docs.spacy").get_docs(spacy.blank("en").vocab)
    check_parses(doc, json.loads((folder / "expected.json").read_text()))


@pytest.mark.parametrize("version", range(1, saving.FORMAT + 1))
def test_pickled_docs_of_every_format_version_still_open(version):
    folder = SAVED / f"format-{version}"
    doc = pickle.loads(gzip.decompress((folder / "doc.pickle.gz").read_bytes()))
    check_parses(doc, json.loads((folder / "expected.json").read_text()))
    assert [chunk.text for chunk in doc.noun_chunks][:3] == ["The baker", "the\nshop", "dawn"]


def check_parses(doc, expected):
    assert doc[:]._.dep_confidence == pytest.approx(expected["confidence"], abs=0.02)
    assert [token.lemma_ for token in doc] == expected.get("lemmas", [""] * len(doc))
    assert list(doc._.dep_parses) == list(expected["parses"])
    for name, (heads, labels, confidence, _) in expected["parses"].items():
        assert doc._.dep_parses[name][:2] == (heads, labels)
        # CPUs without AVX2 do not round the products.
        assert doc._.dep_parses[name].confidence == pytest.approx(confidence, abs=0.02)
