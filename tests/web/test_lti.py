"""Launches, their refusals and the queue of scores, against an independent LMS side on loopback."""

import json
import shutil
import sqlite3
from contextlib import closing
from pathlib import Path
from urllib.parse import parse_qsl, urlsplit

import jwt
import pytest
from lxml import html
from support.classroom import write_rows
from support.exam_files import make_exam, students, write_exam
from support.lms_side import CLAIM, ROLES, TOOL, Lms, key_pair
from support.serving import ServedHomework, keys_of, words

from axialis.exams.record_file import read_record
from axialis.exams.roster import Student
from axialis.issuing import arrivals, folder
from axialis.issuing.generate import generate
from axialis.issuing.records import issue_record
from axialis.web.course import Course
from axialis.web.lti import launches, scores, tool
from axialis.web.lti.site import lti_site
from axialis.web.lti.store import LtiStore

DATA = Path(__file__).parents[1] / "data"
HOME = "http://localhost"


class Installed(ServedHomework):
    """A homework that is registered with the LMS by hand, and linked in its course."""

    def __init__(self, folder, lms, blank_store, **options):
        super().__init__(folder, **options)
        store = LtiStore(shutil.copy(blank_store, folder / "lti.sqlite"))
        self.lms, self.tool = lms, tool.Tool(HOME, store)
        self.restart()
        self.owner = f"/lti/owner/{self.tool.store.owner_secret}"
        keys = self.client.get("/lti/keys").json
        lms.know_tool(f"{HOME}/lti/login", f"{HOME}/lti/launch", None)
        lms.registration.get_tool_key_set = lambda: keys  # this tool has no socket
        lms.links.append({"custom": {"homework": self.homework.store.state().identifier}})

    def restart(self):
        site, self.queue = lti_site(Course([self.homework], HOME), self.tool, arrivals.enrol)
        self.client = site.test_client()

    def register(self, **changes):
        response = self.client.post(self.owner, data=self.lms.form_for_owner() | changes)
        return self.launch("teacher") if response.status_code == 303 else response

    def login(self, user, hint="0", claims=None, life=60):
        asked = {"iss": self.lms.registration.get_iss(), "login_hint": user, "lti_message_hint": hint}
        query = dict(parse_qsl(urlsplit(self.client.post("/lti/login", data=asked).location).query))
        return self.lms.answer(query, claims, life)

    def post(self, form):
        return self.client.post("/lti/launch", data=form)

    def launch(self, *arguments, **options):
        return self.post(self.login(*arguments, **options))

    def student_at(self, response):
        assert response.status_code == 303, response.text
        return self.homework.find(response.location.rpartition("/")[2]).student

    def deliver(self):
        self.queue.retry_now()
        for each in self.lms.gradebook:
            each["second"] -= 5  # as if that was a while ago
        self.queue.send_due()

    def gradebook_card(self):
        return words(self.client.get(self.instructor), "scores")


@pytest.fixture(scope="session")
def blank_store(tmp_path_factory):
    path = tmp_path_factory.mktemp("lti") / "lti.sqlite"
    LtiStore(path).close()
    return path


@pytest.fixture
def install(tmp_path, blank_store):
    made = []
    with closing(Lms()) as lms:
        yield lambda **options: made.append(Installed(tmp_path, lms, blank_store, **options)) or made[-1]
    for each in made:
        each.homework.store.close()
        each.tool.store.close()


@pytest.fixture
def linked(install):
    installed = install()
    assert installed.register().location == HOME + installed.instructor
    return installed


def resigned(form, key, algorithm="RS256", without=None):
    claims = jwt.decode(form["id_token"], options={"verify_signature": False})
    claims.pop(without, None)
    header = {"kid": jwt.get_unverified_header(form["id_token"])["kid"]}
    return form | {"id_token": jwt.encode(claims, key, algorithm, header)}


def test_a_launch_that_is_forged_or_malformed_is_refused(linked):
    forgeries = [
        lambda form: resigned(form, key_pair("forger")[0]),
        lambda form: resigned(form, None, "none"),
        lambda form: resigned(form, "a shared secret of more than 32 bytes", "HS256"),
        lambda form: resigned(form, key_pair("first")[0], without="exp"),
        lambda form: form | {"id_token": "not.a.token"},
        lambda form: form | {"id_token": ""},
    ]
    for forge in forgeries:
        response = linked.post(forge(linked.login("teacher")))
        assert response.status_code == 403 and "not a valid launch" in response.text


