"""What the name of a file in an LMS's download says about who handed it in, and when."""

import re
from datetime import datetime

from axialis.exams.matching import StudentIndex
from axialis.exams.roster import Student
from axialis.submissions.times import parse_time
from axialis.tables.cells import folded

_CANVAS = re.compile(r"(?:^|/)([^_/]+)_(?:(?:LATE|late)_)?(\d+)_\d+_[^/]*$")
# An instructor's 'responses_2031_05_14.csv' has the same shape, with a date for the two ids.
_CANVAS_UPLOAD = re.compile(
    r"(?:^|/)[^_/]+_(?:(?:LATE|late)_)?(?!20\d\d_\d\d?_\d|\d\d?_\d\d?_)\d+_\d+_[^/]*$"
)
_MOODLE = re.compile(r"(?:^|/)([^_/]+)_(?:[^_/]+_)?\d+_assignsubmission_")
_BLACKBOARD = re.compile(r"_([^_/]+)_attempt_(\d{4}-\d\d-\d\d)-(\d\d)-(\d\d)-(\d\d)")
_BRIGHTSPACE = re.compile(r"(?:^|/)\d+-\d+ - ([^/]+?) ?- ([^/]*?\d{4}) (\d\d?):?(\d\d)( ?[AP]M)?")
_RECEIPT = re.compile(r"(^|/)(index\.html|[^/]*_attempt_[\d-]+\.txt)$")
_LITTER = re.compile(r"(^|/)(__MACOSX/|\.DS_Store$|\._|~\$|\.~lock|Thumbs\.db$|desktop\.ini$)")


def is_litter(path: str) -> bool:
    """A file that an operating system or an LMS adds."""
    return bool(_LITTER.search(path) or _RECEIPT.search(path))


def is_upload(path: str) -> bool:
    """Whether the name is one that an LMS gives to a file that a student has handed in."""
    return any(pattern.search(path) for pattern in (_BLACKBOARD, _MOODLE, _BRIGHTSPACE, _CANVAS_UPLOAD))


def uploaders(path: str, index: StudentIndex) -> set[Student]:
    """Whom the LMS says that the file is from: nobody if it does not say, several if they are namesakes."""
    if found := _BLACKBOARD.search(path):
        # A login may hold underscores itself, so it is the longest ending that is known.
        words = path[: found.end(1)].rpartition("/")[2].split("_")
        logins = (index.find(["_".join(words[n:])]) for n in range(1, len(words)))
        return next(({student} for student in logins if student), set())
    if found := _MOODLE.search(path) or _BRIGHTSPACE.search(path):
        return index.named(found[1])
    if found := _CANVAS.search(path):
        student = index.find([found[2]])
        # Canvas's own number may happen to be somebody else's student id.
        if student and sorted(folded(found[1])) == sorted(folded(student.name)):
            return {student}
        return index.spelt(found[1])
    folder = path.partition("/")[0] if "/" in path else ""  # as when an instructor sorts files by student
    return index.named(folder) if len(folder.split()) > 1 else set()


def upload_order(path: str) -> tuple[datetime, list[str | int]]:
    """A sorting key: the time in the file's name, then the name with its numbers in order."""
    time = None
    if found := _BLACKBOARD.search(path):
        time = parse_time("{} {}:{}:{}".format(*found.groups()[1:]), day_first=False)
    elif found := _BRIGHTSPACE.search(path):
        time = parse_time("{} {}:{}{}".format(*found.groups("")[1:]), day_first=False)
    stem = re.sub(r"_late_|\.pdf$", lambda word: "_" * word[0].startswith("_"), path.casefold())
    pieces = re.split(r"(\d{1,30})", stem)
    return time.clock if time else datetime.min, [
        int(piece) if n % 2 else piece for n, piece in enumerate(pieces)
    ]
