"""An LMS on loopback. Its launches, tokens and checks of our messages are those of `lti1p3platform`.

That library has no dynamic registration, so this adds one, and it refuses a score's time as Moodle does.
"""

import logging
from datetime import datetime
from functools import cache
from threading import Event, Thread

from cryptography.hazmat.primitives.serialization import load_pem_private_key
from flask import Flask, abort, jsonify, redirect, render_template_string, request
from lti1p3platform.ltiplatform import LTI1P3PlatformConfAbstract
from lti1p3platform.message_launch import LTIAdvantageMessageLaunchAbstract
from lti1p3platform.oidc_login import OIDCLoginAbstract
from lti1p3platform.registration import Registration
from lti1p3platform.request import Request
from pylti1p3.dynamic_registration import generate_key_pair
from werkzeug.serving import make_server

CLAIM = "https://purl.imsglobal.org/spec/lti/claim/"
TOOL = "https://purl.imsglobal.org/spec/lti-tool-configuration"
PLATFORM = "https://purl.imsglobal.org/spec/lti-platform-configuration"
ROLES = "http://purl.imsglobal.org/vocab/lis/v2/"
SCORE_SCOPE = "https://purl.imsglobal.org/spec/lti-ags/scope/score"
_POSTING = """<form method="post" action="{{ launch_url }}">
<input type="hidden" name="state" value="{{ state }}">
<input type="hidden" name="id_token" value="{{ id_token }}">
</form><script>document.forms[0].submit()</script>"""
_FRAME = """<link rel="icon" href="data:,"><h1>Sample LMS</h1>
<script>addEventListener("message", (event) => { document.title = event.data.subject; })</script>
<iframe src="{{ src }}" width="900" height="700"></iframe>"""


@cache
def key_pair(_name):
    """The private key is loaded once, as that takes far longer than signing."""
    private, public = generate_key_pair(2048)
    return load_pem_private_key(private.encode(), None), public


class _Configuration(LTI1P3PlatformConfAbstract):
    def init_platform_config(self, registration):
        self._registration = registration

    def get_registration_by_params(self, **_):
        return self._registration


class _Login(OIDCLoginAbstract):
    def set_lti_message_hint(self, hint):
        self._lti_message_hint = hint

    def get_redirect(self, url):
        return redirect(url)


class _Query(Request):
    def build_metadata(self, query):
        return {"get_data": query, "form_data": {}}


class _Launch(LTIAdvantageMessageLaunchAbstract):
    def render_launch_form(self, launch_data, **_):
        return launch_data


