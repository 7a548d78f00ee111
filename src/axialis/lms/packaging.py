"""Writing XML, and zip files that come out the same every time."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from html import escape
from pathlib import Path
from zipfile import ZIP_DEFLATED, ZIP_STORED, ZipFile, ZipInfo

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n'
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_UNIX = 3


def text(content: str) -> str:
    """Escaped, and without the characters that XML forbids."""
    return escape(_NOT_XML.sub("", content), quote=False)


def element(name: str, attributes: Mapping[str, str] | None = None, *children: str) -> str:
    """Attributes are escaped here. Children are XML already: pass words through `text`."""
    opening = name + "".join(
        f' {key}="{text(value).replace(chr(34), "&quot;")}"' for key, value in (attributes or {}).items()
    )
    return f"<{opening}>{''.join(children)}</{name}>" if children else f"<{opening}/>"


def wrap(path: str, *children: str) -> str:
    """Nested elements without attributes: wrap('a/b', x) is <a><b>x</b></a>."""
    content = "".join(children)
    for name in reversed(path.split("/")):
        content = f"<{name}>{content}</{name}>"
    return content


class Package:
    def __init__(self, archive: ZipFile) -> None:
        self._archive = archive
        self.names: dict[str, None] = {}

    def add(self, name: str, content: bytes) -> None:
        """A name that is there already is passed over: pictures are named by their content."""
        if name not in self.names:
            self.names[name] = None
            entry = ZipInfo(name)  # dated 1980
            entry.create_system, entry.external_attr = _UNIX, 0o100644 << 16
            self._archive.writestr(entry, content, ZIP_STORED if name.endswith(".png") else ZIP_DEFLATED)

    def add_xml(self, name: str, root: str) -> None:
        """Add a document with this root element."""
        self.add(name, f"{DECLARATION}{root}\n".encode())


@contextmanager
def new_package(path: Path) -> Iterator[Package]:
    """A zip that is complete when the block ends."""
    with ZipFile(path, "w") as archive:
        yield Package(archive)


def resource(identifier: str, kind: str, href: str, *more: str) -> str:
    """A file's entry in a package's manifest."""
    attributes = {"identifier": identifier, "type": kind, "href": href}
    return element("resource", attributes, element("file", {"href": href}), *more) + "\n"
