"""The file named by `serve --lti`: this server's key, who may launch it, and the scores that it owes."""

import json
import secrets
import time
from dataclasses import dataclass, field, replace
from pathlib import Path

from pylti1p3.dynamic_registration import generate_key_pair

from axialis.errors import AxialisError
from axialis.files.database import Database, Schema

_KEY_BITS = 2048
_WELCOME = 3600  # seconds after a registration in which the first course needs no leave from the owner
_FORMAT_1 = (
    "CREATE TABLE tool (private_key TEXT, public_key TEXT, owner_secret TEXT, invitation TEXT)",
    """CREATE TABLE platforms (
        id INTEGER PRIMARY KEY AUTOINCREMENT,
        issuer TEXT NOT NULL,
        client_id TEXT NOT NULL,
        login_url TEXT NOT NULL,
        token_url TEXT NOT NULL,
        keys_url TEXT NOT NULL,
        deployments TEXT NOT NULL,
        origins TEXT NOT NULL,
        registered REAL NOT NULL,
        UNIQUE (issuer, client_id)
    )""",
    """CREATE TABLE contexts (
        platform INTEGER, deployment TEXT, context TEXT, title TEXT NOT NULL, allowed INTEGER NOT NULL,
        PRIMARY KEY (platform, deployment, context)
    )""",
    """CREATE TABLE people (
        homework TEXT, issuer TEXT, user TEXT, student_id TEXT NOT NULL,
        PRIMARY KEY (homework, issuer, user)
    )""",
    """CREATE TABLE scores (
        id INTEGER PRIMARY KEY,
        homework TEXT NOT NULL,
        student_id TEXT NOT NULL,
        platform INTEGER NOT NULL,
        user TEXT NOT NULL,
        line_item TEXT NOT NULL,
        score TEXT,
        unsent INTEGER NOT NULL DEFAULT 0,
        announced TEXT,
        failures INTEGER NOT NULL DEFAULT 0,
        status INTEGER,
        error TEXT NOT NULL DEFAULT '',
        UNIQUE (platform, user, line_item)
    )""",
)
_SCHEMA = Schema("LTI registrations and scores", b"Axlt", (_FORMAT_1,))


@dataclass(frozen=True)
class Platform:
    """One registration of this server with an LMS."""

    issuer: str
    client_id: str
    login_url: str
    token_url: str
    keys_url: str
    deployments: tuple[str, ...]  # if the LMS named none, the first instructor's launch does
    origins: tuple[str, ...]  # where its pages are, which may frame ours
    id: int | None = None  # None until it is saved
    registered: float = field(default_factory=time.time)  # seconds since 1970

    @property
    def is_new(self) -> bool:
        """Whether it was registered so lately that whoever launches first is surely the owner."""
        return time.time() < self.registered + _WELCOME


@dataclass(frozen=True)
class Context:
    """A course from which an instructor has launched."""

    platform: int | None
    deployment: str
    id: str
    title: str
    allowed: bool


class LtiStore(Database):
    """It holds a private key, so only its owner may read it."""

    def __init__(self, path: Path) -> None:
        if path.is_dir():
            raise AxialisError(f"{path} is a folder. --lti names a file to keep, such as lti.sqlite.")
        try:
            path.touch(0o600)
        except OSError as error:
            raise AxialisError(f"Cannot write {path}: {error.strerror}.") from None
        super().__init__(path, _SCHEMA)
        with self.transaction():
            if not self.run("SELECT 1 FROM tool"):
                keys = generate_key_pair(_KEY_BITS)
                self.run("INSERT INTO tool VALUES (?, ?, ?, ?)", *keys, _secret(), _secret())
        [row] = self.run("SELECT private_key, public_key, owner_secret FROM tool")
        self.private_key: str = row[0]
        self.public_key: str = row[1]
        self.owner_secret: str = row[2]

    def invitation(self) -> str:
        """The secret in the address for dynamic registration. It serves once."""
        return str(self.run("SELECT invitation FROM tool")[0][0])

    def renew_invitation(self) -> None:
        """The old address stops working."""
        self.run("UPDATE tool SET invitation = ?", _secret())

    def platforms(self) -> list[Platform]:
        """In the order of registration."""
        rows = self.run("SELECT * FROM platforms ORDER BY id")
        return [
            Platform(issuer, client, login, token, keys, _loaded(ids), _loaded(origins), number, registered)
            for number, issuer, client, login, token, keys, ids, origins, registered in rows
        ]

    def platform(self, number: int | None) -> Platform | None:
        """None if it has been removed."""
        return next((each for each in self.platforms() if each.id == number), None)

    def save_platform(self, platform: Platform) -> Platform:
        """Add it, or replace the one with its id."""
        query = "SELECT id FROM platforms WHERE issuer = ? AND client_id = ?"
        if self.run(query, platform.issuer, platform.client_id) not in ([], [(platform.id,)]):
            raise AxialisError("This LMS is already registered with this client ID.")
        self.run(
            "REPLACE INTO platforms VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)",
            *(platform.id, platform.issuer, platform.client_id),
            *(platform.login_url, platform.token_url, platform.keys_url),
            *(json.dumps(platform.deployments), json.dumps(platform.origins), platform.registered),
        )
        [(number,)] = self.run(query, platform.issuer, platform.client_id)
        return replace(platform, id=number)

    def remove_platform(self, number: int) -> None:
        """With its courses and its queue. Students keep their sheets and attempts."""
        for table, column in (("platforms", "id"), ("contexts", "platform"), ("scores", "platform")):
            self.run(f"DELETE FROM {table} WHERE {column} = ?", number)

    def contexts(self, platform: Platform) -> list[Context]:
        """Those that are allowed, and those that have asked to be."""
        rows = self.run("SELECT * FROM contexts WHERE platform = ? ORDER BY title", platform.id)
        return [
            Context(number, deployment, key, title, bool(allowed))
            for number, deployment, key, title, allowed in rows
        ]

    def save_context(self, context: Context) -> None:
        """Add it, or change whether it is allowed."""
        key = context.platform, context.deployment, context.id
        self.run("REPLACE INTO contexts VALUES (?, ?, ?, ?, ?)", *key, context.title, context.allowed)

    def students(self, homework: str, issuer: str) -> dict[str, str]:
        """The id on the sheet of each of an LMS's users who has launched this homework."""
        query = "SELECT user, student_id FROM people WHERE homework = ? AND issuer = ?"
        return dict(self.run(query, homework, issuer))

    def save_student(self, homework: str, issuer: str, user: str, student_id: str) -> None:
        """From now on this user has this sheet, whatever becomes of their name or email."""
        self.run("REPLACE INTO people VALUES (?, ?, ?, ?)", homework, issuer, user, student_id)


def _loaded(stored: str) -> tuple[str, ...]:
    return tuple(json.loads(stored))


def _secret() -> str:
    return secrets.token_urlsafe(24)
