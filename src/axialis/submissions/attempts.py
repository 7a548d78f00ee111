"""attempts.sqlite: what students have entered on the homework server.

It holds the typed text and no marks, so a regrade needs nothing from here. The rollback journal keeps every
confirmed attempt in the one file, which can therefore be copied alone.
"""

import sqlite3
import threading
from collections.abc import Iterable, Iterator
from contextlib import closing, contextmanager
from dataclasses import dataclass
from datetime import datetime
from itertools import chain
from pathlib import Path
from typing import Any

from axialis.errors import AxialisError

DATABASE_NAME = "attempts.sqlite"
DATABASE_FORMAT = 1

_APPLICATION_ID = int.from_bytes(b"Axls")
_PATIENCE = 20  # seconds to wait for another process
_SCHEMA = (
    """CREATE TABLE attempts (
        id INTEGER PRIMARY KEY,
        student_id TEXT NOT NULL,
        stamp TEXT NOT NULL,
        part TEXT NOT NULL,
        number INTEGER NOT NULL,
        text TEXT NOT NULL,
        time TEXT NOT NULL,
        UNIQUE (stamp, part, number)
    )""",
    "CREATE TABLE state (released INTEGER NOT NULL)",
    "INSERT INTO state VALUES (0)",
    f"PRAGMA application_id = {_APPLICATION_ID}",
    f"PRAGMA user_version = {DATABASE_FORMAT}",
)
_COLUMNS = "student_id, stamp, part, number, text, time"


class StorageError(AxialisError):
    """The database cannot be read or written."""


@dataclass(frozen=True)
class Attempt:
    student_id: str
    stamp: str  # of the sheet that was answered
    part: str  # "1a"
    number: int  # from 1, for each part
    text: str
    time: datetime


class AttemptStore:
    """Safe to share between threads, and with other processes."""

    def __init__(self, folder: Path) -> None:
        self._path = folder / DATABASE_NAME
        self._lock = threading.RLock()
        with self._guarded():
            self._connection = sqlite3.connect(
                self._path, timeout=_PATIENCE, isolation_level=None, check_same_thread=False
            )
        try:
            self._prepare()
        except StorageError:
            self.close()
            raise

    def _prepare(self) -> None:
        self._run("PRAGMA synchronous = FULL")
        if self._is_empty():
            with self.transaction():
                for statement in _SCHEMA if self._is_empty() else ():  # another process may have come first
                    self._run(statement)
        if self._run("PRAGMA application_id") != [(_APPLICATION_ID,)]:
            raise StorageError(
                f"{self._path}: this is not a database of attempts. Move it out of the folder."
            )
        [(version,)] = self._run("PRAGMA user_version")
        if version > DATABASE_FORMAT:
            raise StorageError(
                f"{self._path}: this database is in format {version}, and this Axialis reads up to "
                f"{DATABASE_FORMAT}. Upgrade Axialis."
            )

    def _is_empty(self) -> bool:
        return not self._run("SELECT 1 FROM sqlite_master")

    @contextmanager
    def _guarded(self) -> Iterator[None]:
        with self._lock:
            try:
                yield
            except sqlite3.Error as error:
                raise StorageError(
                    f"{self._path}: the attempts cannot be read or saved ({error})."
                ) from error

    def _run(self, statement: str, *values: object) -> list[Any]:
        with self._guarded():
            return self._connection.execute(statement, values).fetchall()

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Nobody else writes during the block, and all that it wrote is on disk when it ends."""
        with self._guarded(), self._connection:
            self._run("BEGIN IMMEDIATE")
            yield

    def attempts(self, stamp: str | None = None) -> list[Attempt]:
        """Oldest first: everyone's, or those at one sheet."""
        where, values = ("", []) if stamp is None else ("WHERE stamp = ?", [stamp])
        rows = self._run(f"SELECT {_COLUMNS} FROM attempts {where} ORDER BY id", *values)
        return [
            Attempt(student_id, stamp, part, number, text, datetime.fromisoformat(time))
            for student_id, stamp, part, number, text, time in rows
        ]

    def add(self, *attempts: Attempt) -> None:
        """In one statement: after each, a thread that holds the lock must wait its turn to run again."""
        rows = [
            (
                each.student_id,
                each.stamp,
                each.part,
                each.number,
                each.text,
                each.time.isoformat("T", "seconds"),
            )
            for each in attempts
        ]
        places = ", ".join(["(?, ?, ?, ?, ?, ?)"] * len(rows))
        self._run(f"INSERT INTO attempts ({_COLUMNS}) VALUES {places}", *chain.from_iterable(rows))

    @property
    def released(self) -> bool:
        """Whether students may see the solutions."""
        return bool(self._run("SELECT 1 FROM state WHERE released"))

    def set_released(self, released: bool) -> None:
        self._run("UPDATE state SET released = ?", released)

    def close(self) -> None:
        with self._lock:
            self._connection.close()


def read_attempts(folder: Path) -> list[Attempt]:
    if not (folder / DATABASE_NAME).is_file():
        raise AxialisError(
            f"{folder} has no {DATABASE_NAME}, so it has not been served. Run 'axialis serve' on it, "
            "or copy that file here from the machine that did."
        )
    with closing(AttemptStore(folder)) as store:
        return store.attempts()


def last_answers(attempts: Iterable[Attempt]) -> dict[str, dict[str, str]]:
    """The answers that count, by student and part."""
    answers: dict[str, dict[str, str]] = {}
    for attempt in attempts:
        answers.setdefault(attempt.student_id, {})[attempt.part] = attempt.text
    return answers
