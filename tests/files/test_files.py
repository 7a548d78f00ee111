import os

import pytest
from hypothesis import given
from hypothesis import strategies as st

from axialis import AxialisError
from axialis.files.atomic import replacing, write_whole
from axialis.files.text import read_text
from axialis.files.yaml_document import parse_yaml


@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_text_is_read_however_it_was_saved(tmp_path, encoding):
    (tmp_path / "a").write_bytes("title: 20 °C – é".encode(encoding))
    assert read_text(tmp_path / "a", 1000) == "title: 20 °C – é"


def test_a_file_past_the_limit_is_refused(tmp_path):
    (tmp_path / "a").write_bytes(b"x" * 2001)
    with pytest.raises(AxialisError, match="limit of 2 kB"):
        read_text(tmp_path / "a", 2000)


def test_an_interrupted_write_leaves_the_old_file_and_nothing_else(tmp_path):
    write_whole(tmp_path / "a", "old")
    with pytest.raises(KeyboardInterrupt), replacing(tmp_path / "a") as partial:
        partial.write_text("half")
        raise KeyboardInterrupt
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]


def test_scalars_stay_as_typed_and_keys_know_their_lines():
    document = parse_yaml("seed: 007e5\nbase: &b {on: no}\nlist:\n  - <<: *b\n    n: 1.10\n", "a.yaml")
    assert document.data == {"seed": "007e5", "base": {"on": "no"}, "list": [{"on": "no", "n": "1.10"}]}
    assert str(document.place("list", 0, "n")) == "a.yaml, line 5, list.n"


@given(st.text("ab:-[]{},&*!|>'\"#%?\\ \n\t\x00\ufeff<", max_size=25))
def test_any_text_is_data_or_one_message(text):
    try:
        assert isinstance(parse_yaml(text, "a.yaml").data, dict | list | str)
    except AxialisError as refusal:
        assert str(refusal).startswith("a.yaml")


@pytest.mark.parametrize(
    "content",
    ["Экзамен".encode("cp1251"), "期中考试".encode("gbk"), "テスト".encode("cp932"), "é".encode() + b" \xff"],
)
def test_another_code_page_is_refused_rather_than_garbled(tmp_path, content):
    (tmp_path / "a").write_bytes(b"seed: 1\ntitle: " + content)
    with pytest.raises(AxialisError, match=r"line 2: .* Save it as UTF-8"):
        read_text(tmp_path / "a", 1000)


@pytest.mark.skipif(os.name == "nt", reason="Windows cannot flush a folder")
def test_a_durable_file_is_flushed_before_it_takes_its_name_and_its_folders_after(tmp_path, monkeypatch):
    path, flushed = tmp_path / "new" / "a", []
    monkeypatch.setattr(os, "fsync", lambda fd: flushed.append((os.fstat(fd).st_ino, path.exists())))
    write_whole(tmp_path / "reproducible", "x")
    assert not flushed
    write_whole(path, "x", durable=True)
    inodes = [each.stat().st_ino for each in (path, path.parent, tmp_path)]
    assert flushed == list(zip(inodes, [False, True, True], strict=True))
