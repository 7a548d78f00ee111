"""A SQLite file that loses nothing it has confirmed, and is brought up to date when it is opened."""

import sqlite3
import threading
from collections.abc import Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from axialis.errors import AxialisError, too_new

_PATIENCE = 20  # seconds to wait for another process


class StorageError(AxialisError):
    """The database cannot be read or written."""


@dataclass(frozen=True)
class Schema:
    """A kind of database. Its format is the number of steps that have been run on it."""

    contents: str  # for messages: "attempts"
    application_id: bytes  # four letters
    steps: Sequence[Sequence[str]]


class Database:
    """Safe to share between threads, and with other processes.

    The rollback journal keeps everything that is confirmed in the one file, which can be copied alone.
    A `snapshot` is a copy in memory, so that reading an older format leaves its file as it is.
    """

    def __init__(self, path: Path, schema: Schema, *, snapshot: bool = False) -> None:
        self._path, self._schema = path, schema
        self._lock = threading.RLock()
        with self._guarded():
            self._connection = _connect(":memory:" if snapshot else path)
        try:
            if snapshot:
                with self._guarded(), closing(_connect(path)) as original:
                    original.backup(self._connection)
            self._prepare()
        except StorageError:
            self.close()
            raise

    def _prepare(self) -> None:
        # A commit ends by deleting the journal. Only EXTRA flushes that, and without it a power cut brings
        # the journal back and undoes the commit. macOS flushes its disk's cache only for fullfsync.
        self.run("PRAGMA synchronous = EXTRA")
        self.run("PRAGMA fullfsync = ON")
        if self._steps_to_run():
            with self.transaction():
                for step in self._steps_to_run():  # another process may have come first
                    for statement in step:
                        self.run(statement)
                self.run(f"PRAGMA application_id = {int.from_bytes(self._schema.application_id)}")
                self.run(f"PRAGMA user_version = {len(self._schema.steps)}")

    def _steps_to_run(self) -> Sequence[Sequence[str]]:
        steps = self._schema.steps
        if not self.run("SELECT 1 FROM sqlite_master"):
            return steps
        if self.run("PRAGMA application_id") != [(int.from_bytes(self._schema.application_id),)]:
            raise StorageError(
                f"{self._path}: this is not a database of {self._schema.contents}. Move it out of the folder."
            )
        [(version,)] = self.run("PRAGMA user_version")
        if version > len(steps):
            raise StorageError(f"{self._path}: {too_new('database', version, len(steps))}")
        return steps[version:]

    @contextmanager
    def _guarded(self) -> Iterator[None]:
        with self._lock:
            try:
                yield
            except sqlite3.Error as error:
                raise StorageError(
                    f"{self._path}: the {self._schema.contents} cannot be read or saved ({error})."
                ) from error

    def run(self, statement: str, *values: object) -> list[Any]:
        """The rows that the statement gives."""
        with self._guarded():
            return self._connection.execute(statement, values).fetchall()

    @contextmanager
    def transaction(self) -> Iterator[None]:
        """Nobody else writes during the block, and all that it wrote is on disk when it ends."""
        with self._guarded(), self._connection:
            self.run("BEGIN IMMEDIATE")
            yield

    def close(self) -> None:
        """Let go of the file."""
        with self._lock:
            self._connection.close()


def _connect(path: Path | str) -> sqlite3.Connection:
    return sqlite3.connect(path, timeout=_PATIENCE, isolation_level=None, check_same_thread=False)
