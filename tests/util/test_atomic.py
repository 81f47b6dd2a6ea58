import errno
import os
import stat
import tempfile
from pathlib import Path

import pytest
import spacy

from spacy_depkit import DepkitError
from spacy_depkit.util.atomic import remove_tree, replacing_file, save_pipeline

DISK_FULL = OSError(errno.ENOSPC, "No space left on device")


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    ("fault", "raised"), [(DISK_FULL, DepkitError), (KeyboardInterrupt, KeyboardInterrupt)]
)
def test_a_failed_write_leaves_the_earlier_file(tmp_path, fault, raised):
    (tmp_path / "out").write_text("earlier")
    with pytest.raises(raised), replacing_file(tmp_path / "out") as file:
        file.write("half")
        raise fault
    assert contents(tmp_path) == {tmp_path / "out": b"earlier"}


def test_a_link_and_its_files_mode_are_kept(tmp_path):
    (tmp_path / "real").touch(mode=0o600)
    (tmp_path / "link").symlink_to("real")
    with replacing_file(tmp_path / "link") as file:
        file.write("new")
    assert (tmp_path / "real").read_text() == "new"
    assert (tmp_path / "real").stat().st_mode & 0o777 == 0o600


@pytest.mark.parametrize("failing", ["spacy_depkit.util.atomic.sync", "pathlib.Path.rename"])
def test_a_failed_save_leaves_the_earlier_pipeline(tmp_path, monkeypatch, failing):
    save_pipeline(spacy.blank("en"), tmp_path / "model")
    before, rename = contents(tmp_path), Path.rename

    def fail(path, *target):
        if ".partial" in str(path):
            raise DISK_FULL
        return rename(path, *target)

    monkeypatch.setattr(failing, fail)
    with pytest.raises(DepkitError, match="No space left"):
        save_pipeline(spacy.blank("de"), tmp_path / "model")
    assert contents(tmp_path) == before


def test_saving_keeps_the_users_files_and_drops_old_components(tmp_path):
    earlier = spacy.blank("en")
    earlier.add_pipe("attribute_ruler")
    save_pipeline(earlier, tmp_path / "model")
    (tmp_path / "model" / "notes.txt").write_text("mine")
    save_pipeline(spacy.blank("de"), tmp_path / "model")
    assert spacy.load(tmp_path / "model").lang == "de"
    names = {path.name for path in (tmp_path / "model").iterdir()}
    assert names == {"config.cfg", "meta.json", "notes.txt", "tokenizer", "vocab"}


def test_a_folder_of_other_things_is_not_replaced(tmp_path):
    (tmp_path / "thesis.txt").write_text("mine")
    with pytest.raises(DepkitError, match="is not a pipeline"):
        save_pipeline(spacy.blank("en"), tmp_path)


@pytest.fixture
def users_folder(english):
    """A folder of a user whom permissions bind, as they do not bind root."""
    is_root = hasattr(os, "geteuid") and os.geteuid() == 0
    if is_root:
        os.seteuid(65534)
    try:
        with tempfile.TemporaryDirectory() as folder:
            yield Path(folder)
    finally:
        if is_root:
            os.seteuid(0)


def test_a_pipeline_with_read_only_files_and_folders_is_replaced(english, users_folder):
    save_pipeline(english, model := users_folder / "model")
    (model / "notes").mkdir()
    (notes := model / "notes" / "notes.txt").write_text("mine")
    for path in [*model.rglob("*"), model]:
        path.chmod(0o555 if path.is_dir() else 0o444)
    save_pipeline(english, model)
    assert list(users_folder.iterdir()) == [model]
    assert notes.read_text() == "mine" and not notes.stat().st_mode & stat.S_IWUSR


def test_removal_copes_with_windows_refusing_read_only_files(tmp_path, monkeypatch):
    def unlink_as_on_windows(path):
        if not path.lstat().st_mode & stat.S_IWUSR:
            raise PermissionError(errno.EACCES, "Access is denied")
        os.remove(path)  # noqa: PTH107

    monkeypatch.setattr(Path, "unlink", unlink_as_on_windows)
    for name in ("old", "kept"):
        (tmp_path / name).mkdir()
        (tmp_path / name / "file").touch(mode=0o444)
    (tmp_path / "old" / "link").symlink_to(tmp_path / "kept")
    remove_tree(tmp_path / "old")
    assert set(tmp_path.rglob("*")) == {tmp_path / "kept", tmp_path / "kept" / "file"}
