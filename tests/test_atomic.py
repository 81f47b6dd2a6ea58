import errno
from pathlib import Path

import pytest
import spacy

from spacy_depkit import DepkitError
from spacy_depkit.atomic import replacing_file, save_pipeline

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


@pytest.mark.parametrize("failing", ["spacy_depkit.atomic.sync", "pathlib.Path.rename"])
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
