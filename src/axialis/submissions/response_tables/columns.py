"""Which columns of a response table hold the answers. One that may bear on a mark is used, or refused."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from axialis.errors import AxialisError, suggestion
from axialis.problems.parts import Kind
from axialis.submissions.response_tables import headings
from axialis.submissions.response_tables.numbered import Source, numbered_sources
from axialis.submissions.response_tables.part_names import PartNames
from axialis.submissions.response_tables.qualifiers import (
    NUMBER_FIRST,
    QUALIFIERS,
    Qualifier,
    filled_cells,
    fitting_units,
    qualifier_headed,
    qualifier_held,
    ways_to_pair,
)
from axialis.submissions.times import parse_time
from axialis.tables import Table
from axialis.tables.cells import folded, shown
from axialis.tables.headings import meaning_of
from axialis.tables.people import People

ANY_PART = ""  # stands for the label where each row holds one answer

_MULTIPLIER = re.compile(r"expon|power|multipl|factor|prefix|[x×*] ?10\b|10\^", re.IGNORECASE)


@dataclass
class AnswerColumns:
    """A table has either a column for each part, or a `part` and an `answer` among its `roles`."""

    by_label: dict[str, Source] = field(default_factory=dict)
    qualifiers: dict[tuple[str, Qualifier], int] = field(default_factory=dict)  # by label and kind
    roles: dict[str, int] = field(default_factory=dict)
    comments: list[int] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def one_row_per_answer(self) -> bool:
        return not self.by_label and {"part", "answer"} <= self.roles.keys()


def find_answer_columns(
    table: Table, people: People, parts: PartNames, chosen: Mapping[str, str]
) -> AnswerColumns:
    """`chosen` gives the headings that the user named for some labels or roles."""
    return _Finder(table, people, parts, chosen).find()


class _Finder:
    """Explains one kind of column after another, and takes each out of those that are still `free`."""

    def __init__(self, table: Table, people: People, parts: PartNames, chosen: Mapping[str, str]) -> None:
        self.table, self.parts, self.columns = table, parts, AnswerColumns()
        width = max(len(row.cells) for row in (table.header, *table.rows))
        self.free = {
            n: headings.question_in(table.header[n])
            for n in range(width)
            if n not in (*people.identifiers, *people.names)
            and meaning_of(table.header[n]) in (None, "status")
            and (table.header[n] or filled_cells(table, n))
        }
        for key, heading in chosen.items():
            self._take_chosen(key, table.column(heading, "--column"))

    def find(self) -> AnswerColumns:
        self._take_roles()
        self._take_bookkeeping()
        if self.columns.one_row_per_answer:
            qualifiers = {n: kind for n in self.free if (kind := qualifier_headed(self.table, n))}
            for n, kind in qualifiers.items():
                self._qualify(ANY_PART, kind, n)
        else:
            self._take_numbered()
            self._take_named()
            self._take_in_order()
            self._take_qualifiers_by_place()
        if self.columns.by_label or self.columns.one_row_per_answer:
            self._account_for_the_rest()
        return self.columns

    @property
    def _missing(self) -> list[str]:
        every = () if self.columns.one_row_per_answer else self.parts.typed_labels
        return [label for label in every if label not in self.columns.by_label]

    @property
    def _lacks_a_choice(self) -> bool:
        return any(Kind.CHOICE in self.parts.kinds[label] for label in self._missing)

    def _take_chosen(self, key: str, column: int) -> None:
        label, _, word = key.rpartition(" ")
        kind = next((each for each in QUALIFIERS if word.removesuffix("s") == each), None)
        if kind and label in (*self.parts.labels, ANY_PART):
            self.columns.qualifiers[label, kind] = column
        elif key in headings.ROLES:
            self.columns.roles[key] = column
        elif key in self.parts.labels:
            self.columns.by_label[key] = Source(column)
        else:
            raise AxialisError(f"--column: the exam has no part '{key}'.{suggestion(key, self.parts.labels)}")
        self.free.pop(column, None)

    def _take_roles(self) -> None:
        roles = self.columns.roles
        for role, words in headings.ROLES.items():
            found = [n for word in words for n, heading in self.free.items() if folded(heading) == word]
            if role == "time":  # 'Submitted' may hold yes or no, and 'Time' the minutes taken
                timed = [n for n in self.free if self._holds_times(n)]
                dated = [n for n in found if any(re.search(r"\d", c) for c in filled_cells(self.table, n))]
                found = [n for n in dated if n in timed] or timed[::-1] or dated or found
            elif role == "state" and len({self.free[n] for n in found}) < len(found):
                found = []  # one for each question
            if (
                found
                and role not in roles
                and (role not in headings.OF_ONE_ANSWER or "part" in (role, *roles))
            ):
                roles[role] = found[0]
                del self.free[found[0]]

    def _holds_times(self, column: int) -> bool:
        if self.parts.label_in(self.free[column]):
            return False
        cells = filled_cells(self.table, column)[:20]
        return bool(cells) and all(
            re.search(r"\d:\d\d", cell) and any(parse_time(cell, day_first=way) for way in (True, False))
            for cell in cells
        )

    def _take_bookkeeping(self) -> None:
        for n, heading in list(self.free.items()):
            if headings.is_comment(heading):
                self.columns.comments.append(n)
            elif not (
                headings.is_bookkeeping(heading, self.table.header[max(n - 1, 0)]) or self._holds_times(n)
            ):
                continue
            del self.free[n]

    def _take_numbered(self) -> None:
        sources, explained = numbered_sources(self.table, self.free, self.parts)
        taken = {label: source for label, source in sources.items() if label not in self.columns.by_label}
        if len(taken) == len(sources):
            self._note_order({label: source.column for label, source in taken.items()})
            self.columns.by_label |= taken
            self.free = {n: heading for n, heading in self.free.items() if n not in explained}

    def _take_named(self) -> None:
        claims: dict[str, list[int]] = {}
        for n, heading in self.free.items():
            if label := self.parts.find(heading):
                claims.setdefault(label, []).append(n)
        for label, rivals in claims.items():
            is_settled = label in self.columns.by_label
            for n in list(rivals):
                kind = qualifier_headed(self.table, n)
                if headings.is_about_a_part(self.free[n]) and (is_settled or len(rivals) > 1):
                    del self.free[n]
                elif kind and (is_settled or len(rivals) > 1):
                    self._qualify(label, kind, n)
                else:
                    continue
                rivals.remove(n)
            spelt = [n for n in rivals if self.parts.label_in(self.free[n])]
            filled = [n for n in spelt or rivals if filled_cells(self.table, n)]
            if is_settled:  # by the user, who has thereby passed over its rivals
                self.free = {n: heading for n, heading in self.free.items() if n not in spelt}
            elif len(filled) > 1 and spelt:
                first, second = (self._name(n) for n in filled[:2])
                raise self._refusal(
                    f"{first} and {second} both stand for part {label}. Rename one, or choose with "
                    f'--column "{label}={self._flag(filled[0])}".'
                )
            elif rivals and len(filled) <= 1:
                self._answer(label, (filled or spelt or rivals)[0])

    def _take_in_order(self) -> None:
        """Where a form's other questions can only be the other parts, in the order of the sheet."""
        qualifiers = ("unit",) if self._lacks_a_choice else QUALIFIERS
        questions = [
            n for n in self.free if self.free[n] and qualifier_headed(self.table, n) not in qualifiers
        ]
        unplaced = [label for label in self.parts.labels if label not in self.columns.by_label]
        missing = unplaced if len(unplaced) == len(questions) else self._missing
        if "time" not in self.columns.roles or len(missing) != len(questions):
            return
        pairs = dict(zip(missing, questions, strict=True))
        places = {label: source.column for label, source in self.columns.by_label.items()} | pairs
        in_order = [places[label] for label in self.parts.labels if label in places] == sorted(
            places.values()
        )
        if in_order and not any(self.parts.label_in(self.free[n]) for n in questions):
            self._note_order(pairs)
            for label, n in pairs.items():
                self._answer(label, n)

    def _take_qualifiers_by_place(self) -> None:
        kinds = {
            n: (qualifier_headed if text else qualifier_held)(self.table, n) for n, text in self.free.items()
        }
        places = {label: each.column for label, each in self.columns.by_label.items() if each.piece is None}
        for kind in QUALIFIERS:
            if kind == "sense" and self._lacks_a_choice:
                continue  # 'Tension or compression?' may be that choice
            others = [n for n in kinds if kinds[n] not in (kind, None)] + [*self.columns.qualifiers.values()]
            ways = ways_to_pair([n for n in kinds if kinds[n] == kind], places, others)
            pairs = max(ways, key=lambda way: fitting_units(self.table, way, self.parts), default={})
            for n, label in pairs.items():
                self._qualify(label, kind, n)

    def _account_for_the_rest(self) -> None:
        unread = [n for n in self.free if filled_cells(self.table, n)]
        for n in unread:
            if fear := self._bearing_of(n):
                way_out = f'pass it over with --ignore-column "{self._flag(n)}"'
                raise self._refusal(f"the column {self._name(n)} {fear}, or {way_out}.")
        if self._missing:
            self.columns.notes.append(f"{self.table.name} has no column for {', '.join(self._missing)}.")
        if unread:
            names = ", ".join(map(self._name, unread[:20]))
            self.columns.notes.append(f"{self.table.name}: not read as answers: {names}.")

    def _bearing_of(self, column: int) -> str:
        """How an unread column may change a mark, and the flag that would have it read."""
        heading, flag = self.free[column], self._flag(column)
        before = [label for label, source in self.columns.by_label.items() if source.column < column]
        label = (before or list(self.columns.by_label) or [ANY_PART])[-1]
        cells = filled_cells(self.table, column)
        if self._lacks_a_choice or (self._missing and any(map(NUMBER_FIRST.match, cells))):
            return (
                f"may hold answers, and there is no column for {', '.join(self._missing)}. "
                f'Say which with --column "{self._missing[0]}={flag}"'
            )
        if kind := qualifier_headed(self.table, column) or qualifier_held(self.table, column):
            key = f"{label} {kind}".strip()
            return f'may hold the {kind} of an answer. Say whose with --column "{key}={flag}"'
        if _MULTIPLIER.search(heading):
            return "may hold a power of ten. Put that in the answer's own cell, as in 1.5e3"
        if (named := self.parts.find(heading)) and any(map(NUMBER_FIRST.match, cells)):
            return f'may also hold answers to {named}. Choose it with --column "{named}={flag}"'
        return ""

    def _answer(self, label: str, column: int) -> None:
        self.columns.by_label[label] = Source(column)
        del self.free[column]

    def _qualify(self, label: str, kind: Qualifier, column: int) -> None:
        if self.columns.qualifiers.setdefault((label, kind), column) == column:
            del self.free[column]

    def _note_order(self, columns: Mapping[str, int]) -> None:
        if any(self.parts.label_in(self.free[n]) != label for label, n in columns.items()):
            pairs = "; ".join(f"{label} = {self._name(n)}" for label, n in columns.items())
            self.columns.notes.append(
                f"{self.table.name}: questions were taken in order: {pairs}. --column changes that."
            )

    def _name(self, column: int) -> str:
        heading = self.table.header[column]
        return f"'{shown(heading, 40)}'" if heading else f"#{column + 1}"

    def _flag(self, column: int) -> str:
        """What names the column on the command line: its heading if that is short and its own."""
        heading = self.table.header[column]
        plain = (
            re.fullmatch(r"[\w ()\[\].,:/-]{1,40}", heading) and self.table.header.cells.count(heading) == 1
        )
        return heading if plain else f"#{column + 1}"

    def _refusal(self, message: str) -> AxialisError:
        return self.table.place(self.table.header).error(message)
