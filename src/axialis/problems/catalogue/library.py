"""Finding templates: the shipped ones by id, and an instructor's own by path."""

import os
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING

from axialis.errors import AxialisError, suggestion
from axialis.files.text import read_text
from axialis.files.yaml_document import MAX_BYTES

if TYPE_CHECKING:
    from axialis.problems.template import Template

_SUFFIXES = (".yaml", ".yml")


@cache
def shipped_files() -> dict[str, Path]:
    """The file of each shipped template, by id."""
    package = Path(__file__).resolve().parents[2]
    # In a wheel the folder is inside the package; in a checkout it is at the top.
    inside = package / "question_templates"
    folder = inside if inside.is_dir() else package.parents[1] / "question_templates"
    return dict(sorted((f"{path.parent.name}/{path.stem}", path) for path in folder.glob("*/*.yaml")))


def template_ids() -> list[str]:
    """Those of the shipped templates, sorted."""
    return list(shipped_files())


def locate(reference: str | os.PathLike[str], relative_to: Path | None = None) -> tuple[str, Path]:
    """The id and the file of a shipped id or a path. A file of the user's own takes its stem as id."""
    text, shipped = os.fspath(reference).strip(), shipped_files()
    if text in shipped and isinstance(reference, str):
        return text, shipped[text]
    path = (relative_to or Path()) / os.path.expanduser(text.replace("\\", "/"))  # noqa: PTH111 (never raises)
    for candidate in (path, *(Path(f"{path}{suffix}") for suffix in _SUFFIXES)):
        if os.path.isfile(candidate):  # noqa: PTH113 (never raises)
            ids = [known for known, file in shipped.items() if file == candidate.resolve()]
            return (ids[0] if ids else candidate.stem), candidate
    stem = text.removesuffix(".yaml").removesuffix(".yml")
    same_name = [known for known in shipped if known.endswith(f"/{stem.rpartition('/')[2]}")]
    hint = f" Did you mean '{same_name[0]}'?" if len(same_name) == 1 else suggestion(stem, shipped)
    if stem != text:
        raise AxialisError(f"There is no template file {path}.{hint}")
    raise AxialisError(f"Unknown template '{text}'.{hint} 'axialis list' shows them all.")


def load_template(reference: str | os.PathLike[str], relative_to: Path | None = None) -> "Template":
    """From a shipped id or a path, with its picture if it has one. Raises AxialisError at a fault."""
    from axialis.problems.format.loading import parse_template
    from axialis.problems.template import Template

    template_id, path = locate(reference, relative_to)
    name = None if shipped_files().get(template_id) == path else str(path)
    text = read_text(path, MAX_BYTES).replace("\r\n", "\n")
    return Template(parse_template(text, template_id, name, path.parent))
