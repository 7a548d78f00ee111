"""Who may reach the desk, which holds every key."""

import hmac
from collections.abc import Iterable
from dataclasses import dataclass
from typing import TYPE_CHECKING

from werkzeug import Request, Response

if TYPE_CHECKING:
    from _typeshed.wsgi import StartResponse, WSGIApplication, WSGIEnvironment

HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; script-src 'self'; style-src 'self'; font-src 'self'; img-src 'self' data:; "
        "connect-src 'self'; frame-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    # The address is the key. With no-referrer, a browser would send 'Origin: null' from our own forms.
    "Referrer-Policy": "same-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
    "Cache-Control": "no-store",
}


@dataclass(frozen=True)
class Guard:
    """Lets a request through only from the desk's own pages, under its secret address.

    The secret is in the path and not in a cookie, which a browser would send to every port of this machine.
    """

    site: "WSGIApplication"
    secret: str
    port: int

    def __call__(self, environ: "WSGIEnvironment", start_response: "StartResponse") -> Iterable[bytes]:
        first, slash, rest = str(environ.get("PATH_INFO", "")).removeprefix("/").partition("/")
        if not self._is_from_here(Request(environ)):
            return _refusal(403, "The desk answers only its own pages.")(environ, start_response)
        if not hmac.compare_digest(first.encode(), self.secret.encode()):
            message = "Open the whole address that 'axialis desk' printed. It is new at every start."
            return _refusal(404, message)(environ, start_response)
        return self.site({**environ, "SCRIPT_NAME": f"/{first}", "PATH_INFO": slash + rest}, start_response)

    def _is_from_here(self, request: Request) -> bool:
        """Another site's name may have been pointed at this machine, or its page may post to us."""
        host, origin = request.headers.get("Host", "").lower(), request.headers.get("Origin")
        port = "" if self.port == 80 else f":{self.port}"
        changes = request.method not in ("GET", "HEAD")
        return (
            host in (f"127.0.0.1{port}", f"localhost{port}")
            and origin in (None, f"http://{host}")
            and not (changes and request.headers.get("Sec-Fetch-Site", "same-origin") != "same-origin")
        )


def _refusal(status: int, message: str) -> Response:
    return Response(message, status, HEADERS, mimetype="text/plain")
