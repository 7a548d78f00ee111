"""Browsing the shipped templates without solving them, and copying one as a starting point."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from axialis.errors import AxialisError, suggestion
from axialis.files.atomic import write_whole
from axialis.files.text import read_text
from axialis.files.yaml_document import MAX_BYTES, parse_yaml
from axialis.problems.catalogue.library import locate, shipped_files

_HEADING_KEYS = ("title:", "difficulty:", "topics:")
SCHEMA_COMMENT = "# yaml-language-server: $schema="


@dataclass(frozen=True)
class Listing:
    """What `axialis list` shows of a template."""

    id: str
    family: str
    title: str
    difficulty: str
    topics: tuple[str, ...]


def _listing(template_id: str, path: Path) -> Listing:
    # Shipped templates keep these keys on one line each, and reading only them is twenty times quicker.
    lines = [line for line in read_text(path, MAX_BYTES).splitlines() if line.startswith(_HEADING_KEYS)]
    heading = parse_yaml("\n".join(lines), template_id).data
    family, topics = template_id.partition("/")[0], tuple(heading.get("topics", ()))
    return Listing(template_id, family, heading["title"], heading.get("difficulty", "medium"), topics)


def browse(
    families: Sequence[str] = (),
    difficulties: Sequence[str] = (),
    topics: Sequence[str] = (),
    words: Sequence[str] = (),
) -> list[Listing]:
    """The templates in any of the families, of any of the difficulties, with all the topics and words."""
    rows = [_listing(template_id, path) for template_id, path in shipped_files().items()]
    families = _known(families, {row.family for row in rows}, "family")
    difficulties = _known(difficulties, {row.difficulty for row in rows}, "difficulty")
    topics = _known(topics, {topic for row in rows for topic in row.topics}, "topic")
    return [
        row
        for row in rows
        if row.family in (families or [row.family])
        and row.difficulty in (difficulties or [row.difficulty])
        and set(topics) <= set(row.topics)
        and all(word.lower() in " ".join((row.id, row.title, *row.topics)).lower() for word in words)
    ]


def _known(wanted: Sequence[str], known: set[str], what: str) -> list[str]:
    spellings = {name.lower().replace("-", " "): name for name in known}
    for name in wanted:
        if name.lower().replace("-", " ") not in spellings:
            raise AxialisError(
                f"There is no {what} '{name}'.{suggestion(name, sorted(known), list_up_to=40)}"
            )
    return [spellings[name.lower().replace("-", " ")] for name in wanted]


def copy_template(name: str, original: str) -> Path:
    """Write NAME.yaml, and beside it the schema that editors check it against."""
    from axialis.problems.format.schema import TemplateFile, json_schema_text

    path = Path(name if name.endswith((".yaml", ".yml")) else f"{name}.yaml")
    if path.exists():
        raise AxialisError(f"{path} already exists. Choose another name.")
    original_id, original_path = locate(original)
    lines = read_text(original_path, MAX_BYTES).splitlines()
    schema = path.with_name("template.schema.json")
    heading = [SCHEMA_COMMENT + schema.name, f"# Started from {original_id}."]
    heading += [] if any(line.startswith(("format:", "---")) for line in lines) else ["format: 1"]
    write_whole(schema, json_schema_text(TemplateFile))
    write_whole(
        path, "\n".join([*heading, *(line for line in lines if not line.startswith(SCHEMA_COMMENT)), ""])
    )
    return path
