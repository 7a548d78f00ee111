"""An instructor's own CSS, read with the files that it names, so that the record needs none of them again."""

import mimetypes
from base64 import b64encode
from pathlib import Path
from typing import Any
from urllib.parse import unquote, urlsplit

from axialis.errors import AxialisError, Place
from axialis.files.text import read_bytes, read_text

MAX_CSS_BYTES = 1_000_000
MAX_TOTAL_BYTES = 20_000_000  # with its pictures and fonts
MAX_IMPORTS = 20
MAX_NESTING = 32


def read_stylesheet(path: Path) -> str:
    """The CSS with each url() and @import as a data URL. They may name only files in or under its folder."""
    return _Reader(path.resolve().parent).css(path)


class _Reader:
    def __init__(self, root: Path) -> None:
        self._root = root
        self._bytes = self._imports = 0

    def css(self, path: Path) -> str:
        import tinycss2

        tokens = tinycss2.parse_component_value_list(read_text(path, MAX_CSS_BYTES))
        return str(tinycss2.serialize(self._embedded(tokens, path, 0)))

    def _embedded(self, tokens: list[Any], path: Path, depth: int) -> list[Any]:
        from tinycss2.ast import URLToken

        if depth > MAX_NESTING:
            raise Place(str(path)).error(f"this is nested more than {MAX_NESTING} levels deep.")
        importing, embedded = False, []
        for token in tokens:
            place = Place(str(path), token.source_line)
            if token.type == "error":
                raise place.error(f"this is not valid CSS: {token.message}.")
            if (address := _address(token, importing=importing)) is not None:
                data = self._data_url(address, path, place, is_css=importing)
                token = (
                    URLToken(token.source_line, token.source_column, data, f'url("{data}")')
                    if data
                    else token
                )
            elif token.type == "function":
                token.arguments = self._embedded(token.arguments, path, depth + 1)
            elif token.type.endswith(" block"):
                token.content = self._embedded(token.content, path, depth + 1)
            if token.type not in ("whitespace", "comment"):
                importing = token.type == "at-keyword" and token.lower_value == "import"
            embedded.append(token)
        return embedded

    def _data_url(self, address: str, beside: Path, place: Place, *, is_css: bool) -> str:
        """'' for an address that needs no file."""
        if address.lower().startswith(("data:", "#")):
            return ""
        if ":" in address or address.startswith("//"):
            raise place.error(
                f"nothing is fetched, so save '{address[:80]}' beside the stylesheet and name that."
            )
        path = (beside.parent / unquote(urlsplit(address).path).replace("\0", "")).resolve()
        if not path.is_relative_to(self._root):
            raise place.error(f"'{address[:80]}' lies outside the stylesheet's folder. Move it there.")
        self._imports += is_css
        if self._imports > MAX_IMPORTS:
            raise place.error(f"a stylesheet may import {MAX_IMPORTS} others at most, and never itself.")
        if is_css and path.is_file():
            content = self.css(path).encode()
        else:
            try:
                content = read_bytes(path, MAX_TOTAL_BYTES)
            except AxialisError as error:
                raise place.error(str(error)) from None
        self._bytes += len(content)
        if self._bytes > MAX_TOTAL_BYTES:
            raise place.error(f"the files of a stylesheet may have {MAX_TOTAL_BYTES // 10**6} MB in all.")
        kind = (
            "text/css;charset=utf-8"
            if is_css
            else mimetypes.guess_type(path)[0] or "application/octet-stream"
        )
        return f"data:{kind};base64,{b64encode(content).decode()}"


def _address(token: Any, *, importing: bool) -> str | None:
    if token.type == "url" or (importing and token.type == "string"):
        return str(token.value)
    if token.type == "function" and token.lower_name == "url":
        return next((str(each.value) for each in token.arguments if each.type == "string"), None)
    return None
