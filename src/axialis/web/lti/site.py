"""The homework server with the routes of an LTI tool."""

from flask import Flask, jsonify, send_file
from pylti1p3.registration import Registration

from axialis.web.course import Course
from axialis.web.homework_site import homework_site
from axialis.web.instructor_pages import SCORE_QUEUE
from axialis.web.lti.launch_pages import Enrol, LaunchPages, refused
from axialis.web.lti.launches import Refusal
from axialis.web.lti.owner_pages import OwnerPages
from axialis.web.lti.registration import canvas_key
from axialis.web.lti.scores import ScoreQueue
from axialis.web.lti.tool import Tool
from axialis.web.pages import STATIC


def lti_site(course: Course, tool: Tool, enrol: Enrol) -> tuple[Flask, ScoreQueue]:
    """The site, and the queue whose `run` sends its scores."""
    site, scores = homework_site(course, tool.framers), ScoreQueue(tool, course)
    launches, owner = LaunchPages(tool, course, scores, enrol), OwnerPages(tool)
    keys = {"keys": [Registration.get_jwk(tool.store.public_key)]}
    site.config[SCORE_QUEUE] = scores
    site.register_error_handler(Refusal, refused)
    site.add_url_rule("/lti/login", "lti_login", launches.login, methods=["GET", "POST"])
    site.add_url_rule("/lti/launch", "lti_launch", launches.launch, methods=["POST"])
    site.add_url_rule("/lti/keys", "lti_keys", lambda: jsonify(keys))
    site.add_url_rule("/lti/canvas.json", "lti_canvas", lambda: jsonify(canvas_key(tool)))
    site.add_url_rule("/lti/owner/<secret>", "lti_owner", owner.overview, methods=["GET", "POST"])
    site.add_url_rule("/lti/register/<invitation>", "lti_register", owner.register)
    site.add_url_rule("/lti/close.js", "lti_close", lambda: send_file(STATIC / "close.js", "text/javascript"))
    return site, scores
