"""Which student of the class an id, a login, an email or a name stands for."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches

from axialis.exams.roster import ROUNDED_ID, Student
from axialis.tables.cells import folded, shown

_MAX_SUGGESTIONS = 300  # each searches the whole class


@dataclass(frozen=True)
class Match:
    student: Student | None
    remark: str = ""  # how an inexact match was made, or why there is none
    writer: Student | None = None  # whom the rest of the row names, if `student` is a spare sheet


def described(student: Student) -> str:
    """'00417 (Ann Sample)', safe to print."""
    return shown(student.id) + (f" ({shown(student.name)})" if student.name not in ("", student.id) else "")


def _loose(identifier: str) -> str:
    """Without what typing or a spreadsheet changes: case, spaces, '#', leading zeros and '.0'."""
    text = "".join(unicodedata.normalize("NFKC", identifier).casefold().split())
    text = text.lstrip("#'").removeprefix("mailto:")
    number = re.fullmatch(r"(\d+|\d{1,3}(?:,\d{3})+)(?:[.,]00?)?", text)
    return (number[1].replace(",", "").lstrip("0") or "0") if number else text


def _name_key(name: str) -> str:
    """The same for 'Doe, Jane' and 'jane doe'."""
    return " ".join(sorted(filter(None, map(folded, re.split(r"[\s,]+", name)))))


class StudentIndex:
    def __init__(self, students: Iterable[Student]) -> None:
        self._by_id = {student.id: student for student in students}
        self._by_loose_id: dict[str, set[Student]] = {}
        self._by_alias: dict[str, set[Student]] = {}
        self._by_mailbox: dict[str, set[Student]] = {}
        self._by_name: dict[str, set[Student]] = {}
        self._suggestions = 0
        for student in self._by_id.values():
            self._by_loose_id.setdefault(_loose(student.id), set()).add(student)
            for alias in student.aliases:
                self._by_alias.setdefault(_loose(alias), set()).add(student)
            for address in (student.id, *student.aliases):
                if "@" in address:
                    self._by_mailbox.setdefault(address.casefold().partition("@")[0], set()).add(student)
            if key := _name_key(student.name):
                self._by_name.setdefault(key, set()).add(student)

    def find(self, identifiers: Sequence[str]) -> Student | None:
        """The one student whom most of these identifiers fit."""
        fitting = self._fitting(identifiers)
        return fitting[0] if len(fitting) == 1 else None

    def named(self, name: str) -> set[Student]:
        """Everyone of this name, in whichever order its words come."""
        return self._by_name.get(_name_key(name), set())

    def spelt(self, squashed: str) -> set[Student]:
        """Those whose name runs together as this, family name first: 'doejane'."""
        return {
            student
            for student in self._by_id.values()
            if len(words := student.name.replace(",", " ").split()) > 1
            and folded(squashed) in (folded(student.name), folded("".join([words[-1], *words[:-1]])))
        }

    def match(self, identifiers: Sequence[str], name: str = "") -> Match:
        """As `find`, with the name to settle doubts and to catch a row that holds somebody else's id."""
        namesakes = self.named(name)
        if spare := self._spare_among(identifiers):
            others = [each for each in identifiers if spare not in self._candidates(each)]
            return Match(spare, writer=self.match(others, name).student if others or name else None)
        fitting = self._fitting(identifiers) if identifiers else list(namesakes)
        if not fitting:
            fitting = [student for identifier in identifiers for student in self._rounded_to(identifier)]
        if len(fitting) > 1 and all(len(self._candidates(each)) != 1 for each in identifiers):
            fitting = [student for student in fitting if student in namesakes] or fitting
        claimed = shown(" / ".join(identifiers) or name)
        if not fitting:
            if not claimed:
                return Match(None, "The row names no student.")
            return Match(None, f"'{claimed}' is not in the class.{self._nearest(identifiers, name)}")
        if len(fitting) > 1:
            choices = " or ".join(sorted(map(described, fitting))[:4])
            return Match(None, f"'{claimed}' could be {choices}{' or others' if len(fitting) > 4 else ''}.")
        student = fitting[0]
        if namesakes and student.name and student not in namesakes:
            other = min(map(described, namesakes))
            return Match(None, f"'{claimed}' is {described(student)}, but the name is that of {other}.")
        # A mistyped id may happen to be an LMS's own number for somebody else, so that is worth a remark.
        known = (student.id, *(alias for alias in student.aliases if not alias.isdigit()))
        exact = identifiers and (identifiers[0] in known or (identifiers[0] in student.aliases and namesakes))
        return Match(student, "" if exact else f"'{claimed}' was taken to be {described(student)}.")

    def _spare_among(self, identifiers: Sequence[str]) -> Student | None:
        spares = {each for text in identifiers for each in self._candidates(text) if each.is_spare}
        return spares.pop() if len(spares) == 1 else None

    def _fitting(self, identifiers: Sequence[str]) -> list[Student]:
        votes = Counter(student for each in identifiers for student in self._candidates(each))
        most = max(votes.values(), default=0)
        return [student for student, count in votes.items() if count == most]

    def _candidates(self, identifier: str) -> set[Student]:
        if identifier in self._by_id:
            return {self._by_id[identifier]}
        key = _loose(identifier)
        if found := self._by_loose_id.get(key) or self._by_alias.get(key) or self._by_mailbox.get(key):
            return found
        if "@" not in key:
            return set()
        # An address may be a login with the school's domain, unless the roster gives another address.
        login = key.partition("@")[0]
        owners = self._by_loose_id.get(login) or self._by_alias.get(login, set())
        return {student for student in owners if "@" not in student.id + "".join(student.aliases)}

    def _rounded_to(self, identifier: str) -> list[Student]:
        """Those whose long id a spreadsheet would show as this: 1.23E+11."""
        if not (rounded := ROUNDED_ID.fullmatch(identifier)):
            return []
        digits, length = rounded[1] + (rounded[2] or ""), int(rounded[3]) + 1
        step = 10 ** max(length - len(digits), 0)
        return [
            student
            for key, students in self._by_loose_id.items()
            if key.isdecimal()
            and len(key) == length
            and (int(key) + step // 2) // step == int(digits[:length])
            for student in students
        ]

    def _nearest(self, identifiers: Sequence[str], name: str) -> str:
        self._suggestions += 1
        found = self.named(name)
        searches = [
            (_loose(each), keys) for each in identifiers for keys in (self._by_loose_id, self._by_alias)
        ]
        for word, keys in [*searches, (_name_key(name), self._by_name)]:
            if not found and word and self._suggestions <= _MAX_SUGGESTIONS:
                found = next((keys[key] for key in get_close_matches(word[:200], keys, 1, 0.65)), set())
        return f" Did you mean {min(map(described, found))}?" if found else ""
