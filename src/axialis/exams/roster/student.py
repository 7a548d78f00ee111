"""One student of a class."""

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field

from axialis.errors import AxialisError
from axialis.tables.cells import cleaned, shown
from axialis.tables.people import EMAIL_ADDRESS

MAX_ID_LENGTH = 200
MAX_NAME_LENGTH = 300
ROUNDED_ID = re.compile(r"(\d)(?:[.,](\d+))?E\+(\d\d)", re.IGNORECASE)


@dataclass(frozen=True)
class Student:
    id: str
    name: str = ""
    aliases: tuple[str, ...] = ()  # the login, the email and other ids: submissions may give any of them
    # Empty if the roster gives none. It is among the identifiers above too, so it adds nothing to equality.
    email: str = field(default="", compare=False)

    @property
    def is_spare(self) -> bool:
        """Whether this is a numbered copy with no name, which anybody may have been handed."""
        return not (self.name or self.aliases) and bool(re.fullmatch(r"C\d{3,}", self.id))


def first_address(identifiers: Iterable[str]) -> str:
    """The first of these that has the form of an email address, if any has."""
    return next(filter(EMAIL_ADDRESS.fullmatch, identifiers), "")


def typed_student(student_id: str, name: str, email: str) -> Student:
    """A student who is in no roster."""
    student_id, name, email = (cleaned(" ".join(each.split())) for each in (student_id, name, email))
    if not student_id:
        raise AxialisError("Type the student's id, as your gradebook has it.")
    if email and not EMAIL_ADDRESS.fullmatch(email):
        raise AxialisError(f"'{shown(email)}' is not an email address.")
    aliases = [email] if email not in ("", student_id) else []
    return checked_student(student_id, name, aliases, email or first_address([student_id]), AxialisError)


def checked_student(
    student_id: str, name: str, aliases: list[str], email: str, error: Callable[[str], AxialisError]
) -> Student:
    """The student, unless the id or the name cannot be stored. `error` adds the place to a message."""
    if len(student_id) > MAX_ID_LENGTH or len(name) > MAX_NAME_LENGTH:
        raise error(f"an id may have {MAX_ID_LENGTH} characters, and a name {MAX_NAME_LENGTH}.")
    if re.search(r"[\0-\x1f\x7f]", student_id):
        raise error(f"the id '{shown(student_id)}' holds a line break or another control character.")
    return Student(student_id, re.sub(r"[\0-\x1f\x7f-\x9f]", "", name), tuple(aliases), email)
