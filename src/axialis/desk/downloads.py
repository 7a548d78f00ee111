"""Sending the files that Axialis wrote. A folder comes as a zip."""

import tempfile
import zipfile
from pathlib import Path

from flask import Blueprint, Response, abort, request, send_file
from werkzeug.security import safe_join

from axialis.desk.context import desk, exam_folder
from axialis.desk.folders import BANKS

screen = Blueprint("downloads", __name__)

_SHOWN = {".pdf": "application/pdf", ".html": "text/html", ".png": "image/png", ".jpg": "image/jpeg"}
# Anyone may have put a page into the folder, so none can run a script or load from elsewhere.
_INERT = (
    "sandbox allow-same-origin; default-src 'none'; style-src 'unsafe-inline'; img-src data:; font-src data:"
)


@screen.get("/issued/<path:name>")
def issued(name: str) -> Response:
    """A file or a subfolder of the issued exam."""
    return _send(exam_folder().issued, name)


@screen.get("/bank/<name>")
def bank(name: str) -> Response:
    """A bank that was exported here."""
    return _send(exam_folder().folder / BANKS, name)


def _send(folder: Path, name: str) -> Response:
    path = Path(safe_join(str(folder), name) or abort(404))
    if "\0" in name or not desk().course.holds(path) or not path.exists():
        abort(404)
    if path.is_dir():
        return _zipped(path)
    kind = _SHOWN.get(path.suffix) if "show" in request.args else None
    response = send_file(path.resolve(), kind or "application/octet-stream", not kind, path.name)
    if kind == "text/html":
        response.headers["Content-Security-Policy"] = f"{_INERT}; frame-ancestors 'self'"
    elif kind and kind.startswith("image/"):
        response.headers["Cache-Control"] = "private, max-age=600"  # so the next crop can be loaded ahead
    return response


def _zipped(folder: Path) -> Response:
    content = tempfile.TemporaryFile()  # noqa: SIM115 (the response closes it)
    with zipfile.ZipFile(
        content, "w", zipfile.ZIP_DEFLATED, compresslevel=1, strict_timestamps=False
    ) as archive:
        for path in sorted(folder.rglob("[!.]*")):
            if path.is_file() and desk().course.holds(path):
                archive.write(path, path.relative_to(folder))
    content.seek(0)
    return send_file(content, "application/zip", True, f"{folder.resolve().name}.zip")
