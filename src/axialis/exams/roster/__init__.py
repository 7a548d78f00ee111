"""The students of a class, from whatever list the instructor has."""

from axialis.exams.roster.enrolment import LeftOut
from axialis.exams.roster.reading import MAX_STUDENTS, Roster, read_roster
from axialis.exams.roster.student import ROUNDED_ID, Student, first_address, typed_student

__all__ = [
    "MAX_STUDENTS",
    "ROUNDED_ID",
    "LeftOut",
    "Roster",
    "Student",
    "first_address",
    "read_roster",
    "typed_student",
]
