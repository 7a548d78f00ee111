"""Keeping the files that are dropped on the desk. None ever replaces another."""

import filecmp
import re
import unicodedata
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path, PurePosixPath

from werkzeug.datastructures import FileStorage

from axialis.errors import AxialisError
from axialis.exams.file_names import file_stems, numbered_names
from axialis.files.atomic import replacing

LARGEST_UPLOAD = 4_000_000_000  # bytes in one drop
MOST_FILES = 5_000


def chosen(files: list[FileStorage]) -> list[FileStorage]:
    """The files of a form, of which there must be one."""
    if not (found := [file for file in files if file.filename]):
        raise AxialisError("Choose a file first.")
    return found


def safe_name(file: FileStorage) -> str:
    """The file's own name, as far as every file system takes it. An LMS puts the student's id in it."""
    name = PurePosixPath(unicodedata.normalize("NFC", file.filename or "").replace("\\", "/"))
    suffix = name.suffix if re.fullmatch(r"\.[A-Za-z0-9]{1,8}", name.suffix) else ""
    stem = re.sub(r"[^\w.@+ -]+", "_", name.name.removesuffix(suffix)).strip(" .-") or "file"
    return file_stems([stem])[stem] + suffix


def keep(file: FileStorage, path: Path) -> Path:
    """Save it at `path`, or under a numbered name if another file is there. The same file is kept once."""
    arriving = path.with_name(f".arriving{path.suffix}")
    with replacing(arriving) as partial:
        file.save(partial)
    target = next(each for each in _numbered(path) if _is_free_for(arriving, each))
    arriving.replace(target)
    return target


@contextmanager
def kept_if_good(file: FileStorage, folder: Path) -> Iterator[Path]:
    """Keep the file in the folder, unless the block refuses it."""
    earlier = set(folder.glob("*"))
    path = keep(file, folder / safe_name(file))
    try:
        yield path
    except AxialisError:
        if path not in earlier:
            path.unlink()
        raise


def set_aside(path: Path, aside: Path) -> None:
    """Move a file that is no longer to be graded into the folder `aside`."""
    aside.mkdir(exist_ok=True)
    path.rename(next(each for each in _numbered(aside / path.name) if not each.exists()))


def _numbered(path: Path) -> Iterator[Path]:
    return map(path.with_stem, numbered_names(path.stem))


def _is_free_for(new: Path, path: Path) -> bool:
    if path.is_symlink():
        return False
    return not path.exists() or (path.is_file() and filecmp.cmp(new, path, shallow=False))
