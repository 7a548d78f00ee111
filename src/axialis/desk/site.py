"""The desk as a web application: its addresses, assets and errors."""

from pathlib import Path
from typing import Any

from flask import Flask, Response, abort, g, jsonify, request, send_file
from werkzeug.exceptions import HTTPException

from axialis.desk import downloads, home
from axialis.desk.context import Desk, desk, page
from axialis.desk.guard import HEADERS
from axialis.desk.steps import build, catalogue, collect, give_back, issue, review
from axialis.desk.uploads import LARGEST_UPLOAD, MOST_FILES
from axialis.errors import AxialisError, described_failure
from axialis.markup.fonts import font_face_css, font_paths
from axialis.web import pages

_STATIC = Path(__file__).with_name("static")
_KINDS = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}  # Windows may know others
_EXPLANATIONS = {
    404: "There is nothing at this address. It may have been moved or renamed.",
    413: f"One drop may hold {MOST_FILES:,} files and {LARGEST_UPLOAD // 10**9} GB. Send fewer at a time.",
    500: "This is a fault in Axialis. The window in which the desk was started says more.",
}


def desk_site(state: Desk) -> Flask:
    """Every screen of one desk. It checks no visitor: put a `Guard` in front."""
    site = Flask(__name__, static_folder=None)
    site.extensions["desk"] = state
    site.config.update(MAX_CONTENT_LENGTH=LARGEST_UPLOAD, MAX_FORM_PARTS=MOST_FILES + 100)
    site.register_blueprint(home.screen)
    for module in (build, catalogue, issue, collect, review, give_back, downloads):
        site.register_blueprint(module.screen, url_prefix="/exam/<exam>")
    site.add_url_rule("/assets/<name>", "asset", _asset)
    site.add_url_rule("/job", "job", lambda: jsonify(desk().jobs.status))
    site.register_error_handler(HTTPException, _explain)
    for failure in (AxialisError, OSError):
        site.register_error_handler(failure, lambda error: _refuse(described_failure(error), 422))

    @site.url_value_preprocessor
    def take_exam(_: str | None, values: dict[str, Any] | None) -> None:
        g.exam = (values or {}).pop("exam", None)

    @site.url_defaults
    def keep_exam(endpoint: str, values: dict[str, Any]) -> None:
        if site.url_map.is_endpoint_expecting(endpoint, "exam"):
            values.setdefault("exam", g.get("exam"))

    @site.before_request
    def one_change_at_a_time() -> None:
        if request.method == "POST":
            g.holds_files = state.files.acquire()
            state.jobs.refuse_if_running()

    @site.teardown_request
    def release(_: BaseException | None) -> None:
        if g.pop("holds_files", False):
            state.files.release()

    @site.after_request
    def protect(response: Response) -> Response:
        for name, value in HEADERS.items():
            response.headers.setdefault(name, value)
        return response

    return site


def _asset(name: str) -> Response:
    if name == "site.css":
        return Response(font_face_css(url_prefix="") + pages.stylesheet(), mimetype="text/css")
    files = {path.name: path for path in (*_STATIC.iterdir(), *font_paths(), pages.STATIC / "icon.svg")}
    path = files.get(name) or abort(404)
    return send_file(path, _KINDS.get(path.suffix), max_age=3600)


def _explain(error: HTTPException) -> Response:
    code = error.code or 500
    return _refuse(_EXPLANATIONS.get(code, str(error.description)), code)


def _refuse(message: str, status: int) -> Response:
    """A form's page puts the message beside its field. An address that was opened gets a page for it."""
    if request.method == "POST" or request.accept_mimetypes.best == "application/json":
        response = jsonify(error=message)
        response.status_code = status
        return response
    return page("refusal.html", status, message=message)
