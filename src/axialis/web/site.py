"""What the practice site and the homework server have in common: headers, assets and error pages."""

from collections.abc import Callable, Sequence
from typing import Any

from flask import Flask, Response, abort, request, send_file
from werkzeug.exceptions import HTTPException

from axialis.errors import AxialisError
from axialis.markup.fonts import font_face_css, font_paths
from axialis.web.pages import STATIC, render, stylesheet

LARGEST_REQUEST = 1_000_000  # bytes

_DAY = 86_400
_HEADERS = {
    "Referrer-Policy": "no-referrer",  # the address is the student's key
    "X-Content-Type-Options": "nosniff",
    "X-Robots-Tag": "noindex",
}
_EXPLANATIONS = {
    404: "There is no page at this address.",
    413: "That was too much text to send. Go back and shorten it.",
    500: "The server could not make this page. Go back, and try again in a moment.",
}


def page(template: str, status: int = 200, **context: Any) -> Response:
    """A template, rendered as the reply to the present request."""
    return Response(render(template, root=request.script_root, **context), status, mimetype="text/html")


def content_policy(framers: Sequence[str] = (), form_targets: Sequence[str] = ()) -> str:
    """The pages run no script and load nothing from outside. Both arguments are origins."""
    ancestors, targets = " ".join(framers) or "'none'", " ".join(["'self'", *form_targets])
    return (
        "default-src 'none'; style-src 'self'; font-src 'self'; img-src 'self' data:; "
        f"form-action {targets}; base-uri 'none'; frame-ancestors {ancestors}"
    )


def new_site(framers: Callable[[], Sequence[str]] = tuple) -> Flask:
    """A site with no pages yet. `framers` gives the origins that may show its pages in a frame."""
    site = Flask(__name__, static_folder=None)
    site.config.update(MAX_CONTENT_LENGTH=LARGEST_REQUEST, MAX_FORM_PARTS=10_000)
    site.url_map.strict_slashes = False
    fonts = {path.name: path for path in font_paths()}
    css = font_face_css(url_prefix="") + stylesheet()

    @site.get("/assets/<name>")
    def asset(name: str) -> Response:
        if name == "site.css":
            return Response(css, mimetype="text/css", headers={"Cache-Control": "max-age=600"})
        if name == "icon.svg":
            return send_file(STATIC / name, "image/svg+xml", max_age=_DAY)
        return send_file(fonts.get(name) or abort(404), "font/otf", max_age=30 * _DAY)

    @site.after_request
    def protect(response: Response) -> Response:
        response.headers.update(_HEADERS)
        response.headers.setdefault("Content-Security-Policy", content_policy(framers()))
        response.headers.setdefault("Cache-Control", "no-store")
        return response

    @site.errorhandler(HTTPException)
    def explain(error: HTTPException) -> Response:
        code = error.code or 500
        return page("message.html", code, heading=error.name, text=_EXPLANATIONS.get(code, error.description))

    @site.errorhandler(AxialisError)
    def apologise(error: AxialisError) -> Response:
        site.logger.error("%s", error)  # it may name a path or a value, so it stays on the server
        return page("message.html", 503, heading="Something went wrong", text=_EXPLANATIONS[500])

    return site