def test_a_launch_with_a_wrong_claim_is_refused(linked):
    for claims, reason in [
        ({"aud": "client-2"}, "not a valid launch"),
        ({"azp": "client-2"}, "another login"),
        ({"iss": "http://localhost:1"}, "not a valid launch"),
        ({f"{CLAIM}version": "1.1"}, "not a valid launch"),
        ({f"{CLAIM}roles": 7}, "not a valid launch"),
        ({f"{CLAIM}deployment_id": "2"}, "deployment"),
        ({f"{CLAIM}context": {"id": "course-2"}}, "course is not allowed"),
        ({f"{CLAIM}context": {}}, "does not come from a course"),
        ({f"{CLAIM}roles": [f"{ROLES}membership#Mentor"]}, "Only the students and instructors"),
    ]:
        response = linked.launch("8", claims=claims)
        assert response.status_code == 403 and reason in response.text, claims
    assert "has expired" in linked.launch("8", life=-5).text
    assert linked.launch("8", claims={f"{CLAIM}custom": {"homework": "other"}}).status_code == 404
    assert len(read_record(linked.folder).sheets) == 3


def test_a_launch_works_once_and_only_in_the_browser_that_began_it(linked, monkeypatch):
    form, other = linked.login("7"), linked.login("7")
    assert linked.client.application.test_client().post("/lti/launch", data=form).status_code == 403
    assert linked.post(form).status_code == 303
    assert "another login" in linked.post(other | {"id_token": form["id_token"]}).text
    for _ in ("as it runs", "after a restart"):
        linked.client.set_cookie(f"lti-{form['state']}", "kept", path="/lti")
        assert "used already" in linked.post(form).text
        linked.restart()
    monkeypatch.setattr(launches, "LOGIN_LIFE", -1)
    assert "too old" in linked.launch("7").text
    assert linked.client.get("/lti/login?iss=http://localhost:1&login_hint=7").status_code == 403


def test_another_course_waits_for_the_owner(linked):
    other = {f"{CLAIM}context": {"id": "course-2", "title": "<b>Section 2</b>"}}
    for hint in ("0", "pick"):
        response = linked.launch("teacher", hint, other)
        assert response.status_code == 403 and linked.record.instructor_secret not in response.text
    assert "<b>Section 2</b>: refused" in words(linked.client.get(linked.owner))
    choice = {"platform": "1", "deployment": "1", "context": "course-2"}
    for action, status in (("allow", 303), ("refuse", 403)):
        linked.client.post(linked.owner, data=choice | {"action": action})
        assert linked.launch("7", claims=other).status_code == status


def test_the_first_course_waits_too_if_the_registration_has_lain_unused(install):
    installed = install()
    form = installed.lms.form_for_owner() | {"deployments": ""}
    installed.client.post(installed.owner, data=form)
    installed.tool.store.run("UPDATE platforms SET registered = registered - 3601")
    installed.client.post(installed.owner, data=form | {"platform": "1"})  # an edit does not renew the hour
    assert "refused once" in words(installed.client.get(installed.owner))
    assert installed.launch("teacher").status_code == 403
    choice = {"platform": "1", "deployment": "1", "context": "course-1", "action": "allow"}
    installed.client.post(installed.owner, data=choice)
    assert [installed.launch(user).status_code for user in ("teacher", "7")] == [303, 303]


@pytest.mark.parametrize(
    ("headers", "probes"),
    [
        ({"Sec-Fetch-Dest": "iframe"}, True),
        ({"Upgrade-Insecure-Requests": "1"}, True),
        ({"Upgrade-Insecure-Requests": "1", "Sec-Fetch-Dest": "document"}, False),
    ],
)
def test_a_login_that_may_be_in_a_frame_first_tries_a_cookie(linked, headers, probes):
    asked = {"iss": linked.lms.address, "login_hint": "7"}
    assert (
        linked.client.post("/lti/login", data=asked, headers=headers).location.startswith(HOME + "/")
        == probes
    )


def test_only_a_role_in_this_course_makes_an_instructor(linked):
    elsewhere = [f"{ROLES}institution/person#{role}" for role in ("Instructor", "Administrator")]
    claims = {f"{CLAIM}roles": [f"{ROLES}membership#Learner", *elsewhere]}
    assert linked.student_at(linked.launch("7", claims=claims)).id == "s1"
    assert linked.launch("7", "pick", claims).status_code == 403
    assistant = {f"{CLAIM}roles": [f"{ROLES}membership/Instructor#TeachingAssistant"]}
    assert linked.launch("8", claims=assistant).location == HOME + linked.instructor


