"""The files in a folder or a zip. Nothing is unpacked to disk, so a member's name leads nowhere."""

import io
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import IO

from axialis.errors import AxialisError
from axialis.tables.workbook import ZIP_ERRORS

MAX_FILE_BYTES = 100_000_000
MAX_FILES = 50_000
MAX_ZIP_DEPTH = 3
_FREE_UNPACKED_BYTES = 200_000_000
_MAX_RATIO = 50  # PDFs are compressed already


@dataclass(frozen=True)
class Member:
    source: str  # for the user
    path: str  # within the folder or the zip, with forward slashes
    open: Callable[[], IO[bytes]]
    size: int
    version: str  # changes with its content
    file: Path | None = None  # unless it is in a zip

    @classmethod
    def on_disk(cls, file: Path, path: str) -> "Member":
        """A file that is in no zip."""
        status = file.stat()
        version = f"{status.st_size} {status.st_mtime_ns} {status.st_ino}"
        return cls(str(file), path, partial(io.FileIO, file), status.st_size, version, file)

    @contextmanager
    def opened(self) -> Iterator[IO[bytes]]:
        """Raises AxialisError with a sentence that names no file."""
        try:
            with self.open() as file:
                yield file
        except ZIP_ERRORS as error:
            cause = "it has a password" if "password" in str(error) else getattr(error, "strerror", "")
            raise AxialisError(f"The file cannot be read: {cause or 'it is damaged'}.") from None

    def read(self) -> bytes:
        """All of it, within the limit. Raises as `opened` does."""
        with self.opened() as file:
            content = file.read(MAX_FILE_BYTES + 1)
        if len(content) > MAX_FILE_BYTES:
            raise AxialisError(f"The file is larger than the limit of {MAX_FILE_BYTES // 10**6} MB.")
        return content


def is_bundle(path: Path) -> bool:
    """Whether it is a folder or a zip. A workbook is a zip too, but no bundle."""
    if path.is_dir() or path.suffix.lower() == ".zip":
        return True
    if not (path.is_file() and zipfile.is_zipfile(path)):
        return False
    try:
        with zipfile.ZipFile(path) as archive:
            return not {"[Content_Types].xml", "mimetype"} & set(archive.namelist())  # an office document
    except ZIP_ERRORS:
        return False


def members_of(path: Path) -> list[Member]:
    """Every file, also in subfolders and in zips that students made."""
    if path.is_dir():
        files = [file for file in _limited(path.rglob("*"), path) if file.is_file()]
        outer = [Member.on_disk(file, file.relative_to(path).as_posix()) for file in files]
        unpacker = _Unpacker(sum(member.size for member in outer))
    else:
        unpacker = _Unpacker(path.stat().st_size)
        try:
            outer = unpacker.listed(path, str(path), "")
        except ZIP_ERRORS:
            raise AxialisError(
                f"{path}: this is not a zip file that can be read. Download it again."
            ) from None
    return [inner for member in outer for inner in unpacker.expanded(member, 1)]


def _limited(paths: Iterator[Path], folder: Path) -> Iterator[Path]:
    for count, path in enumerate(paths):
        if count == MAX_FILES:
            raise AxialisError(f"{folder} holds more than {MAX_FILES:,} files.")
        yield path


class _Unpacker:
    """Holds all the zips of one download to one allowance of files and bytes."""

    def __init__(self, size: int) -> None:
        self._bytes_left = _FREE_UNPACKED_BYTES + _MAX_RATIO * size
        self._files_left = MAX_FILES

    def listed(self, file: Path | IO[bytes], source: str, prefix: str) -> list[Member]:
        archive = zipfile.ZipFile(file)
        entries = [entry for entry in archive.infolist() if not entry.is_dir()]
        size = sum(entry.file_size for entry in entries)
        if size > self._bytes_left or len(entries) > self._files_left:
            raise AxialisError(
                f"{source} unpacks to too much: {len(entries):,} files of {size // 10**6:,} MB in all. "
                f"The limits are {MAX_FILES:,} files, and {_FREE_UNPACKED_BYTES // 10**6} MB "
                f"plus {_MAX_RATIO} times its own size."
            )
        self._bytes_left -= size
        self._files_left -= len(entries)
        return [
            Member(f"{source}: {name}", prefix + name, partial(archive.open, entry), entry.file_size, version)
            for entry in entries
            for version in [f"{entry.file_size} {entry.CRC}"]
            for name in [entry.filename.replace("\\", "/")]
        ]

    def expanded(self, member: Member, depth: int) -> list[Member]:
        """A zip that cannot be opened stays a member, and is listed like any other unreadable file."""
        if depth >= MAX_ZIP_DEPTH or not member.path.lower().endswith(".zip"):
            return [member]
        try:
            inner = self.listed(member.file or io.BytesIO(member.read()), member.source, f"{member.path}/")
        except (AxialisError, *ZIP_ERRORS):
            return [member]
        return [each for file in inner for each in self.expanded(file, depth + 1)] or [member]
