"""The errors that a user can mend."""

from collections.abc import Iterable
from dataclasses import dataclass
from difflib import get_close_matches


class AxialisError(Exception):
    """Input that the user can mend. The message names the cause and the place."""

    origin: "Place | None" = None  # the place that the message begins with


@dataclass(frozen=True)
class Place:
    """Where something stands in a user's file."""

    file: str
    line: int | None = None
    key: str = ""

    def __str__(self) -> str:
        line = f", line {self.line}" if self.line else ""
        return f"{self.file}{line}" + (f", {self.key}" if self.key else "")

    def error(self, message: str, kind: type[AxialisError] = AxialisError) -> AxialisError:
        """An error to raise, whose message begins with this place."""
        error = kind(f"{self}: {message}")
        error.origin = self
        return error


def described_failure(error: AxialisError | OSError) -> str:
    """The message for the user. One from the operating system gets its file's name."""
    if isinstance(error, AxialisError):
        return str(error)
    return (f"{error.filename}: " if error.filename else "") + f"{error.strerror or error}."


def too_new(what: str, found: int | str, latest: int) -> str:
    """The sentence for a stored file that a later release wrote."""
    return f"this {what} is in format {found}, and this Axialis reads up to {latest}. Upgrade Axialis."


def suggestion(word: str, known: Iterable[str], *, list_up_to: int = 12) -> str:
    """A sentence to append to a message: the nearest known word, or all of them if they are few."""
    by_folded = {name.casefold(): name for name in known}
    nearest = get_close_matches(word.casefold()[:200], by_folded, n=1, cutoff=0.6)
    if nearest:
        return f" Did you mean '{by_folded[nearest[0]]}'?"
    if 0 < len(by_folded) <= list_up_to:
        return f" Choose from: {', '.join(by_folded.values())}."
    return ""