def test_only_the_owner_registers_and_only_a_registered_lms_frames(install):
    installed = install()
    lms, client = installed.lms, installed.client
    query = {
        "openid_configuration": f"{lms.address}/configuration",
        "registration_token": "from-the-administrator",
    }
    for secret in ("guess", installed.record.instructor_secret, installed.tool.store.invitation()):
        assert client.post(f"/lti/owner/{secret}", data=lms.form_for_owner()).status_code == 404
    assert client.get("/lti/register/guess", query_string=query).status_code == 404 and not lms.registered
    assert installed.look().headers["Content-Security-Policy"].endswith("frame-ancestors 'none'")
    invitation = f"/lti/register/{installed.tool.store.invitation()}"
    assert "401" in client.get(invitation, query_string=query | {"registration_token": "stale"}).text
    assert [client.get(invitation, query_string=query).status_code for _ in range(2)] == [200, 404]
    assert installed.look().headers["Content-Security-Policy"].endswith(f"frame-ancestors {lms.address}")
    assert client.get(installed.owner).headers["Content-Security-Policy"].endswith("frame-ancestors 'none'")
    renewed = f"/lti/register/{installed.tool.store.invitation()}"
    assert client.get(renewed, query_string=query).status_code == 200  # the same client, brought up to date
    client.post(installed.owner, data={"platform": "1", "action": "remove"})
    assert installed.look().headers["Content-Security-Policy"].endswith("frame-ancestors 'none'")


def test_canvas_names_its_deployment_at_the_first_instructors_launch(install):
    installed = install()
    lms = installed.lms
    lms.family = "canvas"
    query = {
        "openid_configuration": f"{lms.address}/configuration",
        "registration_token": "from-the-administrator",
    }
    invitation = f"/lti/register/{installed.tool.store.invitation()}"
    lms.registration.set_iss("https://lms.example.edu")
    assert "name of another site" in installed.client.get(invitation, query_string=query).text
    lms.registration.set_iss("https://canvas.instructure.com")
    assert installed.client.get(invitation, query_string=query).status_code == 200
    assert lms.registered[TOOL]["messages"][0]["placements"][0].endswith("/assignment_selection")
    assert [installed.launch(user).status_code for user in ("7", "teacher", "7")] == [403, 303, 303]
    assert installed.launch("teacher", claims={f"{CLAIM}deployment_id": "2"}).status_code == 403
    key = installed.client.get("/lti/canvas.json").json
    assert (key["oidc_initiation_url"], key["public_jwk_url"]) == (f"{HOME}/lti/login", f"{HOME}/lti/keys")


def test_a_slip_in_a_registration_is_named_beside_its_field(install):
    installed = install()
    for name, text in (
        ("origins", "https://a.example;script-src *"),
        ("keys_url", "file:///etc"),
        ("client_id", " "),
    ):
        response = installed.register(**{name: text})
        [wrong] = html.fromstring(response.text).xpath("//input[@aria-invalid]")
        assert (response.status_code, wrong.name, wrong.value) == (400, name, text)
    installed.register()
    assert "already registered" in installed.register().text


def test_a_new_key_of_the_lms_is_fetched_and_a_silent_lms_is_not_waited_for(linked, monkeypatch):
    monkeypatch.setattr(launches, "_KEYS_PAUSE", 0)
    monkeypatch.setattr(tool, "TIME_LIMITS", (1, 0.2))
    linked.lms.use_key("forger")
    linked.lms.awake.clear()
    response = linked.launch("7")
    assert response.status_code == 502 and "did not answer in time" in response.text
    linked.lms.awake.set()
    monkeypatch.undo()
    monkeypatch.setattr(launches, "_KEYS_PAUSE", 0)
    assert linked.launch("7").status_code == 303


def test_students_are_matched_to_the_roster_and_never_to_somebody_elses_sheet(install):
    roster = [Student("0417", "Sample, Ann", email="ann@example.edu"), Student("9", "Sample, Bo", ("bo1",))]
    installed = install(people=[*roster, Student("cy", "Cy Example")])
    installed.register()
    installed.lms.users |= {
        "1": {"email": "ANN@example.edu", "name": "Annie"},
        "9": {"name": "Ed Sample"},  # the LMS's number for a user may be somebody else's student id
        "2": {f"{CLAIM}custom": installed.lms.links[0]["custom"] | {"username": "bo1"}, "name": "Bo Sample"},
        "3": {f"{CLAIM}lis": {"person_sourcedid": "417"}, "name": "Ann Sample"},  # Ann is taken
        "4": {f"{CLAIM}lis": {"person_sourcedid": "cy"}, "name": "Di Other"},
        "5": {
            f"{CLAIM}lis": {"person_sourcedid": "$Person.sourcedId"},
            "name": None,
            f"{CLAIM}ext": [],
            "email": None,
        },
    }
    ids = [installed.student_at(installed.launch(user)).id for user in "192345"]
    assert [each[:4] for each in ids] == ["0417", "lms-", "9", "lms-", "lms-", "lms-"] and len(set(ids)) == 6
    assert installed.student_at(installed.launch("1", claims={"email": "changed@example.edu"})).id == "0417"


