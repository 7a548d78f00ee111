"""This server as an LTI tool: its addresses, its key, and its way of calling an LMS."""

import re
from dataclasses import dataclass
from typing import Any, Final
from urllib.parse import urlsplit

import requests
from pylti1p3.exception import LtiServiceException
from pylti1p3.registration import Registration

from axialis.errors import AxialisError
from axialis.tables.cells import shown
from axialis.web.lti.store import LtiStore, Platform

SCORE_SCOPE: Final = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
TIME_LIMITS = (5.0, 15.0)  # seconds to connect to an LMS, and to wait for its reply
BACKDATING = 30  # seconds. Moodle and Canvas refuse a message that seems to come from the future

_ORIGIN = re.compile(r"https?://(?:[a-z0-9._-]+|\[[0-9a-f:]+\])(?::[0-9]{1,5})?")


@dataclass(frozen=True)
class Tool:
    """`address` is the one at which students' browsers and the LMS reach the server."""

    address: str
    store: LtiStore

    @property
    def login_url(self) -> str:
        """Where an LMS starts a launch."""
        return f"{self.address}/lti/login"

    @property
    def launch_url(self) -> str:
        """Where an LMS posts every signed message."""
        return f"{self.address}/lti/launch"

    @property
    def keys_url(self) -> str:
        """Where an LMS fetches our public key."""
        return f"{self.address}/lti/keys"

    def origin_of(self, url: str) -> str:
        """Of an LMS's address. It must use HTTPS, unless this server is itself on trial without it."""
        try:
            parts = urlsplit(url)
        except ValueError:
            parts = urlsplit("")
        origin = f"{parts.scheme}://{parts.netloc}".lower()
        if not _ORIGIN.fullmatch(origin) or re.search(r"\s", url):
            raise AxialisError(f"Expected an address such as https://lms.example.edu, not '{shown(url)}'.")
        if parts.scheme != "https" and self.address.startswith("https:"):
            raise AxialisError(f"This server uses HTTPS, so the LMS must too, and '{shown(url)}' does not.")
        return origin

    def framers(self) -> list[str]:
        """The origins of the registered LMSs."""
        return list(dict.fromkeys(origin for each in self.store.platforms() for origin in each.origins))

    def registration(self, platform: Platform) -> Registration:
        """The platform and our key, as the library takes them."""
        return (
            Registration()
            .set_issuer(platform.issuer)
            .set_client_id(platform.client_id)
            .set_auth_token_url(platform.token_url)
            .set_tool_private_key(self.store.private_key)
            .set_tool_public_key(self.store.public_key)
        )


class LmsSession(requests.Session):
    """The library sets no time limit, and would take a redirected POST for one that was accepted."""

    def __init__(self) -> None:
        super().__init__()
        self.headers["User-Agent"] = "Axialis"

    def request(self, method: Any, url: Any, *arguments: Any, **options: Any) -> requests.Response:
        """As usual, but within `TIME_LIMITS`."""
        options |= {"timeout": TIME_LIMITS, "allow_redirects": method == "GET"}
        response = super().request(method, url, *arguments, **options)
        if response.is_redirect or (method == "GET" and not response.ok):
            raise LtiServiceException("The LMS did not take the request.", response)
        return response


def explained(error: Exception) -> str:
    """A failed call to an LMS, in a sentence that holds no token."""
    if isinstance(error, LtiServiceException):
        response = error.response
        words = shown(response.text, 160) if "json" in response.headers.get("Content-Type", "") else ""
        reason = shown(f"{response.status_code} {response.reason or ''}".strip(), 160)
        if response.ok and not response.is_redirect:
            return f"The LMS's reply at {urlsplit(response.url).path} could not be understood."
        return f"The LMS answered {reason} at {urlsplit(response.url).path}{': ' + words if words else ''}."
    if isinstance(error, requests.Timeout):
        return "The LMS did not answer in time."
    if isinstance(error, requests.exceptions.SSLError):
        return "The LMS's certificate is not trusted on this machine."
    if isinstance(error, requests.ConnectionError):
        return "The LMS could not be reached."
    return "The LMS's reply could not be understood."
