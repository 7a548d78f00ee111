"""Changing an exam file one setting at a time. Its comments stay, and a bad change is never saved."""

import hashlib
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from axialis.errors import Place
from axialis.exams.exam import load_exam, read_settings
from axialis.exams.scheme import find_answer, means_all, points_text
from axialis.exams.settings import DEFAULT_POINTS
from axialis.files.atomic import write_whole
from axialis.files.text import read_text
from axialis.files.yaml_document import MAX_BYTES
from axialis.files.yaml_editing import Value, YamlText

_BY_PART = ("points", "tolerance")
_LISTS_OF_PARTS = ("drop", "as_choices")


class ExamDraft:
    """An exam file's text under change. Problems are counted from 0, and values are text as it is typed.

    Where a method takes `names`, they are the problem's parts as the sheet has them, in order.
    """

    def __init__(self, path: Path, text: str | None = None) -> None:
        """`text` is that of a file which is not saved yet."""
        self.path = path
        self._yaml = YamlText(text or read_text(path, MAX_BYTES), str(path))
        if not isinstance(self._yaml.data, dict):
            raise Place(str(path), 1).error("expected lines of the form 'key: value'.")
        listed = self._yaml.data.get("problems") or []
        if not isinstance(listed, list) or not all(isinstance(each, str | dict) for each in listed):
            read_settings(path)  # raises the usual message

    @property
    def text(self) -> str:
        return self._yaml.text

    @property
    def version(self) -> str:
        """Differs for any other text, so that a change meant for an earlier one can be refused."""
        return hashlib.sha256(self.text.encode()).hexdigest()[:16]

    @property
    def problems(self) -> list[dict[str, Any]]:
        listed = self._yaml.data.get("problems") or []
        return [{"template": each} if isinstance(each, str) else each for each in listed]

    def get(self, key: str) -> Any:
        """A key of the exam, however the file spells it."""
        return self._yaml.data.get(self._as_spelt(key))

    def set(self, key: str, value: Value | None) -> None:
        """Set a key of the exam. Nothing, or empty text, restores its default."""
        self._yaml.set((self._as_spelt(key),), value or None, before="problems")

    def add_problem(self, reference: str) -> None:
        """At the end, with the default points."""
        entry = {"template": reference, "points": points_text(DEFAULT_POINTS)}
        self._yaml.arrange("problems", [*range(len(self.problems)), entry])

    def keep_problems(self, order: Sequence[int]) -> None:
        """Keep only these problems, in this order."""
        self._yaml.arrange("problems", order)

    def set_for_problem(self, index: int, key: str, value: Value | None) -> None:
        """As `set`, for a key of one problem."""
        if self.problems[index].get(key) == (value or None):
            return
        if isinstance(self._yaml.data["problems"][index], str):
            self._yaml.wrap(("problems", index), "template")
        self._yaml.set(("problems", index, key), value or None)

    def set_for_part(self, index: int, key: str, names: Sequence[str], name: str, value: str) -> None:
        """Give one part its own points or tolerance. The others keep what they have."""
        values = {**self._by_part(index, key, names), name: value}
        self.set_for_problem(index, key, {word: each for word, each in values.items() if each})

    def list_part(self, index: int, key: str, names: Sequence[str], name: str, *, listed: bool) -> None:
        """Put a part into, or take it out of, a list such as `drop`."""
        others = [word for word in self.listed(index, key, names) if word != name]
        self.set_for_problem(index, key, [*others, name] if listed else others)

    def ask_parts(
        self, index: int, names: Sequence[str], wanted: Sequence[str], offered: Sequence[str]
    ) -> None:
        """Ask `wanted` of the template's `offered` parts. What was set for each part stays with it."""
        entry = self.problems[index]
        for key in _BY_PART:
            if isinstance(entry.get(key), list | dict):
                values = self._by_part(index, key, names)
                missing = next(iter(values.values()), "") if key == "points" else ""
                kept = {name: values.get(name, missing) for name in wanted}
                self.set_for_problem(index, key, {name: each for name, each in kept.items() if each})
        for key in _LISTS_OF_PARTS:
            self.set_for_problem(
                index, key, [name for name in self.listed(index, key, names) if name in wanted]
            )
        self.set_for_problem(index, "parts", None)
        self.set_for_problem(index, "omit", [name for name in offered if name not in wanted])

    def check(self) -> None:
        """Raise what the command would say of this text, except that it may have no problems yet."""
        if self.problems:
            load_exam(self.path, self.text)
            return
        stand_in = YamlText(self.text, str(self.path))
        stand_in.arrange("problems", [{"template": "any"}])
        read_settings(self.path, stand_in.text)

    def save(self) -> None:
        write_whole(self.path, self.text, durable=True)

    def _as_spelt(self, key: str) -> str:
        spellings = (key.replace("_", gap) for gap in "_- ")
        return next((each for each in spellings if each in self._yaml.data), key)

    def _by_part(self, index: int, key: str, names: Sequence[str]) -> dict[str, str]:
        value = self.problems[index].get(key)
        if isinstance(value, dict):
            return {find_answer(word, index + 1, names) or word: each for word, each in value.items()}
        if isinstance(value, list):
            return dict(zip(names, value, strict=False))
        if key != "points":
            return dict.fromkeys(names, value) if value else {}
        total = read_settings(self.path, self.text)[0].problems[index].points
        assert not isinstance(total, list | dict)
        return dict.fromkeys(names, points_text(total / len(names), 4))

    def listed(self, index: int, key: str, names: Sequence[str]) -> list[str]:
        """The parts in a list such as `drop`."""
        if not self.problems[index].get(key):
            return []
        words: list[str] = getattr(read_settings(self.path, self.text)[0].problems[index], key, [])
        if means_all(words):
            return list(names)
        return [find_answer(word, index + 1, names) or word for word in words]
