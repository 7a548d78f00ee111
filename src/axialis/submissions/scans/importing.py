"""Taking files of scans into the store. A page that is already there is not examined again."""

import hashlib
import shutil
from collections import deque
from collections.abc import Iterator, Mapping
from contextlib import ExitStack
from dataclasses import replace
from itertools import chain
from pathlib import Path
from tempfile import TemporaryDirectory

from axialis.errors import AxialisError
from axialis.exams.file_names import path_from
from axialis.exams.record import Record
from axialis.exams.sheet_layout import PageCode
from axialis.jobs.progress import Progress
from axialis.jobs.workers import available_cores, workers
from axialis.submissions.bundles import Member
from axialis.submissions.scans.examining import Batch, Examiner, examine, read_again
from axialis.submissions.scans.files import open_pages
from axialis.submissions.scans.findings import FormField, FoundPage, PageKind, ScanFile
from axialis.submissions.scans.printed import PrintedSheets
from axialis.submissions.scans.reader import Reader, default_model, model_digest
from axialis.submissions.scans.store import ScanStore
from axialis.submissions.scans.twins import same_paper

DEFAULT_MODEL = Path("default")  # named in place of a file, to go back to RapidOCR's own

_BATCH = 6  # pages; a PDF is opened anew for each batch, so that memory stays flat
_MOST_JOBS = 4  # unless more are asked for; each takes some 400 MB
_MOST_RIVALS = 20  # that a page is compared with, where a whole class wrote on copies of one sheet
_PAGES_BETWEEN_SAVES = 200


