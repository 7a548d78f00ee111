"""The JSON files that Axialis keeps for itself. Each says which format it is in."""

import json
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, TypeVar

from axialis.errors import AxialisError, too_new
from axialis.files.atomic import write_whole
from axialis.files.encodings import decode
from axialis.files.text import read_bytes

MAX_BYTES = 1_000_000_000

Stored = TypeVar("Stored")


def compact_json(data: object) -> str:
    """On one line, with no spaces."""
    return json.dumps(data, separators=(",", ":"))


def write_stored(path: Path, version: int, data: Mapping[str, Any], *, durable: bool = True) -> None:
    """Write the data whole, as being in this format."""
    write_whole(path, compact_json({"format": version, **data}) + "\n", durable=durable)


def read_stored(path: Path, latest: int, restore: Callable[[Any], Stored], damaged: str) -> Stored:
    """What `restore` makes of the data. A later format is refused, and so, as `damaged`, is any fault."""
    content = read_bytes(path, MAX_BYTES)
    try:
        data = json.loads(decode(content, str(path)))
        if data["format"] <= latest:
            return restore(data)
    except (AxialisError, ValueError, LookupError, TypeError, AttributeError, RecursionError) as error:
        raise AxialisError(f"{path}: {damaged}") from error
    raise AxialisError(f"{path}: {too_new('file', data['format'], latest)}")
