"""DIR/scanned: the pictures of the pages, and what was found on them. It holds no decision."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from pydantic import TypeAdapter

from axialis.errors import AxialisError
from axialis.files.stored import read_stored, write_stored
from axialis.submissions.scans.findings import FoundPage, ScanFile

SCANNED_FOLDER = "scanned"
SCANS_FORMAT = 1
_INDEX_NAME = "index.json"
_DAMAGED = (
    "this list of the scanned pages is damaged. Delete it, and grade again with all the scans; "
    "no decision is in it."
)


@dataclass(frozen=True)
class Pictures:
    """Where the pictures are kept."""

    folder: Path

    def page(self, page_id: str) -> Path:
        return self.folder / "pages" / f"{page_id}.jpg"

    def crop(self, page_id: str, label: str, *, wide: bool = False) -> Path:
        return self.folder / "boxes" / f"{page_id}-{label}{'-wide' if wide else ''}.jpg"


def lost_picture(path: Path) -> AxialisError:
    """The error for one of those pictures that cannot be opened."""
    return AxialisError(
        f"{path} is missing or damaged. Delete {path.parent.parent}, and grade again with all the scans; "
        "no decision is in it."
    )


@dataclass
class Index:
    files: list[ScanFile] = field(default_factory=list)  # in the order of their first reading
    seen: dict[str, str] = field(default_factory=dict)  # a file's digest, by its place, size and time
    named: list[str] = field(default_factory=list)  # files that were named, from the exam's folder
    model: str | None = None  # the path of the user's own


class ScanStore:
    def __init__(self, exam_folder: Path) -> None:
        self.pictures = Pictures(exam_folder / SCANNED_FOLDER)
        self._path = self.pictures.folder / _INDEX_NAME
        self.index = Index()
        if self._path.exists():
            self.index = read_stored(self._path, SCANS_FORMAT, TypeAdapter(Index).validate_python, _DAMAGED)

    @property
    def files(self) -> list[ScanFile]:
        return self.index.files

    def pages(self) -> Iterator[tuple[ScanFile, FoundPage]]:
        return ((file, page) for file in self.files for page in file.pages)

    def save(self) -> None:
        """Write the index durably."""
        write_stored(self._path, SCANS_FORMAT, TypeAdapter(Index).dump_python(self.index, mode="json"))

    def forget(self, digest: str) -> None:
        """Takes one file's pages out of the exam. Decisions about them stay in review.csv."""
        gone = [page for file, page in self.pages() if file.digest == digest]
        self.index.files = [file for file in self.files if file.digest != digest]
        self.index.seen = {place: each for place, each in self.index.seen.items() if each != digest}
        self.save()
        kept = {page.id for _, page in self.pages()}
        for page in gone:
            if page.id not in kept:
                crops = (
                    self.pictures.crop(page.id, box.label, wide=wide)
                    for box in page.boxes
                    for wide in (False, True)
                )
                for path in (self.pictures.page(page.id), *crops):
                    path.unlink(missing_ok=True)