class ScanImporter:
    """Add the files, then `examine` them all at once. Closing it removes what was unpacked from zips."""

    def __init__(self, folder: Path, record: Record) -> None:
        self.store = ScanStore(folder)
        self._folder, self._printed = folder, PrintedSheets(record)
        self._files = {file.digest: file for file in self.store.files}
        self._to_examine: dict[str, Path] = {}
        self._unpacked: Path | None = None
        self._cleanup = ExitStack()
        self._changed = False

    def close(self) -> None:
        self._cleanup.close()

    def finished(self, member: Member) -> ScanFile | None:
        """What an earlier run made of this file, judged without opening it."""
        file = self._files.get(self.store.index.seen.get(_signature(member), ""))
        return file if file and not self._unexamined(file) else None

    def note_named(self, path: Path) -> None:
        """So that the file may be moved or deleted, now that its pages are kept."""
        if not self.was_named(path):
            self.store.index.named.append(path_from(self._folder, path).as_posix())
            self._changed = True

    def was_named(self, path: Path) -> bool:
        return path_from(self._folder, path).as_posix() in self.store.index.named

    def add(self, member: Member, form: Mapping[str, FormField]) -> ScanFile:
        """Raises AxialisError, with a sentence that names no file, if it cannot be opened."""
        if member.file and member.file.resolve().is_relative_to(self.store.pictures.folder.resolve()):
            raise AxialisError("This is a picture that an earlier run of grading made, not a scan.")
        digest = _digest(member)
        file = self._files.get(digest)
        if file is None or self._unexamined(file):
            path = member.file or self._unpack(member, digest)
            with open_pages(path) as pages:
                file = file or ScanFile(digest, member.source, [], len(pages), form=dict(form))
            self._to_examine[digest] = path
        if digest not in self._files:
            self._forget_damaged(member.source)
            self.store.files.append(self._files.setdefault(digest, file))
        if member.path not in file.paths:
            file.paths.append(member.path)
        self.store.index.seen[_signature(member)] = digest
        self._changed = True
        return file

    def examine(self, model: Path | None, jobs: int | None, progress: Progress) -> None:
        """`model` is remembered for later runs. Boxes that another model read are read again."""
        batches = [
            Batch(path, digest, numbers[n : n + _BATCH])
            for digest, path in self._to_examine.items()
            for numbers in [self._unexamined(self._files[digest])]
            for n in range(0, len(numbers), _BATCH)
        ]
        never_read = any(not file.reader for file in self.store.files) and default_model()
        if not (batches or model or never_read):
            if self._changed:
                self.store.save()
            return
        examiner = Examiner(
            self._printed.layouts(),
            self._printed.files(self._folder),
            self.store.pictures,
            self._chosen(model),
        )
        reader = model_digest(examiner.model)
        stale = [file for file in self.store.files if file.reader != reader and (model or not file.reader)]
        work = len(batches) + sum(len(file.pages) for file in stale) // _BATCH
        jobs = min(jobs or min(available_cores(), _MOST_JOBS), work // 2)
        try:
            with workers(examiner, jobs) as pool:
                old = [page for file in stale for page in file.pages]
                again = deque(progress("Reading again", pool.map(read_again, old), len(old)))
                for file in stale:
                    file.pages, file.reader = [again.popleft() for _ in file.pages], reader
                owners = [self._files[batch.digest] for batch in batches for _ in batch.numbers]
                found = chain.from_iterable(pool.map(examine, batches))
                self._keep(zip(progress("Scanned pages", found, len(owners)), owners, strict=True))
        finally:
            self.store.save()  # an interrupted run goes on from here

    def _keep(self, found: Iterator[tuple[list[FoundPage], ScanFile]]) -> None:
        papers: dict[PageCode | None, list[FoundPage]] = {}
        for _, page in self.store.pages():
            if page.kind is PageKind.SHEET:
                papers.setdefault(page.code, []).append(page)
        for count, (pages, file) in enumerate(found, 1):
            if file.pages and file.pages[-1].number >= pages[0].number:
                file.pages = [each for each in file.pages if each.number != pages[0].number]
            for page in pages:
                if page.kind is PageKind.SHEET:
                    rivals = papers.setdefault(page.code, [])
                    latest, pictures = rivals[-_MOST_RIVALS:], self.store.pictures
                    twin = next((each for each in latest if same_paper(each, page, pictures)), None)
                    page = replace(page, same_as=twin.same_as or twin.id) if twin else page
                    rivals.append(page)
                file.pages.append(page)
            if count % _PAGES_BETWEEN_SAVES == 0:
                self.store.save()

    def _chosen(self, model: Path | None) -> Path | None:
        index = self.store.index
        if model == DEFAULT_MODEL:
            index.model = None
        elif model:
            model_digest(model)
            Reader(model)  # refused now, rather than in every worker
            index.model = path_from(self._folder, model).as_posix()
        if index.model and not (self._folder / index.model).is_file():
            raise AxialisError(
                f"{self._folder / index.model}, the model that read the earlier scans, is gone. "
                f"Give --scan-model with its new place, or --scan-model {DEFAULT_MODEL}."
            )
        return self._folder / index.model if index.model else default_model()

    def _unexamined(self, file: ScanFile) -> list[int]:
        """With the pages whose codes the record did not know then, and does now."""
        done = {
            page.number
            for page in file.pages
            if not (page.kind is PageKind.FOREIGN and self._printed.find(page.code))
        }
        return [number for number in range(1, file.length + 1) if number not in done]

    def _forget_damaged(self, source: str) -> None:
        """A file of which nothing could be read gives way to a new one of its name."""
        for file in list(self.store.files):
            if file.source == source and {page.kind for page in file.pages} == {PageKind.DAMAGED}:
                self.store.forget(self._files.pop(file.digest).digest)

    def _unpack(self, member: Member, digest: str) -> Path:
        self._unpacked = self._unpacked or Path(self._cleanup.enter_context(TemporaryDirectory()))
        with member.opened() as content, (self._unpacked / digest).open("wb") as copy:
            shutil.copyfileobj(content, copy)
        return self._unpacked / digest


def _digest(member: Member) -> str:
    digest = hashlib.sha256()
    with member.opened() as content:
        while block := content.read(2**20):
            digest.update(block)
    return digest.hexdigest()[:24]


def _signature(member: Member) -> str:
    return f"{member.path} {member.version}"
