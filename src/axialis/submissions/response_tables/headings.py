"""What a heading of a response table stands for, other than a student or a part."""

import re

from axialis.errors import AxialisError
from axialis.tables.cells import folded
from axialis.units import parse_unit

_ROLE_WORDS = {  # later words give way to earlier ones
    "part": "part label partid partlabel item question questionid subquestion teil",
    "problem": "problem problemnumber question aufgabe",
    "answer": "response value answer typed studentanswer submittedanswer antwort reponse respuesta",
    "time": """completiontime completed completedon completedat finishedat enddate endtime timestamp
        submittedat submitted submittedon submissiontime submissiondate datesubmitted datetime time date
        zeitstempel beendet horodateur termine marcatemporal finalizado carimbodedatahora tijdstempel
        fertigstellungszeit heuredefin""",
    "date": "date day submissiondate datesubmitted datum fecha",  # where the time is only that of day
    "zone": "timezone tz utcoffset zeitzone fuseauhoraire zonahoraria",
    "state": "state status attemptstatus finished etat estado stato zustand",
    "attempt": "attempt attemptnumber attemptno try versuch tentative intento",
    "version": "version examversion variant",
}
ROLES = {role: words.split() for role, words in _ROLE_WORDS.items()}
OF_ONE_ANSWER = ("part", "problem", "answer")

_QUIZ_EXTRA = re.compile(
    r"\[(score|feedback|punktzahl|puntuación|comentarios|commentaires)\]$"
    r"|^(points|feedback|punkte|puntos|comentarios|commentaires)\s?[-–:] ",
    re.IGNORECASE,
)
_BOOKKEEPING = re.compile(
    r"(total|auto|manual|overall|earned|possible)?(score|points|marks?)(possible)?|total|max|(quiz)?feedback"
    r"|(grade|bewertung|note|calificacion)\d*|(start|lastmodified|gradeposted|elapsed)(time|date)|startzeit"
    r"|started(on)?|begonnen(am)?|timetaken|duration(inseconds)?|verbrauchtezeit|recordeddate|progress"
    r"|section(sis)?(ids?|names?)?|groups?|class|course|room|seat|institution|department"
    r"|(n|numberof)(in)?correct|noresponse|item(id|type)|responseid|ipaddress|status"
)
_COMMENT = re.compile(r"comments?|notes?|remarks?|kommentar|bemerkung(en)?|commentaires?|comentarios?")
_ABOUT_A_PART = re.compile(
    r"\b(score|points?|pts|marks?|feedback|comments?|working|method|explanation|key|expected|tolerance"
    r"|(right|correct|model) answer)\W*(\d+\W*[a-z]?\W*)?$",
    re.IGNORECASE,
)
_QUESTION_ID = re.compile(r"\d{3,}: ?(?=\S)")
_POINTS_POSSIBLE = re.compile(r"\d+\.\d+")
_UNIT_IN_HEADING = re.compile(r"(?:[(\[](?:in (?=\S))?|,? in | / )([^()\[\]]{1,20}?)[)\]]?[\s?.:*]*$")


def has_role(heading: str) -> bool:
    """Whether it is one of the words for a part, an answer, a time and so on."""
    return any(folded(heading) in words for words in ROLES.values())


def question_in(heading: str) -> str:
    """The heading without the number that Canvas gives to each question: '5501: 1a stress'."""
    found = _QUESTION_ID.match(heading)
    return heading[found.end() :] if found else heading


def is_bookkeeping(heading: str, before: str) -> bool:
    """A column that a form or a quiz adds. Canvas heads one with the points of the question `before` it."""
    if _QUESTION_ID.match(before) and (_POINTS_POSSIBLE.fullmatch(heading) or heading.isdigit()):
        return True
    return bool(_QUIZ_EXTRA.search(heading) or _BOOKKEEPING.fullmatch(folded(heading)))


def is_comment(heading: str) -> bool:
    """A column of remarks about the whole row."""
    return bool(_COMMENT.fullmatch(folded(heading)))


def is_about_a_part(heading: str) -> bool:
    """'1a score' and 'Key 1a' name a part, but hold no answer to it."""
    return len(heading.split()) <= 4 and bool(_ABOUT_A_PART.search(heading.replace("_", " ")))


def is_unit(text: str) -> bool:
    """Whether the text is a unit and nothing more."""
    try:
        return len(text) <= 20 and not text[:1].isdigit() and bool(text.strip() and parse_unit(text))
    except AxialisError:
        return False


def unit_in_heading(heading: str) -> str:
    """The unit that '1a (ksi)' or 'the force, in kN' asks for. The '(m)' of '1(m)' is a part's letter."""
    if re.search(r"(\d\W{0,2}|part )\([a-zA-Z]\)\W*$|\([TC]\)", heading):
        return ""
    found = _UNIT_IN_HEADING.search(heading[-80:]) or re.fullmatch(r"\w?\d+[a-z][ _](\S\S+)", heading)
    return found[1].strip() if found and is_unit(found[1]) else ""