def test_a_roster_may_know_a_student_by_their_mailbox_or_by_the_lmss_number(install):
    installed = install(people=[Student("asample", "Sample, Ann"), Student("12", "Sample, Bo")])
    installed.register()
    installed.lms.users |= {
        "1": {"email": "asample@example.edu", "name": "Di Other"},
        "2": {"email": "asample@example.edu", "name": "Ann Sample"},
        "12": {"name": "Bo Sample", "sub": 12},
    }
    ids = [installed.student_at(installed.launch(user)).id for user in ("1", "2", "12")]
    assert ids[0].startswith("lms-") and ids[1:] == ["asample", "12"]


def test_the_instructor_hears_of_a_newcomer_with_the_name_of_a_student_who_has_not_come(install):
    installed = install(people=[Student("s1", "Sample Student 1"), Student("s2", "Newcomer, Sample")])
    installed.register()
    installed.launch("7")
    assert "two sheets" not in installed.gradebook_card()
    installed.launch("8")
    assert "Sample Newcomer (new@example.edu) and Newcomer, Sample (s2)" in installed.gradebook_card()
    installed.lms.users["9"] = {f"{CLAIM}lis": {"person_sourcedid": "s2"}}
    installed.launch("9")
    assert "two sheets" not in installed.gradebook_card()


def test_a_newcomer_gets_the_problems_that_generate_would_give_and_keeps_them(linked):
    expected = issue_record(make_exam(linked.folder), [Student("new@example.edu")]).sheets["new@example.edu"]
    (linked.folder / "bar.yaml").unlink()
    assert linked.launch("8").location == f"{HOME}/s/{expected.code}"
    roster = [*students(3), Student("s4", "Newcomer, Sample", ("new@example.edu",), "new@example.edu")]
    outcome = generate(make_exam(linked.folder), roster, linked.folder, jobs=1)
    assert outcome.added == [] and outcome.record.sheets["new@example.edu"].stamp == expected.stamp


def test_a_newcomer_does_not_write_over_a_run_of_generate(linked, monkeypatch):
    monkeypatch.setattr(arrivals, "_PATIENCE", 0)
    with folder.locked(linked.folder, print):
        assert [linked.launch(user).status_code for user in ("8", "7")] == [503, 303]
        assert len(read_record(linked.folder).sheets) == 3
    assert linked.student_at(linked.launch("8")).name == "Sample Newcomer"


def test_an_exam_of_the_first_release_takes_a_newcomer(tmp_path):
    issued = read_record(shutil.copytree(DATA / "format-1/issued", tmp_path / "hw"))
    arrivals.enrol(tmp_path / "hw", Student("s9"))
    record = read_record(tmp_path / "hw")
    assert (record.sheets["s1"].code, record.instructor_secret) == (
        issued.sheets["s1"].code,
        issued.instructor_secret,
    )
    assert record.problems(record.sheets["s9"])[0].variant.givens["L"].si == 0.5


def test_scores_follow_attempts_regrades_and_decisions(linked):
    linked.launch("7")
    linked.deliver()
    linked.send({"1a": linked.keys["1a"], "1b": linked.keys["1b"] * 1.04})
    linked.deliver()
    linked.deliver()
    write_exam(linked.folder, settings="tolerance: 5%")
    linked.grade()
    linked.deliver()
    write_rows(
        linked.folder / "review.csv", [["student_id", "part", "points", "ref"], ["s1", "1a", "lots", ""]]
    )
    linked.deliver()
    assert "No new score is sent" in linked.gradebook_card()
    write_rows(linked.folder / "review.csv", [["student_id", "part", "points", "ref"], ["s1", "1a", "1", ""]])
    linked.deliver()
    assert linked.lms.scores("7") == [(5, "FullyGraded"), (10, "FullyGraded"), (6, "FullyGraded")]
    first, regraded, _ = linked.lms.gradebook
    assert (first["scoreMaximum"], first["submission"]) == (10, {"submittedAt": "2031-05-14T12:00:00+00:00"})
    assert [each[scores._CANVAS_SUBMISSION]["new_submission"] for each in (first, regraded)] == [True, False]


