"""Scripts as submissions, among the others that were handed in."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from axialis.exams.matching import StudentIndex
from axialis.exams.record import Record
from axialis.exams.sheet_layout import RegionKind
from axialis.submissions.scans.findings import ADVICE, Flaw, ScanFile
from axialis.submissions.scans.scripts import Fate, ScannedAnswer, Scans, Script
from axialis.submissions.submission import Outcome, Submission, Typed
from axialis.submissions.uploads import uploaders

_NO_READING = "The reader could make nothing of the writing."


def with_scans(
    others: Sequence[Submission],
    positions: Mapping[str, int],
    scans: Scans,
    files: Sequence[ScanFile],
    record: Record,
    index: StudentIndex,
) -> list[Submission]:
    """`positions` says where among `others` each file was named, by its digest. The rest come first."""
    ordered = [(float(n), each) for n, each in enumerate(others)]
    sources = {file.digest: file.source for file in files}
    for script in scans.scripts.values():
        pages = [*script.pages.values(), *(page for rivals in script.disputed.values() for page in rivals)]
        digests = list(dict.fromkeys(page.file for page in pages or script.working))
        submission = _submission(script, " and ".join(sources[each] for each in digests), record)
        senders = {student for page in pages for student in uploaders(page.upload, index)}
        if script.sheet.student.is_spare and len(senders) == 1:
            submission = replace(submission, writer=senders.pop())
        ordered.append((max(positions.get(each, 0) for each in digests) - 0.5, submission))
    fates: dict[str, set[Fate]] = {}
    for page in scans.pages:
        fates.setdefault(page.file, set()).add(page.fate)
    remarks = {page.file: page.remark for page in scans.pages if page.fate.needs_a_person}
    for file in files:
        senders = uploaders(file.paths[-1], index)
        listed = Submission(file.source, Outcome.UNREADABLE, senders.pop() if len(senders) == 1 else None)
        if len(file.pages) < file.length:
            remark = f"Only {len(file.pages):,} of its {file.length:,} pages were read. Grade it again."
            ordered.append((-1, replace(listed, remark=remark)))
        elif not (written := fates.get(file.digest, set()) - {Fate.BLANK}):
            if file.length != 1 or listed.student or file.source.lower().endswith(".pdf"):  # not a mere back
                ordered.append((-1, replace(listed, remark="This is not a sheet of this exam: it is blank.")))
        elif all(fate.needs_a_person for fate in written) and Fate.DISPUTED not in written:
            stranger = "This is not a sheet of this exam, or its corners are cut off."
            cause = stranger if written == {Fate.UNIDENTIFIED} else remarks[file.digest]
            remark = f"No page of it was placed. {cause}"
            ordered.append((-1, replace(listed, remark=remark, listed_by_page=True)))
    return [each for _, each in sorted(ordered, key=lambda pair: pair[0])]


def _submission(script: Script, source: str, record: Record) -> Submission:
    student = script.sheet.student
    answers = {label: _typed(each) for label, each in script.answers.items()}
    if all(each.is_empty and not each.scan for each in answers.values()):
        return Submission(source, Outcome.UNREADABLE, student, remark="Every box is empty. Look at it.")
    remark = ""
    if missing := script.missing:
        remark = f"Page{'s' * (len(missing) > 1)} {', '.join(map(str, missing))} of {script.length} missing."
    borrowed = script.sheet if script.sheet.stamp != record.sheets[student.id].stamp else None
    return Submission(source, Outcome.GRADED, student, answers, remark, sheet=borrowed)


def _typed(answer: ScannedAnswer) -> Typed:
    if form := answer.form:
        if form.text:  # exact, where a reading is not
            return Typed(form.text, form.doubt, scan=answer if form.doubt else None)
        if answer.flaw is Flaw.BLANK and not form.doubt:
            return Typed("")
    texts = [reading.text for reading in answer.readings]
    text = ", ".join(sorted(texts) if answer.kind is RegionKind.OPTION else texts[:1])
    return Typed(text, ADVICE[answer.flaw] if answer.flaw else "" if text else _NO_READING, scan=answer)
