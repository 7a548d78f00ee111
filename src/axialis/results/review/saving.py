"""Saving review.csv without undoing what somebody else has just entered in it."""

from dataclasses import dataclass
from pathlib import Path

from axialis.errors import AxialisError
from axialis.files.atomic import replacing
from axialis.results.review.decisions import review_files
from axialis.results.review.rows import Review
from axialis.tables import csv_bytes


class ChangedMeanwhile(AxialisError):
    """The decisions on disk are no longer those that were read."""


@dataclass(frozen=True)
class ReviewFiles:
    """What the review files held at one moment. Take it before reading the decisions."""

    folder: Path
    contents: tuple[bytes | None, ...]

    @classmethod
    def now_in(cls, folder: Path) -> "ReviewFiles":
        return cls(
            folder, tuple(path.read_bytes() if path.is_file() else None for path in review_files(folder))
        )

    @property
    def are_current(self) -> bool:
        return self == ReviewFiles.now_in(self.folder)

    def save(self, review: Review) -> "ReviewFiles":
        """Write review.csv durably, unless the files have changed since that moment."""
        path, content = review_files(self.folder)[0], csv_bytes(review.table())
        if content != self.contents[0]:  # it may be open in a spreadsheet
            with replacing(path, durable=True) as partial:
                partial.write_bytes(content)
                if not self.are_current:
                    raise ChangedMeanwhile(f"{path} was changed meanwhile, and is left as it is. Try again.")
        return ReviewFiles(self.folder, (content, *self.contents[1:]))
