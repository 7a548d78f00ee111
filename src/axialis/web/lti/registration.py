"""What an LMS is told about this server when it is registered, dynamically or from Canvas's JSON."""

from contextlib import suppress
from typing import Any
from urllib.parse import urlsplit

import requests
from pylti1p3.dynamic_registration import DynamicRegistration
from pylti1p3.exception import LtiException

from axialis.errors import AxialisError
from axialis.web.lti.store import Platform
from axialis.web.lti.tool import SCORE_SCOPE, LmsSession, Tool, explained

_NAME, _DESCRIPTION = "Axialis", "Homework with personal numbers, marked as it is typed"
_TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
_PLATFORM = "https://purl.imsglobal.org/spec/lti-platform-configuration"
_CANVAS = "https://canvas.instructure.com/lti/"
# Every Canvas goes by one of these names, wherever it is hosted.
_CANVAS_ISSUERS = {f"https://canvas{stage}.instructure.com" for stage in ("", ".beta", ".test")}
_CANVAS_PLACEMENTS = ("assignment_selection", "link_selection")
_CUSTOM = {"username": "$User.username"}


def canvas_key(tool: Tool) -> dict[str, Any]:
    """The JSON from which Canvas makes a developer key."""
    placements = [
        {"placement": name, "message_type": "LtiDeepLinkingRequest", "target_link_uri": tool.launch_url}
        for name in _CANVAS_PLACEMENTS
    ]
    extension = {
        "platform": "canvas.instructure.com",
        "domain": urlsplit(tool.address).netloc,
        "privacy_level": "public",
        "settings": {
            "text": _NAME,
            "selection_width": 800,
            "selection_height": 600,
            "placements": placements,
        },
    }
    return {
        "title": _NAME,
        "description": _DESCRIPTION,
        "oidc_initiation_url": tool.login_url,
        "target_link_uri": tool.launch_url,
        "public_jwk_url": tool.keys_url,
        "scopes": [SCORE_SCOPE],
        "custom_fields": _CUSTOM,
        "extensions": [extension],
    }


def register(tool: Tool, configuration_url: str, token: str | None) -> Platform:
    """Register with the LMS that publishes this configuration. The result is still to be saved."""
    try:
        platform: Any = _Dynamic(tool, configuration_url, token).register()
    except (requests.RequestException, LtiException) as error:
        raise AxialisError(explained(error)) from error
    except (AssertionError, LookupError, TypeError, AttributeError) as error:  # the library checks by assert
        raise AxialisError("The LMS's reply lacks something that LTI's registration requires.") from error
    assert isinstance(platform, Platform)
    return platform


class _Dynamic(DynamicRegistration):
    def __init__(self, tool: Tool, configuration_url: str, token: str | None) -> None:
        self._tool, self._url, self._token = tool, configuration_url, token
        self._origin = tool.origin_of(configuration_url)
        self._is_canvas = False

    def get_request_session(self) -> requests.Session:
        return LmsSession()

    def get_openid_configuration_endpoint(self) -> str:
        return self._url

    def get_registration_token(self) -> Any:
        return self._token

    def get_openid_configuration(self) -> dict[str, Any]:
        """Canvas wants the token here too. All is checked before the LMS is asked to keep anything."""
        with LmsSession() as session:
            headers = {"Authorization": f"Bearer {self._token}"} if self._token else {}
            configuration: dict[str, Any] = session.get(self._url, headers=headers).json()
        for key in ("authorization_endpoint", "token_endpoint", "jwks_uri", "registration_endpoint"):
            self._tool.origin_of(configuration[key])
        issuer = configuration["issuer"]
        if issuer not in _CANVAS_ISSUERS and self._tool.origin_of(issuer) != self._origin:
            raise AxialisError(f"The LMS at {self._origin} goes by the name of another site.")
        self._is_canvas = configuration[_PLATFORM].get("product_family_code") == "canvas"
        return configuration

    def lti_registration_data(self) -> dict[str, Any]:
        tool = self._tool
        message: dict[str, Any] = {
            "type": "LtiDeepLinkingRequest",
            "target_link_uri": tool.launch_url,
            "label": _NAME,
        }
        details = {
            "domain": urlsplit(tool.address).netloc,
            "target_link_uri": tool.launch_url,
            "description": _DESCRIPTION,
            "claims": ["iss", "sub", "name", "given_name", "family_name", "email"],
            "custom_parameters": _CUSTOM,
            "messages": [message],
        }
        if self._is_canvas:
            message["placements"] = [_CANVAS + name for name in _CANVAS_PLACEMENTS]
            details[f"{_CANVAS}privacy_level"] = "public"
        return {
            "application_type": "web",
            "client_name": _NAME,
            "response_types": self.response_types,
            "grant_types": self.grant_types,
            "token_endpoint_auth_method": "private_key_jwt",
            "initiate_login_uri": tool.login_url,
            "redirect_uris": [tool.launch_url],
            "jwks_uri": tool.keys_url,
            "logo_uri": f"{tool.address}/assets/icon.svg",
            "scope": SCORE_SCOPE,
            _TOOL: details,
        }

    def complete_registration(
        self, openid_configuration: dict[str, Any], openid_registration: dict[str, Any]
    ) -> Platform:
        deployment = openid_registration[_TOOL].get("deployment_id") or openid_registration.get(
            "deployment_id"
        )
        origins = [self._origin]
        if domain := openid_configuration[_PLATFORM].get(f"{_CANVAS}account_domain"):
            with suppress(AxialisError):  # the first deep link names the school's address too
                origins = [self._tool.origin_of(f"{urlsplit(self._origin).scheme}://{domain}")]
        return Platform(
            issuer=openid_configuration["issuer"],
            client_id=str(openid_registration["client_id"]),
            login_url=openid_configuration["authorization_endpoint"],
            token_url=openid_configuration["token_endpoint"],
            keys_url=openid_configuration["jwks_uri"],
            # Canvas makes a further deployment for each course or account that the tool is then added to.
            deployments=(str(deployment),) if deployment and not self._is_canvas else (),
            origins=tuple(origins),
        )
