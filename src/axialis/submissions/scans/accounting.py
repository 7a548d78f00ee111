"""Giving every scanned page its fate, and gathering the placed ones into scripts. No picture is opened."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from axialis.exams.matching import StudentIndex, described
from axialis.exams.record import Record, Sheet
from axialis.exams.roster import Student
from axialis.exams.sheet_layout import RegionKind, SheetLayout
from axialis.submissions.scans.boxes import spots_on
from axialis.submissions.scans.findings import Flaw, FoundPage, PageKind, ScanFile
from axialis.submissions.scans.printed import Printed, PrintedSheets
from axialis.submissions.scans.scripts import Fate, ScannedAnswer, ScannedPage, Scans, Script, Verdict
from axialis.submissions.scans.store import ScanStore
from axialis.submissions.uploads import uploaders

_IDENTITY = (RegionKind.NAME, RegionKind.ID)


@dataclass
class _Entry:
    file: ScanFile
    found: FoundPage
    verdict: Verdict | None
    senders: set[Student]
    fate: Fate = Fate.UNIDENTIFIED
    remark: str = ""
    student: Student | None = None
    number: int | None = None
    printed: Printed | None = None  # what it is a page of, if it may be placed

    @property
    def paper(self) -> str:
        return self.found.same_as or self.found.id

    @cached_property
    def where(self) -> str:
        return self.file.where(self.found)

    def settle(self, fate: Fate, remark: str = "") -> None:
        self.fate, self.remark = fate, remark


def account_for(
    store: ScanStore, record: Record, index: StudentIndex, verdicts: Mapping[str, Verdict]
) -> Scans:
    """`verdicts` are what a person has decided, by the page's id."""
    return _Accounts(store, record, index, verdicts).scans()


