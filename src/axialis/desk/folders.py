"""Where the desk finds an exam's files. It remembers nothing: every answer comes from the folder as it is."""

import os
import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from pathlib import Path

from axialis.errors import AxialisError
from axialis.exams.editing import ExamDraft
from axialis.exams.exam import Exam, load_exam
from axialis.exams.file_names import RECORD_NAME
from axialis.exams.record import Record
from axialis.exams.record_file import read_record
from axialis.files.yaml_document import MAX_BYTES
from axialis.problems.catalogue.library import shipped_files

TOP = "~"  # stands for the desk's own folder in an address
EXAM_NAME, ISSUED_NAME = "exam.yaml", "issued"
ROSTERS, COLLECTED, BANKS, GRADEBOOKS = "rosters", "collected", "banks", "gradebooks"
SET_ASIDE = "set-aside"  # within COLLECTED

_DEEPEST = 3
_MOST_FOLDERS = 500


@dataclass(frozen=True)
class Course:
    """The folder that the desk was opened on. It holds one exam, or one in each subfolder."""

    root: Path

    def holds(self, path: Path) -> bool:
        """Whether the path is in the folder, wherever its links lead."""
        return Path(os.path.realpath(path)).is_relative_to(os.path.realpath(self.root))

    def inside(self, path: Path) -> Path:
        """The same path, refused if it lies outside."""
        if not self.holds(path):
            raise AxialisError(
                f"{path} lies outside {self.root.resolve()}, and the desk reaches nothing outside its "
                "folder. Move it in, or open the desk on a folder that holds both."
            )
        return path

    def exams(self) -> dict[str, "ExamFolder"]:
        """Each exam by its name in an address."""
        folders = {TOP: self.root} | {path.name: path for path in self.subfolders(self.root)}
        return {
            name: ExamFolder(self, path, file)
            for name, path in folders.items()
            if (file := self._exam_in(path))
        }

    def subfolders(self, folder: Path) -> list[Path]:
        """Those that are visible, readable and within the desk's folder."""
        paths = (path for path in sorted(folder.iterdir()) if not path.name.startswith("."))
        return [
            path
            for path in paths
            if os.access(path, os.R_OK | os.X_OK) and path.is_dir() and self.holds(path)
        ]

    def own_templates(self) -> list[Path]:
        """The instructor's templates, down to three folders deep."""
        found, folders = list[Path](), [self.root]
        for _ in range(_DEEPEST + 1):
            found += [path for folder in folders for path in self._yaml_with(folder, "answers")]
            folders = [each for folder in folders for each in self.subfolders(folder)][:_MOST_FOLDERS]
        return [path for path in found if path.resolve() not in shipped_files().values()]

    def _exam_in(self, folder: Path) -> Path | None:
        usual = folder / EXAM_NAME
        if usual.is_file() and self.holds(usual):
            return usual
        return next(self._yaml_with(folder, "problems"), None)

    def _yaml_with(self, folder: Path, key: str) -> Iterator[Path]:
        """Files with this top-level key. They are not parsed, so that a faulty one is found and explained."""
        for path in sorted(folder.glob("*.y*ml")):
            if path.suffix in (".yaml", ".yml") and path.is_file() and self.holds(path):
                with path.open("rb") as file:
                    text = file.read(MAX_BYTES).replace(b"\0", b"")  # UTF-16 too
                if re.search(rb"(?:^|[\r\n])\W{0,4}?" + key.encode() + rb"['\"]?\s*:", text):
                    yield path


@dataclass(frozen=True)
class ExamFolder:
    """One exam's files, as they are during one request."""

    course: Course
    folder: Path
    exam_file: Path

    @cached_property
    def issued(self) -> Path:
        """The folder that `generate` wrote, or will write."""
        usual = self.folder / ISSUED_NAME
        near = (path for path in (usual, self.folder) if (path / RECORD_NAME).is_file())
        folder = self.course.inside(next(near, None) or self._issued_elsewhere() or usual)
        for path in folder.iterdir() if folder.is_dir() else ():
            if path.is_symlink():
                self.course.inside(path)
        return folder

    def _issued_elsewhere(self) -> Path | None:
        """A record with this exam's seed, up to two folders down, as in output/midterm."""
        exams = {each.folder for each in self.course.exams().values()}
        below = [path for path in self.course.subfolders(self.folder) if path not in exams]
        below += [
            each
            for path in below
            if not (path / RECORD_NAME).exists()
            for each in self.course.subfolders(path)
        ]
        headings = {
            path: _heading(path.resolve(), record.stat().st_mtime_ns)
            for path in below
            if (record := path / RECORD_NAME).is_file() and self.course.holds(record)
        }
        if not headings:
            return None
        draft = ExamDraft(self.exam_file)
        ours = [path for path, (seed, _) in headings.items() if seed == str(draft.get("seed")).strip()]
        return min(ours, key=lambda path: headings[path][1] != draft.get("title"), default=None)

    @property
    def is_issued(self) -> bool:
        return (self.issued / RECORD_NAME).is_file()

    def draft(self) -> ExamDraft:
        """The exam file, refused if it names a file outside the desk's folder."""
        draft = ExamDraft(self.exam_file)
        named = [draft.get("stylesheet")]
        for problem in draft.problems:
            picked = problem.get("pick")
            named += [problem.get("template"), *(picked if isinstance(picked, list) else [picked])]
        for words in filter(None, named):
            for word in str(words).split(","):
                path = self.folder / os.path.expanduser(word.strip().replace("\\", "/"))  # noqa: PTH111
                for suffix in ("", ".yaml", ".yml"):
                    self.course.inside(Path(f"{path}{suffix}"))
        return draft

    def exam(self) -> Exam:
        return load_exam(self.exam_file, self.draft().text)

    def record(self) -> Record:
        return read_record(self.issued)

    def within(self, *names: str) -> Path:
        """A path in the exam's folder, refused if a link leads it outside the desk's."""
        return self.course.inside(self.folder.joinpath(*names))

    def roster(self) -> Path | None:
        """The newest of the rosters that were dropped on the desk, and of any file that is called roster."""
        paths = [*self.folder.glob("roster.*"), *self.folder.glob(f"{ROSTERS}/[!.~]*")]
        found = [path for path in paths if self.course.holds(path) and path.is_file()]
        return max(found, key=lambda path: path.stat().st_mtime_ns, default=None)


@lru_cache(maxsize=64)
def _heading(issued: Path, _written: int) -> tuple[str, str]:
    """The seed and the title of an issued exam."""
    settings = read_record(issued).settings
    return settings.seed, settings.title
