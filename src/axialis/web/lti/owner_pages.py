"""The pages by which the server's owner registers an LMS, and says which courses may use it."""

import re
from dataclasses import replace
from threading import Lock

from flask import abort, redirect, request, url_for
from werkzeug import Response

from axialis.errors import AxialisError
from axialis.web.homework_site import is_secret
from axialis.web.lti.registration import register
from axialis.web.lti.store import Platform
from axialis.web.lti.tool import Tool
from axialis.web.site import content_policy, page

_CANVAS = {
    "issuer": "https://canvas.instructure.com",
    "login_url": "https://sso.canvaslms.com/api/lti/authorize_redirect",
    "token_url": "https://sso.canvaslms.com/login/oauth2/token",
    "keys_url": "https://sso.canvaslms.com/api/lti/security/jwks",
}
_LONGEST_FIELD = 2000


class OwnerPages:
    """Each address holds a secret: the owner's own, or the invitation for the LMS's administrator."""

    def __init__(self, tool: Tool) -> None:
        self._tool, self._store = tool, tool.store
        self._registering = Lock()

    def overview(self, secret: str) -> Response:
        """The registered LMSs and their courses. A POST changes them."""
        if not is_secret(secret, self._store.owner_secret):
            abort(404)
        errors: dict[str, str] = {}
        if request.method == "POST":
            with self._store.transaction():
                errors = self._change()
            if not errors:
                return redirect(url_for("lti_owner", secret=secret), 303)
        response = page(
            "lti/owner.html",
            400 if errors else 200,
            tool=self._tool,
            invitation=f"{self._tool.address}/lti/register/{self._store.invitation()}",
            platforms=[(each, self._store.contexts(each), _fields(each)) for each in self._store.platforms()],
            canvas=_CANVAS,
            typed=request.form,
            errors=errors,
        )
        response.headers["Content-Security-Policy"] = content_policy()  # no LMS has any business framing it
        return response

    def _change(self) -> dict[str, str]:
        """What is wrong with the form, by field."""
        form, store = request.form, self._store
        action, platform = form.get("action", "save"), store.platform(form.get("platform", type=int))
        if action == "save":
            return self._save(platform)
        if action == "renew":
            store.renew_invitation()
        elif platform and platform.id and action == "remove":
            store.remove_platform(platform.id)
        elif platform and action in ("allow", "refuse"):
            for context in store.contexts(platform):
                if (context.deployment, context.id) == (form.get("deployment"), form.get("context")):
                    store.save_context(replace(context, allowed=action == "allow"))
        else:
            abort(400)
        return {}

    def _save(self, earlier: Platform | None) -> dict[str, str]:
        names = ("client_id", "deployments", "origins", *_CANVAS)
        typed = {name: request.form.get(name, "").strip()[:_LONGEST_FIELD] for name in names}
        errors = {name: "This is needed." for name in names if not typed[name] and name != "deployments"}
        origins = []
        for name in (name for name in ("origins", *_CANVAS) if name not in errors):
            try:
                if name == "origins":
                    full = (each if "://" in each else f"https://{each}" for each in _listed(typed[name]))
                    origins = [self._tool.origin_of(each) for each in full]
                else:
                    self._tool.origin_of(typed[name])
            except AxialisError as error:
                errors[name] = str(error)
        if errors:
            return errors
        addresses = typed["login_url"], typed["token_url"], typed["keys_url"]
        lists = _listed(typed["deployments"]), tuple(origins)
        platform = Platform(typed["issuer"], typed["client_id"], *addresses, *lists)
        try:
            self._store.save_platform(
                replace(platform, id=earlier.id, registered=earlier.registered) if earlier else platform
            )
        except AxialisError as error:
            return {"client_id": str(error)}
        return {}

    def register(self, invitation: str) -> Response:
        """The LMS opens this in a frame, and names the address of its configuration."""
        with self._registering:
            if not is_secret(invitation, self._store.invitation()):
                text = (
                    "This address is wrong, or has been used. The owner of the server can give you a new one."
                )
                return _framed(page("lti/message.html", 404, heading="Not registered", text=text))
            if not (configuration := request.args.get("openid_configuration")):
                text = (
                    "Do not open this address yourself. Paste it into the LMS, as the URL of a new LTI tool."
                )
                return page("lti/message.html", 400, heading="This address is for the LMS", text=text)
            try:
                platform = register(self._tool, configuration, request.args.get("registration_token"))
                with self._store.transaction():
                    # Moodle's "Update" registers again, under the same client ID.
                    ids = {(each.issuer, each.client_id): each.id for each in self._store.platforms()}
                    self._store.save_platform(
                        replace(platform, id=ids.get((platform.issuer, platform.client_id)))
                    )
                    self._store.renew_invitation()
            except AxialisError as error:
                return _framed(page("lti/message.html", 502, heading="Not registered", text=str(error)))
        return _framed(page("lti/registered.html", platform=platform))


def _framed(response: Response) -> Response:
    """For an LMS whose address is not known yet. These pages hold no secret and no control."""
    response.headers["Content-Security-Policy"] = content_policy(["*"]) + "; script-src 'self'"
    return response


def _listed(text: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(filter(None, re.split(r"[\s,;]+", text))))


def _fields(platform: Platform) -> dict[str, str]:
    lists = {"deployments": ", ".join(platform.deployments), "origins": ", ".join(platform.origins)}
    return {name: getattr(platform, name) for name in ("client_id", *_CANVAS)} | lists
