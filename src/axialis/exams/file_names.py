"""File names for students' ids that are safe, and distinct, on every file system."""

import hashlib
import re
import unicodedata
from collections.abc import Iterable

SHEETS = "sheets"  # the folder of the students' PDFs

_ORDINARY = re.compile(r"\w([\w.@+ -]*[\w@+-])?")
_RESERVED = re.compile(r"(con|prn|aux|nul|(com|lpt)[\d¹²³]) *(\.|$)", re.IGNORECASE)
_MAX_BYTES = 100


def file_stems(student_ids: Iterable[str]) -> dict[str, str]:
    """Each id's file name without its suffix. Ordinary ids are unchanged; the rest end in '~' and a hash.

    Give the ids in the order of issue: adding one at the end then renames nobody.
    """
    stems: dict[str, str] = {}
    taken: set[str] = set()
    for student_id in dict.fromkeys(student_ids):
        as_compared = unicodedata.normalize("NFKC", student_id).upper().casefold()
        fits = len(student_id.encode(errors="replace")) <= _MAX_BYTES
        if fits and _ORDINARY.fullmatch(student_id) and not _RESERVED.match(student_id):
            ordinary = as_compared not in taken
            taken.add(as_compared)
        else:
            ordinary = False
        stems[student_id] = student_id if ordinary else _with_hash(student_id)
    return stems


def _with_hash(student_id: str) -> str:
    readable = re.sub(r"[^\w@+-]+", "_", student_id).strip("_-")[:24] or "id"
    return f"{readable}~{hashlib.sha256(student_id.encode(errors='surrogatepass')).hexdigest()[:12]}"