class _Accounts:
    def __init__(
        self, store: ScanStore, record: Record, index: StudentIndex, verdicts: Mapping[str, Verdict]
    ) -> None:
        self._pictures, self._record, self._printed = store.pictures, record, PrintedSheets(record)
        self._entries = [
            _Entry(file, page, verdicts.get(page.id), senders)
            for file in store.files
            for senders in [{each for path in file.paths for each in uploaders(path, index)}]
            for page in sorted(file.pages, key=lambda each: each.number)
        ]

    def scans(self) -> Scans:
        papers: dict[str, list[_Entry]] = {}
        for entry in self._entries:
            papers.setdefault(entry.paper, []).append(entry)
        for scans in papers.values():
            self._identify(scans)
        places: dict[tuple[str, int], list[_Entry]] = {}
        for entry in self._entries:
            if entry.fate is Fate.PLACED and entry.student and entry.number:
                places.setdefault((entry.student.id, entry.number), []).append(entry)
        for rivals in places.values():
            _choose(rivals)
        own: dict[str, list[_Entry]] = {}
        for entry in self._entries:
            if entry.student and entry.fate in (Fate.PLACED, Fate.DISPUTED, Fate.WORKING):
                own.setdefault(entry.student.id, []).append(entry)
        scripts = {key: self._script(own[key]) for key in self._record.sheets if key in own}
        self._suggest_owners(scripts)
        return Scans([self._page(entry) for entry in self._entries], scripts)

    def _identify(self, scans: Sequence[_Entry]) -> None:
        """All the scans of one paper. The one with fewest flaws stands for it."""
        best = min(scans, key=lambda each: sum(box.flaw is not None for box in each.found.boxes))
        verdicts = [each.verdict for each in scans if each.verdict]
        best.verdict = next((each for each in verdicts if not each.dismissed), None)
        if verdicts and not best.verdict:
            best.verdict = verdicts[0]
        best.senders = set().union(*(each.senders for each in scans))
        self._by_code(best)
        self._by_verdict(best)
        for other in scans:
            if other is not best:
                other.student, other.number = best.student, best.number
                blank = other.found.kind is PageKind.BLANK
                other.settle(*(Fate.BLANK, "") if blank else (Fate.TWICE, f"The same paper as {best.where}."))

    def _by_code(self, entry: _Entry) -> None:
        found = entry.found
        printed = self._printed.find(found.code)
        if found.kind is PageKind.DAMAGED:
            entry.settle(Fate.DAMAGED, found.fault)
        elif found.kind is PageKind.BLANK:
            entry.settle(Fate.BLANK)
        elif found.kind is PageKind.LOOSE or not found.code:
            entry.student = printed.sheet.student if printed else None
            entry.settle(
                Fate.UNIDENTIFIED, "It is the back of a page." if printed else "It has no corner code."
            )
        elif found.code.exam != self._printed.exam_tag:
            entry.settle(Fate.OTHER_EXAM, "Its codes are those of another exam.")
        elif not printed or found.kind is PageKind.FOREIGN:
            entry.settle(
                Fate.OTHER_ISSUE, "It is of this exam, but not of a sheet that this folder's record holds."
            )
        else:
            owner = printed.sheet.student
            entry.printed, entry.student, entry.number = printed, owner, found.code.page
            entry.settle(Fate.PLACED)
            if entry.senders and owner not in entry.senders and not owner.is_spare:
                entry.settle(Fate.MISSENT, f"It was handed in by {min(map(described, entry.senders))}.")

    def _by_verdict(self, entry: _Entry) -> None:
        if not (verdict := entry.verdict):
            return
        if verdict.dismissed:
            entry.settle(Fate.DISMISSED)
        elif entry.printed:
            entry.student = verdict.student or entry.student
            entry.settle(Fate.PLACED)
        elif verdict.student and entry.fate is not Fate.DAMAGED:
            sheet = self._record.sheets[verdict.student.id]
            entry.student, entry.number = verdict.student, verdict.page_number
            entry.printed = Printed(sheet, sheet.layouts[-1]) if sheet.layouts else None
            entry.settle(Fate.PLACED if verdict.page_number else Fate.WORKING)

    def _script(self, entries: Sequence[_Entry]) -> Script:
        sheet, layout = self._basis(entries)
        placed = {entry.number: entry for entry in entries if entry.fate is Fate.PLACED and entry.number}
        disputed: dict[int, list[ScannedPage]] = {}
        for entry in entries:
            if entry.fate is Fate.DISPUTED and entry.number:
                disputed.setdefault(entry.number, []).append(self._page(entry))
        answers: dict[str, ScannedAnswer] = {}
        for number in range(1, layout.pages + 1):
            if number not in placed:
                flaw = Flaw.PAGE_DISPUTED if number in disputed else Flaw.PAGE_MISSING
                paper = f"{flaw} {sheet.student.id}"
                spots = spots_on(layout, number)
                answers |= {spot.label: ScannedAnswer(spot.kind, number, paper, flaw=flaw) for spot in spots}
        for number, entry in sorted(placed.items()):
            answers |= self._answers_on(entry, number, layout)
        return Script(
            sheet=sheet,
            length=layout.pages,
            pages={number: self._page(entry) for number, entry in sorted(placed.items())},
            disputed=disputed,
            working=[self._page(entry) for entry in entries if entry.fate is Fate.WORKING],
            answers={label: each for label, each in answers.items() if each.kind not in _IDENTITY},
            identity=[each for each in answers.values() if each.kind in _IDENTITY and each.crop],
        )

    def _basis(self, entries: Sequence[_Entry]) -> tuple[Sheet, SheetLayout]:
        """The sheet that a student answered. Pages with another sheet's numbers cannot join it."""
        coded = [each for each in entries if each.found.kind is PageKind.SHEET]
        first = min(coded or entries, key=lambda each: not (each.verdict and each.verdict.student))
        assert first.printed and first.student
        for entry in coded:
            if entry.printed and entry.printed.sheet.stamp != first.printed.sheet.stamp:
                entry.settle(Fate.MISSENT, f"This student was given {first.where}, which has other numbers.")
        return replace(first.printed.sheet, student=first.student), first.printed.layout

    def _answers_on(self, entry: _Entry, number: int, layout: SheetLayout) -> dict[str, ScannedAnswer]:
        page_id, by_hand = entry.found.id, entry.found.kind is not PageKind.SHEET
        boxes = (
            [spot.unread(Flaw.PLACED_BY_HAND) for spot in spots_on(layout, number)]
            if by_hand
            else entry.found.boxes
        )
        return {
            box.label: ScannedAnswer(
                kind=box.kind,
                page_number=number,
                paper=entry.paper,
                crop=self._pictures.page(page_id)
                if by_hand
                else self._pictures.crop(page_id, box.label, wide=box.written_beside),
                page=self._pictures.page(page_id),
                place=box.place,
                readings=box.readings,
                flaw=box.flaw,
                form=entry.file.form.get(box.label),
            )
            for box in boxes
        }

    def _suggest_owners(self, scripts: Mapping[str, Script]) -> None:
        """A page with no code is usually its sender's, or else that of the page before it."""
        before: _Entry | None = None
        for entry in self._entries:
            if entry.fate is Fate.UNIDENTIFIED:
                is_back = entry.student is not None
                sender = next(iter(entry.senders)) if len(entry.senders) == 1 else None
                entry.student = entry.student or sender or (before.student if before else None)
                script = scripts.get(entry.student.id) if entry.student else None
                following = (
                    before.number + 1 if before and before.student == entry.student and before.number else 1
                )
                if script and not is_back and following in script.missing:
                    entry.number = following
                    before = entry
            elif entry.printed and entry.number:
                before = entry

    def _page(self, entry: _Entry) -> ScannedPage:
        found = entry.found
        return ScannedPage(
            id=found.id,
            source=entry.where,
            fate=entry.fate,
            picture=None if found.kind is PageKind.DAMAGED else self._pictures.page(found.id),
            remark=entry.remark,
            student=entry.student,
            page_number=entry.number,
            file=entry.file.digest,
            upload=entry.file.paths[-1] if entry.senders else "",
        )


def _choose(rivals: Sequence[_Entry]) -> None:
    """Different papers for one page of one student."""
    chosen = [each for each in rivals if each.verdict]
    for entry in rivals if len(rivals) > 1 else ():
        if len(chosen) != 1:
            others = " and ".join([each.where for each in rivals if each is not entry][:3])
            entry.settle(Fate.DISPUTED, f"A different paper is the same page: {others}.")
        elif entry is not chosen[0]:
            entry.settle(Fate.DISMISSED, f"{chosen[0].where} was chosen instead.")