def test_two_scores_are_not_sent_within_a_second(linked, monkeypatch):
    monkeypatch.setattr(scores, "_APART", 600)
    linked.launch("7")
    for label in ("1a", "1b"):
        linked.send({label: linked.keys[label]})
        linked.queue.send_due()
    assert "10 of 10. On its way." in linked.gradebook_card()
    linked.deliver()
    assert [points for points, _ in linked.lms.scores("7")] == [5, 10]


@pytest.mark.parametrize("status", [500, 409, 401, 302])
def test_a_refused_score_is_shown_and_sent_again(linked, status):
    linked.launch("7")
    linked.lms.score_status = status
    linked.send(linked.keys)
    linked.deliver()
    assert f"Sample Student 1 10 of 10. The LMS answered {status}" in linked.gradebook_card()
    linked.lms.score_status = None
    linked.queue.send_due()
    assert linked.lms.gradebook == []  # it pauses first
    linked.command(scores="retry")
    linked.queue.send_due()
    assert linked.lms.scores("7") == [(10, "FullyGraded")] and "Still unsent0" in linked.gradebook_card()


def test_an_lms_that_gives_no_token_is_asked_once_and_the_likely_cause_is_named(linked):
    linked.client.post(
        linked.owner,
        data=linked.lms.form_for_owner() | {"platform": "1", "token_url": f"{linked.lms.address}/no"},
    )
    for user in "78":
        linked.client.post(linked.launch(user).location, data={"1a": "1"})
    linked.deliver()
    assert linked.tool.store.run("SELECT sum(failures) FROM scores") == [(1,)]
    assert linked.gradebook_card().count(f"may fetch {HOME}/lti/keys") == 2


def test_a_silent_lms_and_a_crash_before_queueing_lose_no_score(linked, monkeypatch):
    sheets = [linked.homework.find(linked.launch(user).location[-10:]) for user in ("7", "8")]
    for sheet in sheets:
        linked.client.post(f"/s/{sheet.code}", data=keys_of(read_record(linked.folder), sheet))
    linked.restart()
    with monkeypatch.context() as patch:
        patch.setattr(tool, "TIME_LIMITS", (1, 0.2))
        linked.lms.awake.clear()
        linked.deliver()
    assert linked.gradebook_card().count("did not answer in time") == 2
    assert sorted(linked.tool.store.run("SELECT failures FROM scores")) == [(0,), (1,)]  # it asked only once
    linked.lms.awake.set()
    linked.deliver()
    assert linked.lms.scores("7") == linked.lms.scores("8") == [(10, "FullyGraded")]


def test_points_earned_by_code_wait_for_a_launch(linked):
    linked.send(linked.keys)
    linked.deliver()
    assert "graded link in the LMS: Sample Student 1" in linked.gradebook_card()
    linked.launch("7")
    linked.deliver()
    assert linked.lms.scores("7") == [(10, "FullyGraded")] and "Sample" not in linked.gradebook_card()


def test_a_total_is_not_final_while_a_part_waits_to_be_marked_by_hand(install):
    installed = install(problems=f"['{DATA / 'format-2/kinds.yaml'}']", settings="versions: 2")
    installed.register()
    installed.launch("7")
    newcomer = installed.student_at(installed.launch("8"))
    assert read_record(installed.folder).sheets[newcomer.id].version == "B"
    installed.send({"1a": installed.keys["1a"]})
    installed.deliver()
    write_rows(
        installed.folder / "review.csv", [["student_id", "part", "points", "ref"], ["s1", "1e", "0", ""]]
    )
    installed.deliver()
    assert installed.lms.scores("7") == [(2, "PendingManual"), (2, "FullyGraded")]


def test_an_extension_that_is_taken_back_takes_back_the_score(install):
    installed = install(settings="deadline: 13 May 2031 UTC")
    installed.register()
    installed.launch("7")
    installed.send(installed.keys)
    for extension in ("", "20 May 2031", ""):
        installed.allow("extension", extension)
        installed.deliver()
    assert installed.lms.scores("7") == [(10, "FullyGraded"), (None, "NotReady")]


def test_the_stored_format_opens(tmp_path):
    with closing(sqlite3.connect(tmp_path / "lti.sqlite")) as database:
        database.executescript((DATA / "format-2/lti.sql").read_text())
    with closing(LtiStore(tmp_path / "lti.sqlite")) as store:
        [platform] = store.platforms()
        assert (platform.deployments, platform.origins) == (("1",), ("https://lms.example.edu",))
        assert [each.allowed for each in store.contexts(platform)] == [True]
        assert store.students("0f", platform.issuer) == {"7": "s1"}
        [(stored,)] = store.run("SELECT score FROM scores WHERE unsent")
        assert scores.Score(**json.loads(stored)).points == 7.5