class Lms:
    """`users` gives each user's claims. `gradebook` holds every score that was accepted, in order."""

    def __init__(self):
        logging.getLogger("werkzeug").setLevel(logging.ERROR)
        self.users = {
            "teacher": {f"{CLAIM}roles": [f"{ROLES}membership#Instructor"]},
            "7": {"name": "Sample Student 1", f"{CLAIM}lis": {"person_sourcedid": "s1"}},
            "8": {"name": "Sample Newcomer", "email": "new@example.edu"},
        }
        self.links, self.gradebook, self.registered = [], [], None
        self.family, self.score_status, self.awake = "moodle", None, Event()
        self.awake.set()
        self._server = make_server("127.0.0.1", 0, self._site(), threaded=True)
        self.address = f"http://localhost:{self._server.port}"  # another site than the tool's 127.0.0.1
        self.registration = (
            Registration().set_iss(self.address).set_client_id("client-1").set_deployment_id("1")
        )
        self.use_key("first")
        self.configuration = _Configuration(registration=self.registration)
        Thread(target=self._server.serve_forever, args=(0.02,), daemon=True).start()

    def close(self):
        self.awake.set()
        self._server.shutdown()
        self._server.server_close()

    def use_key(self, name):
        private, public = key_pair(name)
        self.registration.set_platform_private_key(private).set_platform_public_key(public)
        self.registration.get_kid = lambda: Registration.get_jwk(public)["kid"]

    def know_tool(self, login_url, launch_url, keys_url):
        self.registration.set_oidc_login_url(login_url).set_tool_key_set_url(keys_url)
        self.registration.set_launch_url(launch_url).set_deeplink_launch_url(launch_url)

    def form_for_owner(self):
        """What the server's owner would type to register this LMS by hand."""
        urls = {name: f"{self.address}/{name}" for name in ("login_url", "token_url", "keys_url")}
        return {
            "issuer": self.address,
            "origins": self.address,
            "client_id": "client-1",
            "deployments": "1",
            **urls,
        }

    def answer(self, query, claims=None, life=60):
        """The form that answers a tool's login. The message hint is 'pick', or the number of a link."""
        assert (query["scope"], query["response_type"], query["response_mode"]) == (
            "openid",
            "id_token",
            "form_post",
        )
        assert query["redirect_uri"] == self.registration.get_launch_url()
        launch, hint, user = (
            _Launch(_Query(query), self.configuration),
            query["lti_message_hint"],
            query["login_hint"],
        )
        launch.set_user_data(user, [f"{ROLES}membership#Learner"])
        launch.set_launch_context_claim("course-1", context_title="Sample Course")
        if hint == "pick":
            launch.set_dl(f"{self.address}/chosen", extra_data="opaque")
        else:
            launch.set_resource_link_claim(f"link-{hint}")
            launch.set_custom_parameters_claim(self.links[int(hint)]["custom"])
            launch.set_ags(f"{self.address}/items", f"{self.address}/items/{hint}?type_id=1")
        launch.set_extra_claims(self.users[user] | (claims or {}))
        return launch.set_id_token_expiration(life).lti_launch()

    def scores(self, user):
        return [
            (each.get("scoreGiven"), each["gradingProgress"])
            for each in self.gradebook
            if each["userId"] == user
        ]

    def _site(self):
        site = Flask(__name__)
        site.before_request(lambda: self.awake.wait(30) and None)

        @site.get("/frame")
        def frame():
            return render_template_string(_FRAME, src=request.args["src"])

        @site.get("/start/<user>/<hint>")
        def start(user, hint):
            login = _Login(request, self.configuration)
            login.set_lti_message_hint(hint)
            return login.initiate_login(user)

        @site.get("/login_url")
        def login():
            return render_template_string(_POSTING, **self.answer(request.args.to_dict()))

        @site.get("/keys_url")
        def keys():
            return self.configuration.get_jwks()

        @site.post("/token_url")
        def token():
            self.registration.set_tool_key_set(None)  # like Moodle, fetch them while the tool waits
            return self.configuration.get_access_token(request.form)

        @site.post("/chosen")
        def chosen():
            self.links += self.configuration.validate_deeplinking_resp(request.form)
            return "<p>Added to the course</p>"

        @site.post("/items/<int:link>/scores")
        def score(link):
            assert self.configuration.validate_token(request.authorization.token, [SCORE_SCOPE])
            assert (request.args["type_id"], request.mimetype) == (
                "1",
                "application/vnd.ims.lis.v1.score+json",
            )
            if self.score_status:
                return "", self.score_status, {"Location": "/keys_url"}
            new = request.json | {
                "link": link,
                "second": int(datetime.fromisoformat(request.json["timestamp"]).timestamp()),
            }
            same = [
                each for each in self.gradebook if (each["userId"], each["link"]) == (new["userId"], link)
            ]
            if same and same[-1]["second"] >= new["second"]:
                abort(409)
            self.gradebook.append(new)
            return ""

        @site.get("/configuration")
        def configuration():
            names = {
                "authorization_endpoint": "login_url",
                "token_endpoint": "token_url",
                "jwks_uri": "keys_url",
            }
            urls = {
                key: f"{self.address}/{path}"
                for key, path in (names | {"registration_endpoint": "register"}).items()
            }
            return {
                "issuer": self.registration.get_iss(),
                **urls,
                PLATFORM: {"product_family_code": self.family},
            }

        @site.post("/register")
        def register():
            if request.authorization.token != "from-the-administrator":
                return jsonify(error="invalid_token"), 401
            self.registered = sent = request.json
            self.know_tool(sent["initiate_login_uri"], sent["redirect_uris"][0], sent["jwks_uri"])
            deployment = {"deployment_id": "1"} if self.family == "moodle" else {}
            return sent | {"client_id": "client-1", TOOL: sent[TOOL] | deployment}

        return site
