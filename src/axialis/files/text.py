"""Reading a user's file, in whichever encoding it was saved."""

from pathlib import Path

from axialis.errors import AxialisError
from axialis.files.encodings import decode


def read_bytes(path: Path, limit: int) -> bytes:
    """The file's content, refused if it is longer than `limit` bytes."""
    try:
        with path.open("rb") as file:
            content = file.read(limit + 1)
    except FileNotFoundError:
        raise AxialisError(f"{path}: there is no such file.") from None
    except OSError as error:
        raise AxialisError(f"{path}: cannot be read ({error.strerror or error}).") from error
    if len(content) > limit:
        raise AxialisError(f"{path}: the file is larger than the limit of {limit // 1000:,} kB.")
    return content


def read_text(path: Path, limit: int) -> str:
    """The file's text, refused if it is longer than `limit` bytes."""
    return decode(read_bytes(path, limit), str(path))
