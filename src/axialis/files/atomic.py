"""Writing a file whole or not at all."""

import errno
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from axialis.errors import AxialisError

PARTIAL_SUFFIX = ".partial"
_CANNOT_FLUSH = (errno.EINVAL, errno.ENOTSUP, errno.ENOSYS, errno.EBADF, errno.EACCES)


@contextmanager
def replacing(path: Path, *, durable: bool = False) -> Iterator[Path]:
    """Yield a hidden sibling to write to. It takes the place of `path` only if the block succeeds.

    A `durable` file is on the disk when the block ends, so a power cut leaves the old one or the new one.
    That takes milliseconds, so it is for files that cannot be made again.
    """
    partial = path.parent / f".{path.name[:80]}.{os.getpid()}{PARTIAL_SUFFIX}"
    try:
        new_folders = [folder for folder in path.parents if durable and not folder.exists()]
        path.parent.mkdir(parents=True, exist_ok=True)
        yield partial
        if durable:
            with partial.open("r+b") as file:  # Windows flushes only what is open for writing
                os.fsync(file.fileno())
        partial.replace(path)
        if durable:
            for entry in (path, *new_folders):
                _flush_folder(entry.parent)
    except OSError as error:
        advice = " Is it open in another program?" if isinstance(error, PermissionError) else ""
        raise AxialisError(f"Cannot write {path}: {error.strerror or error}.{advice}") from error
    finally:
        with suppress(OSError):
            partial.unlink()


def write_whole(path: Path, content: str | bytes, *, durable: bool = False) -> None:
    """Write bytes, or text as UTF-8 with its line ends untouched."""
    with replacing(path, durable=durable) as partial:
        partial.write_bytes(content.encode() if isinstance(content, str) else content)


def _flush_folder(folder: Path) -> None:
    """Put the folder's list of names on the disk. Windows and some network shares offer no way to."""
    if sys.platform == "win32":
        return
    try:
        descriptor = os.open(folder, os.O_RDONLY)
        try:
            os.fsync(descriptor)
        finally:
            os.close(descriptor)
    except OSError as error:
        if error.errno not in _CANNOT_FLUSH:
            raise
