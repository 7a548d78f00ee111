"""Several homeworks on one port: which of them a request may be about."""

import re
from collections.abc import Iterable, Sequence
from datetime import datetime
from threading import RLock
from typing import TYPE_CHECKING
from urllib.parse import quote, unquote, urlsplit

from flask import request

from axialis.errors import AxialisError
from axialis.exams.file_names import numbered_names
from axialis.web.arrival import ARRIVED
from axialis.web.homework import Homework

if TYPE_CHECKING:
    from _typeshed.wsgi import StartResponse, WSGIApplication, WSGIEnvironment

_CANDIDATES = "axialis.homeworks"
_ROUTES = ("s", "instructor", "assets", "lti")


class Course:
    """A code or a secret finds its own homework, so the routes are the same for one homework as for many.

    Copies of one exam file that the first release issued share their codes. So each homework also has a
    path that is its alone: that of its `check_url`, followed if need be by the name of its folder.
    """

    def __init__(self, homeworks: Sequence[Homework], address: str | None = None) -> None:
        """`address` is a further one at which all the homeworks are reached."""
        self.homeworks = list(homeworks)
        # The work is all Python, so threads that did it side by side would only fight for the interpreter.
        self.turn = RLock()
        self.by_identifier: dict[str, Homework] = {}
        self._prefixes = {each: _path_of(each.issue().settings.check_url) for each in homeworks}
        self._common = _path_of(address) if address else None
        self._names: dict[Homework, str] = {}
        taken = {*_ROUTES, *(prefix.split("/")[1] for prefix in self._prefixes.values() if prefix)}
        for each in homeworks:
            twin = self.by_identifier.setdefault(each.store.state().identifier, each)
            if twin is not each:
                raise AxialisError(
                    f"{twin.folder} and {each.folder} hold copies of the same attempts. Serve only one."
                )
            stem = re.sub(r"[^a-z0-9]+", "-", each.folder.resolve().name.lower()).strip("-") or "homework"
            self._names[each] = name = next(name for name in numbered_names(stem) if name not in taken)
            taken.add(name)

    def own_path(self, homework: Homework) -> str:
        """From the server's root to this homework's first page, with no slash at its end."""
        prefix = self._prefixes[homework]
        alone = len(self.homeworks) == 1 or (prefix and self._reached_at(prefix) == [homework])
        return quote(prefix, encoding="latin-1") + ("" if alone else f"/{self._names[homework]}")

    def path_below(self, homework: Homework) -> str:
        """The same, from an address at which all the homeworks are reached."""
        return "" if len(self.homeworks) == 1 else f"/{self._names[homework]}"

    def _reached_at(self, prefix: str) -> list[Homework]:
        return [each for each in self.homeworks if prefix in (self._prefixes[each], self._common)]

    def mounted(self, site: "WSGIApplication") -> "WSGIApplication":
        """The site under every homework's paths. If they share one prefix, a proxy may strip it or not."""
        known = sorted({*self._prefixes.values(), self._common or ""} - {""}, key=len, reverse=True)
        shared = set(self._prefixes.values()) if self._common is None else {self._common}
        stripped = next(iter(shared)) if len(shared) == 1 else ""

        def application(environ: "WSGIEnvironment", start_response: "StartResponse") -> Iterable[bytes]:
            root, path, candidates = stripped, environ.get("PATH_INFO", ""), self.homeworks
            if prefix := next((each for each in known if f"{path}/".startswith(f"{each}/")), ""):
                root, path, candidates = prefix, path.removeprefix(prefix), self._reached_at(prefix)
            for homework in candidates if len(self.homeworks) > 1 else ():
                if f"{path}/".startswith(f"{(name := '/' + self._names[homework])}/"):
                    root, path, candidates = root + name, path.removeprefix(name), [homework]
                    break
            environ.update({"SCRIPT_NAME": root, "PATH_INFO": path or "/", _CANDIDATES: candidates})
            return site(environ, start_response)

        return application


def candidates() -> list[Homework]:
    """The homeworks that the present request's path leaves open."""
    return list(request.environ[_CANDIDATES])


def arrival(homework: Homework) -> datetime:
    """The time by which the present request is judged, to the whole second."""
    arrived: datetime = request.environ.get(ARRIVED) or homework.clock()
    return arrived.replace(microsecond=0)


def _path_of(address: str | None) -> str:
    """In WSGI's spelling, which is one character for each byte."""
    return unquote(urlsplit(address or "").path).rstrip("/").encode().decode("latin-1")
