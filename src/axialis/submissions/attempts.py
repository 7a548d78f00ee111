"""attempts.sqlite: what students have entered on the homework server, and what the instructor has allowed.

It holds the typed text and no marks, so a regrade needs nothing from here.
"""

from collections import defaultdict
from collections.abc import Mapping
from contextlib import AbstractContextManager, closing
from dataclasses import astuple, dataclass, replace
from datetime import datetime
from enum import IntEnum
from itertools import chain
from pathlib import Path

from axialis.errors import AxialisError
from axialis.files.database import Database, Schema

DATABASE_NAME = "attempts.sqlite"

_FORMAT_1 = (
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
)
_FORMAT_2 = (
    "ALTER TABLE attempts ADD COLUMN batch INTEGER NOT NULL DEFAULT 0",
    "ALTER TABLE attempts ADD COLUMN late INTEGER NOT NULL DEFAULT 0",
    "ALTER TABLE attempts ADD COLUMN weight REAL NOT NULL DEFAULT 1",
    "ALTER TABLE attempts ADD COLUMN exposure INTEGER NOT NULL DEFAULT 0",
    "ALTER TABLE state ADD COLUMN closed INTEGER NOT NULL DEFAULT 0",
    "ALTER TABLE state ADD COLUMN identifier TEXT",
    "UPDATE state SET identifier = lower(hex(randomblob(12)))",
    """CREATE TABLE terms (
        student_id TEXT PRIMARY KEY,
        extension TEXT,
        reopened INTEGER NOT NULL DEFAULT 0,
        extra_attempts INTEGER NOT NULL DEFAULT 0,
        code TEXT NOT NULL DEFAULT '',
        exposure INTEGER NOT NULL DEFAULT 0,
        excused INTEGER NOT NULL DEFAULT 0
    )""",
    # Format 1 did not note who opened a released key, so whoever was at work is taken to have.
    """INSERT INTO terms (student_id, exposure)
        SELECT DISTINCT student_id, 2 FROM attempts, state WHERE released""",
    "CREATE TABLE drafts (stamp TEXT, part TEXT, text TEXT NOT NULL, PRIMARY KEY (stamp, part))",
)
_SCHEMA = Schema("attempts", b"Axls", (_FORMAT_1, _FORMAT_2))
_COLUMNS = "student_id, stamp, part, number, text, time, batch, late, weight, exposure"


class Release(IntEnum):
    """Who may see their key and solutions."""

    NOBODY = 0
    EVERYONE = 1
    WHEN_DUE = 2  # each student, once their own time is up


class Exposure(IntEnum):
    """How near a student has come to their key."""

    NONE = 0
    OFFERED = 1  # it was released to them, and they loaded no page that shows it
    OPENED = 2


@dataclass(frozen=True)
class Attempt:
    """One answer to one part, with how things stood when it arrived."""

    student_id: str
    stamp: str  # of the sheet that was answered
    part: str  # "1a"
    number: int  # from 1, for each part
    text: str
    time: datetime
    batch: int = 0  # the same for a student's answers that were sent together; 0 in format 1
    late: bool = False
    weight: float = 1.0  # the share of its credit that it keeps
    exposure: Exposure = Exposure.NONE


@dataclass(frozen=True)
class Terms:
    """What holds for one student alone."""

    extension: datetime | None = None
    reopened: bool = False  # the extension was given after the homework was closed
    extra_attempts: int = 0  # at each part
    code: str = ""  # replaces the one on their sheet
    exposure: Exposure = Exposure.NONE
    excused: bool = False  # what they sent after opening the key counts


@dataclass(frozen=True)
class State:
    """What holds for the whole class."""

    release: Release
    closed: bool
    identifier: str  # by which an LMS knows this homework, whatever its title or folder becomes


