"""What the instructor asks to have graded."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import Any

from axialis.errors import AxialisError
from axialis.exams.file_names import path_from, seen_from_here
from axialis.submissions.submission import Repeats
from axialis.tables import TableOptions


@dataclass(frozen=True)
class Request:
    sources: tuple[Path, ...] = ()
    from_server: bool = False
    options: TableOptions = field(default_factory=TableOptions)
    columns: Mapping[str, str] = field(default_factory=dict)  # a heading for some labels
    repeats: Repeats | None = None
    exam_file: Path | None = None
    as_issued: bool = False
    show_key: bool = False
    scan_model: Path | None = None  # kept with the scans, and not with the last run
    marked_scripts: bool = False
    jobs: int | None = None

    def repeating(self, last: "Request") -> "Request":
        """The last request, but for what this one says."""
        if self.as_issued or self.exam_file:
            last = replace(last, exam_file=None)
        options, columns = replace(last.options, **_said(self.options)), {**last.columns, **self.columns}
        return replace(replace(last, **_said(self)), options=options, columns=columns)

    def relative_to(self, folder: Path) -> "Request":
        """As it is stored, so that it holds from another folder, or when the whole course has moved."""
        return self._with_paths(lambda path: path_from(folder, path))

    def seen_from_here(self, folder: Path) -> "Request":
        """The reverse of `relative_to`."""
        return self._with_paths(lambda path: seen_from_here(folder / path))

    def _with_paths(self, moved: Callable[[Path], Path]) -> "Request":
        exam_file = moved(self.exam_file) if self.exam_file else None
        return replace(self, sources=tuple(map(moved, self.sources)), exam_file=exam_file)


def _said(flags: Request | TableOptions) -> dict[str, Any]:
    unset = type(flags)()
    values = {each.name: getattr(flags, each.name) for each in fields(flags)}
    return {name: value for name, value in values.items() if value != getattr(unset, name)}


def parse_columns(flags: Sequence[str]) -> dict[str, str]:
    """The headings that `--column` flags give, by part or role."""
    columns = {}
    for flag in flags:
        label, _, heading = flag.partition("=")
        if not heading.strip():
            raise AxialisError(
                f"--column takes a part and a heading, as in \"1a=Stress in BF\", not '{flag}'."
            )
        columns[label.strip().lower()] = heading.strip()
    return columns
