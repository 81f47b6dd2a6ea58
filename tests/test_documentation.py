"""A reader's way through each page: its Python examples and `depkit` commands, in order."""

import re
import shlex
import shutil

import catalogue
import pytest
from helpers import CHECKOUT, DEV, TEST, TEXT, TRAIN, as_options, tiny_settings

PAGES = sorted([*CHECKOUT.glob("README*.md"), *CHECKOUT.glob("docs/*.md")])


@pytest.fixture
def readers_folder(tmp_path, monkeypatch):
    """The files that the examples take for granted."""
    monkeypatch.chdir(tmp_path)
    shutil.copytree(CHECKOUT / "configs", "configs")
    for split, path in {"train": TRAIN, "dev": DEV, "test": TEST}.items():
        shutil.copy(path, f"{split}.conllu")
    (tmp_path / "corpus").mkdir()
    for name, text in {
        "news.txt": TEXT,
        "新闻.txt": "这家公司在德国建立了研究中心。",
        "corpus/a.txt": TEXT,
        "trees.mrg": "(S (NP-SBJ (NNS Dogs)) (VP (VBP bark)))",
        "heads.txt": "S left VP",
    }.items():
        (tmp_path / name).write_text(text, encoding="utf-8")


def commands(block):
    """Those with placeholders in capitals are patterns, not examples."""
    lines = block.replace("\\\n", "").splitlines()
    return [shlex.split(line)[1:] for line in lines if re.fullmatch(r"depkit [^A-Z]*", line)]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_examples_run(page, readers_folder, depkit, monkeypatch, request):
    monkeypatch.setattr("catalogue.REGISTRY", dict(catalogue.REGISTRY))
    text, names = page.read_text(encoding="utf-8"), {}
    if "spacy-pipeline" in text:
        request.getfixturevalue("spacy_pipeline").to_disk("spacy-pipeline")
    for language, block in re.findall(r"```(\w+)\n(.*?)```", text, re.DOTALL):
        if language == "python":
            exec(block, names)
        for command in commands(block) if language == "sh" else []:
            is_neural = command[0] == "train" and "--config" not in command
            depkit(*command, *(as_options(tiny_settings(steps=40)) if is_neural else []))


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_links_lead_somewhere(page):
    for name, anchor in re.findall(r"\]\((?!http)([^)#]*)#?([^)]*)", page.read_text("utf-8")):
        target = page.parent / (name or page.name)
        assert target.exists()
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w-]", "", h.lower().replace(" ", "-")) for h in headings]