class AttemptStore(Database):
    """The database of one homework."""

    def __init__(self, folder: Path, *, snapshot: bool = False) -> None:
        super().__init__(folder / DATABASE_NAME, _SCHEMA, snapshot=snapshot)

    def attempts(self, stamp: str | None = None) -> list[Attempt]:
        """Oldest first: everyone's, or those at one sheet."""
        where, values = ("", []) if stamp is None else ("WHERE stamp = ?", [stamp])
        rows = self.run(f"SELECT {_COLUMNS} FROM attempts {where} ORDER BY id", *values)
        return [
            Attempt(
                who,
                at,
                part,
                n,
                text,
                datetime.fromisoformat(time),
                batch,
                bool(late),
                weight,
                Exposure(seen),
            )
            for who, at, part, n, text, time, batch, late, weight, seen in rows
        ]

    def add(self, *attempts: Attempt) -> None:
        """In one statement: after each, a thread that holds the lock must wait its turn to run again."""
        rows = [
            (
                *(each.student_id, each.stamp, each.part, each.number, each.text),
                *(each.time.isoformat("T", "seconds"), each.batch, each.late, each.weight, each.exposure),
            )
            for each in attempts
        ]
        places = ", ".join(["(?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"] * len(rows))
        self.run(f"INSERT INTO attempts ({_COLUMNS}) VALUES {places}", *chain.from_iterable(rows))

    def drafts(self, stamp: str) -> dict[str, str]:
        """What a student has typed and not had checked, by part. It never counts."""
        return dict(self.run("SELECT part, text FROM drafts WHERE stamp = ?", stamp))

    def set_drafts(self, stamp: str, drafts: Mapping[str, str]) -> None:
        """Replace all of a student's drafts."""
        self.run("DELETE FROM drafts WHERE stamp = ?", stamp)
        for part, text in drafts.items():
            self.run("INSERT INTO drafts VALUES (?, ?, ?)", stamp, part, text)

    def all_terms(self) -> defaultdict[str, Terms]:
        """By student id."""
        return self._terms("")

    def terms(self, student_id: str) -> Terms:
        """Those of one student."""
        return self._terms("WHERE student_id = ?", student_id)[student_id]

    def _terms(self, where: str, *values: str) -> defaultdict[str, Terms]:
        found: defaultdict[str, Terms] = defaultdict(Terms)
        for who, time, reopened, extra, code, seen, excused in self.run(
            f"SELECT * FROM terms {where}", *values
        ):
            extension = datetime.fromisoformat(time) if time else None
            found[who] = Terms(extension, bool(reopened), extra, code, Exposure(seen), bool(excused))
        return found

    def set_terms(self, student_id: str, terms: Terms) -> None:
        """Replace one student's terms."""
        extension = terms.extension.isoformat() if terms.extension else None
        others = astuple(replace(terms, extension=None))[1:]
        self.run("REPLACE INTO terms VALUES (?, ?, ?, ?, ?, ?, ?)", student_id, extension, *others)

    def student_with(self, code: str) -> str | None:
        """The id of the student who was given this code in place of their first."""
        rows = self.run("SELECT student_id FROM terms WHERE code = ? AND code != ''", code)
        return rows[0][0] if rows else None

    def state(self) -> State:
        """As it is now."""
        [(release, closed, identifier)] = self.run("SELECT released, closed, identifier FROM state")
        return State(Release(release), bool(closed), identifier)

    def set_release(self, release: Release) -> None:
        """Say who may see the solutions."""
        self.run("UPDATE state SET released = ?", release)

    def set_closed(self, closed: bool) -> None:
        """Closing shuts out everyone, also those who were let in after an earlier closing."""
        self.run("UPDATE state SET closed = ?", closed)
        self.run("UPDATE terms SET reopened = 0")


def read_store(folder: Path) -> AbstractContextManager[AttemptStore]:
    """A snapshot of a served homework's database, for a `with` block. The file is not changed."""
    if not (folder / DATABASE_NAME).is_file():
        raise AxialisError(
            f"{folder} has no {DATABASE_NAME}, so it has not been served. Run 'axialis serve' on it, "
            "or copy that file here from the machine that did."
        )
    return closing(AttemptStore(folder, snapshot=True))
