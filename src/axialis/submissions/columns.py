"""Which columns of a response table hold the answers."""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from axialis.errors import AxialisError, suggestion
from axialis.submissions.part_names import PartNames
from axialis.tables import Table
from axialis.tables.cells import folded, shown
from axialis.tables.headings import meaning_of
from axialis.tables.people import People
from axialis.units import parse_unit

_ROLE_WORDS = {  # later words give way to earlier ones
    "part": "part label partid partlabel item question questionid subquestion teil",
    "problem": "problem problemnumber question aufgabe",
    "answer": "response value answer typed studentanswer submittedanswer antwort reponse respuesta",
    "unit": "unit units einheit unite unidad",
    "time": """completiontime timestamp submittedat submitted submissiontime time datetime date zeitstempel
        horodateur marcatemporal carimbodedatahora tijdstempel fertigstellungszeit heuredefin""",
}
ROLES = {role: words.split() for role, words in _ROLE_WORDS.items()}
_QUIZ_EXTRA = re.compile(
    r"\[(score|feedback|punktzahl|puntuación|comentarios|commentaires)\]$"
    r"|^(points|feedback|punkte|puntos|comentarios|commentaires)\s?[-–:] ",
    re.IGNORECASE,
)
_BOOKKEEPING = re.compile(
    r"(total)?(score|points)|total|max|(quiz)?feedback|(start|lastmodified|gradeposted)time|startzeit"
    r"|section|groups?|class|comments?|notes?|remarks?"
)
_UNIT_COLUMN = re.compile(r"\S+( \S+){0,2}[\s_:(-]+units?\)?", re.IGNORECASE)
_UNIT_IN_HEADING = re.compile(r"(?:[(\[](?:in (?=\S))?|,? in )([^()\[\]]{1,20}?)[)\]]?[\s?.:*]*$")


@dataclass
class AnswerColumns:
    """A table has either a column for each part, or a `part` and an `answer` among its `roles`."""

    by_label: dict[str, int] = field(default_factory=dict)
    units_by_label: dict[str, int] = field(default_factory=dict)
    roles: dict[str, int] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)

    @property
    def one_row_per_answer(self) -> bool:
        return not self.by_label and {"part", "answer"} <= self.roles.keys()


def has_role(heading: str) -> bool:
    return any(folded(heading) in words for words in ROLES.values())


def unit_in_heading(heading: str) -> str:
    """The unit that '1a (ksi)' or 'the force, in kN' asks for. The '(m)' of '1(m)' is a part's letter."""
    found = _UNIT_IN_HEADING.search(heading[-80:])
    if not found or re.search(r"(\d\W{0,2}|part )\([a-zA-Z]\)\W*$|\([TC]\)", heading):
        return ""
    try:
        parse_unit(found[1])
    except AxialisError:
        return ""
    return found[1].strip()


def find_answer_columns(
    table: Table, people: People, parts: PartNames, chosen: Mapping[str, str]
) -> AnswerColumns:
    """`chosen` gives the headings that the user named for some labels or roles."""
    columns = AnswerColumns()
    for key, heading in chosen.items():
        if key not in (*parts.labels, *ROLES):
            raise AxialisError(f"--column: the exam has no part '{key}'.{suggestion(key, parts.labels)}")
        (columns.roles if key in ROLES else columns.by_label)[key] = table.column(heading, "--column")
    taken = {*people.identifiers, *people.names, *columns.roles.values(), *columns.by_label.values()}
    free = {
        n: heading
        for n, heading in enumerate(table.header.cells)
        if heading and n not in taken and not (meaning_of(heading) or _QUIZ_EXTRA.search(heading))
    }
    for role, words in ROLES.items():
        found = [n for word in words for n, heading in free.items() if folded(heading) == word]
        if found and role not in columns.roles and (role == "time" or "part" in (role, *columns.roles)):
            columns.roles[role] = found[0]
            del free[found[0]]
    if not columns.one_row_per_answer:
        questions = {n: heading for n, heading in free.items() if not _BOOKKEEPING.fullmatch(folded(heading))}
        _assign_parts(table, columns, questions, parts, chosen)
    return columns


def _assign_parts(
    table: Table, columns: AnswerColumns, free: dict[int, str], parts: PartNames, chosen: Mapping[str, str]
) -> None:
    claims: dict[str, list[int]] = {}
    for n, heading in list(free.items()):
        if (label := parts.find(heading)) and label not in chosen:
            if _UNIT_COLUMN.fullmatch(heading):
                columns.units_by_label[label] = n
                del free[n]
            else:
                claims.setdefault(label, []).append(n)
    for label, rivals in claims.items():
        exact = [n for n in rivals if folded(free[n]) == label]
        spelt = exact or [n for n in rivals if parts.label_in(free[n])]
        if len(spelt) > 1:
            raise table.place(table.header).error(
                f"'{shown(free[spelt[0]])}' and '{shown(free[spelt[1]])}' both stand for part {label}. "
                f'Rename one, or choose with --column "{label}=HEADING".'
            )
        if len(spelt or rivals) == 1:
            columns.by_label[label] = (spelt or rivals)[0]
            del free[columns.by_label[label]]

    missing = [label for label in parts.labels if label not in columns.by_label]
    if missing and "time" in columns.roles and _in_order(columns.by_label, missing, free, parts):
        columns.by_label |= zip(missing, free, strict=True)
        pairs = "; ".join(f"{label} = '{shown(free[n], 40)}'" for label, n in zip(missing, free, strict=True))
        columns.notes.append(f"{table.name}: questions were taken in order: {pairs}. --column changes that.")
    elif columns.by_label:
        if missing:
            columns.notes.append(f"{table.name} has no column for {', '.join(missing)}.")
        if unread := [f"'{shown(free[n], 40)}'" for n in free if any(row[n] for row in table.rows)]:
            columns.notes.append(f"{table.name}: not read as answers: {', '.join(unread[:20])}.")


def _in_order(
    by_label: Mapping[str, int], missing: list[str], free: Mapping[int, str], parts: PartNames
) -> bool:
    """Whether a form's other questions can only be the other parts, in the order of the sheet."""
    if len(missing) != len(free) or any(parts.label_in(heading) for heading in free.values()):
        return False
    positions = {**by_label, **dict(zip(missing, free, strict=True))}
    return [positions[label] for label in parts.labels] == sorted(positions.values())
