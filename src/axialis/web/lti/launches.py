"""The two steps of a launch: a login that sends the browser to the LMS, and the signed message it returns."""

import secrets
import time
from collections import OrderedDict
from collections.abc import Mapping
from dataclasses import dataclass
from threading import Lock
from typing import Any
from urllib.parse import urlencode

import jwt
import requests
from pydantic import ValidationError
from pylti1p3.contrib.flask import FlaskMessageLaunch, FlaskRequest
from pylti1p3.exception import LtiException, LtiKeyException
from pylti1p3.registration import Registration, TKeySet
from pylti1p3.tool_config import ToolConfAbstract

from axialis.tables.cells import shown
from axialis.web.lti.claims import Claims
from axialis.web.lti.store import Platform
from axialis.web.lti.tool import LmsSession, Tool, explained

LOGIN_LIFE = 600  # seconds

_MOST_LOGINS = 50_000
_CLOCK_SKEW = 300  # seconds by which a message may seem to come from the future
_KEYS_FRESH, _KEYS_PAUSE = 3600, 10  # seconds for which an LMS's keys are trusted, and between two fetches
_AGAIN = "Go back to your course and open the link again."


class Refusal(Exception):
    """Why a visitor is not let in, in words for them."""

    def __init__(self, reason: str, status: int = 403) -> None:
        super().__init__(reason)
        self.status = status


@dataclass(frozen=True)
class _Login:
    platform: int | None
    nonce: str
    expires: float


class _OnePlatform(ToolConfAbstract[FlaskRequest]):
    """For the library: a launch may come only from the platform that its login went to."""

    def __init__(self, registration: Registration) -> None:
        self._registration = registration

    def find_registration_by_issuer(self, iss: str, *_: Any, **__: Any) -> Any:
        return self._registration if iss == self._registration.get_issuer() else None

    def find_registration_by_params(self, iss: str, client_id: str, *_: Any, **__: Any) -> Any:
        return self.find_registration_by_issuer(iss)

    def find_deployment(self, iss: str, deployment_id: str) -> None:
        """Not asked: deployments are admitted together with courses."""

    def find_deployment_by_params(
        self, iss: str, deployment_id: str, client_id: str, *_: Any, **__: Any
    ) -> None:
        """Likewise."""


class Launches:
    """Each login serves one launch. They are kept in memory, so a restart lets nothing be replayed."""

    def __init__(self, tool: Tool) -> None:
        self._tool = tool
        self._lock = Lock()
        self._logins: OrderedDict[str, _Login] = OrderedDict()  # by state
        self._keys: dict[str, tuple[float, TKeySet]] = {}  # by address, with when they were fetched
        self._fetching = Lock()
        self._failure: dict[str, tuple[float, str]] = {}  # likewise, of the last fetch that failed

    def begin(self, asked: Mapping[str, str]) -> tuple[str, str]:
        """A new state, and the LMS's address to which the browser takes it."""
        platforms = [
            each
            for each in self._tool.store.platforms()
            if each.issuer == asked.get("iss") and asked.get("client_id", "") in ("", each.client_id)
        ]
        if not platforms or not asked.get("login_hint"):
            issuer, client = (shown(asked.get(name, ""), 100) for name in ("iss", "client_id"))
            raise Refusal(
                f"This LMS is not registered here (issuer '{issuer}', client ID '{client}'). "
                "The owner of this server can register it."
            )
        platform, state, nonce = platforms[-1], secrets.token_hex(16), secrets.token_hex(16)
        with self._lock:
            self._logins[state] = _Login(platform.id, nonce, time.monotonic() + LOGIN_LIFE)
            if len(self._logins) > _MOST_LOGINS:
                self._logins.popitem(last=False)
        query = {"scope": "openid", "response_type": "id_token", "response_mode": "form_post"}
        query |= {"prompt": "none", "client_id": platform.client_id, "redirect_uri": self._tool.launch_url}
        query |= {"state": state, "nonce": nonce}
        query |= {name: asked[name] for name in ("login_hint", "lti_message_hint") if name in asked}
        return state, platform.login_url + ("&" if "?" in platform.login_url else "?") + urlencode(query)

    def finish(self, state: str, token: str) -> tuple[Platform, Claims]:
        """What the platform says, once it is certain that it says so, now, in answer to this login."""
        with self._lock:
            login = self._logins.pop(state, None)
        platform = login and self._tool.store.platform(login.platform)
        if not (login and platform) or time.monotonic() > login.expires:
            raise Refusal(f"This launch has been used already, or is too old. {_AGAIN}")
        try:
            body = self._verified(platform, token)
            claims = Claims.model_validate(body)
        except LtiException as error:
            if isinstance(error.__cause__, jwt.ExpiredSignatureError):
                raise Refusal(f"This launch has expired. {_AGAIN}") from error
            cause = "it is not signed with the LMS's key" if isinstance(error, LtiKeyException) else error
            raise Refusal(f"This is not a valid launch from the LMS ({shown(str(cause), 120)}).") from error
        except (jwt.PyJWTError, ValidationError, LookupError, TypeError, AttributeError) as error:
            raise Refusal("This is not a valid launch from the LMS (it is malformed).") from error
        if claims.nonce != login.nonce or claims.azp not in (None, platform.client_id):
            raise Refusal(f"This launch answers another login. {_AGAIN}")
        if claims.iat > time.time() + _CLOCK_SKEW:
            raise Refusal("This launch is dated in the future. Check the clocks of the LMS and this server.")
        return platform, claims

    def _verified(self, platform: Platform, token: str) -> object:
        """By the library's own steps, but for the state and the nonce, which it would never use up."""
        keys = self._key_set(platform, jwt.get_unverified_header(token).get("kid"))
        config = _OnePlatform(self._tool.registration(platform).set_key_set(keys))
        request = FlaskRequest(cookies={}, session={}, request_data={"id_token": token})
        launch = FlaskMessageLaunch(request, config).set_auto_validation(False)
        launch.set_jwt_verify_options(
            {"verify_aud": False, "verify_iat": False, "verify_sub": False, "require": ["exp"]}
        )
        launch.validate_jwt_format().validate_registration().validate_jwt_signature().validate_message()
        return launch.get_launch_data()

    def _key_set(self, platform: Platform, key_id: object) -> TKeySet:
        """An unknown key may be a new one. The pause keeps a forger or a silent LMS from holding us."""
        url = platform.keys_url

        def still_good() -> TKeySet | None:
            fetched, keys = self._keys.get(url, (0.0, None))
            known = keys and any(key.get("kid") == key_id for key in keys["keys"])
            return keys if time.monotonic() - fetched < (_KEYS_FRESH if known else _KEYS_PAUSE) else None

        if keys := still_good():
            return keys
        with self._fetching:
            if keys := still_good():
                return keys
            failed, why = self._failure.get(url, (0.0, ""))
            if not why or time.monotonic() - failed > _KEYS_PAUSE:
                try:
                    with LmsSession() as session:
                        fresh: TKeySet = {"keys": [key.copy() for key in session.get(url).json()["keys"]]}
                    self._keys[url] = time.monotonic(), fresh
                    return fresh
                except (
                    requests.RequestException,
                    LtiException,
                    LookupError,
                    TypeError,
                    AttributeError,
                ) as error:
                    self._failure[url] = time.monotonic(), (why := explained(error))
        raise Refusal(f"The LMS's keys could not be fetched. {why} Try again in a moment.", 502)
