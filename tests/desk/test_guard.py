"""The desk holds every key."""

import io
from pathlib import Path

import pytest
from support.desks import PORT, SECRET

BUILD = f"/{SECRET}/exam/~/build"


def test_its_own_pages_are_let_in(desk):
    headers = {"Origin": f"http://127.0.0.1:{PORT}", "Sec-Fetch-Site": "same-origin"}
    page = desk.open(BUILD, headers=headers)
    assert page.status_code == 200
    assert "desk-tests" not in page.text
    assert "default-src 'none'" in page.headers["Content-Security-Policy"]
    assert page.headers["Cache-Control"] == "no-store"


@pytest.mark.parametrize(
    "path", ["/", "/exam/~/build", f"/{SECRET[:-1]}/", f"/{SECRET}x/", "/assets/desk.css", "/é/"]
)
def test_nothing_opens_without_the_secret(desk, path):
    response = desk.open(path)
    assert response.status_code == 404
    assert SECRET not in response.text + str(response.headers)


@pytest.mark.parametrize(
    "host", ["example.test", f"example.test:{PORT}", "127.0.0.1:1", f"127.0.0.1.example.test:{PORT}"]
)
def test_another_host_name_is_refused(desk, host):
    assert desk.client.get(BUILD, base_url=f"http://{host}").status_code == 403


@pytest.mark.parametrize(
    "headers",
    [
        {"Origin": "http://example.test"},
        {"Origin": "null"},
        {"Origin": "http://127.0.0.1:1"},
        {"Sec-Fetch-Site": "same-site"},
    ],
)
def test_another_site_cannot_post(desk, headers):
    before = Path("exam.yaml").read_text()
    assert (
        desk.open(f"{BUILD}/add", method="POST", data={"id": "gap/heated-bar"}, headers=headers).status_code
        == 403
    )
    assert Path("exam.yaml").read_text() == before


def test_no_address_leaves_the_folder(desk, course, issued):
    outside = course.parent / "outside.yaml"
    outside.write_text(Path("own/kinds.yaml").read_text())
    Path("issued/sheets").mkdir()
    Path("issued/sheets/link.pdf").symlink_to(outside)
    Path("linked.yaml").symlink_to(outside)
    assert desk.get("issued/exam.json").status_code == 200
    for name in ("../../outside.yaml", "%2e%2e/%2e%2e/outside.yaml", "sheets/link.pdf", "a%00b"):
        assert desk.get(f"issued/{name}").status_code == 404
    assert b"link.pdf" not in desk.get("issued/sheets").data
    for reference in ("../outside.yaml", str(outside), "linked.yaml"):
        assert desk.get("problem", id=reference).status_code == 404
        assert "error" in desk.post("build/add", id=reference)
    assert "error" in desk.post("build/setting", key="stylesheet", value="../outside.yaml")


def test_an_exam_file_cannot_lead_outside(desk, course):
    (course.parent / "outside.yaml").write_text(Path("own/kinds.yaml").read_text())
    Path("exam.yaml").write_text("title: T\nseed: s\nproblems: [../outside]\n")
    assert "reaches nothing outside its folder" in desk.get("build").text


def test_a_dropped_file_stays_in_the_folder_and_replaces_nothing(desk, course):
    for content in (b"id,name\n1,Sample A\n", b"id,name\n2,Sample B\n"):
        assert desk.post("issue/roster", files=(io.BytesIO(content), "../../exam.yaml.csv"))["go"]
    assert sorted(path.name for path in (course / "rosters").iterdir()) == [
        "exam.yaml-2.csv",
        "exam.yaml.csv",
    ]
    assert [path.name for path in course.parent.iterdir()] == ["course"]


def test_a_page_in_the_folder_can_run_nothing(desk, issued):
    Path("issued/page.html").write_text("<script>alert(1)</script>")
    assert (
        desk.get("issued/page.html", show=1)
        .headers["Content-Security-Policy"]
        .startswith("sandbox allow-same-origin;")
    )
