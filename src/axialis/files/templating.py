"""The one Jinja set-up for the project's own page templates. Users' statements have a sandbox instead."""

from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined


def page_templates(
    *folders: Path,
    filters: Mapping[str, Callable[..., Any]] | None = None,
    names: Mapping[str, Any] | None = None,
    **options: Any,
) -> Environment:
    """The templates in `folders`, which all see `names`. Values are escaped as HTML; a misspelt name raises.

    `options` go to Jinja, for a language with other delimiters or other escapes.
    """
    settings: dict[str, Any] = {
        "autoescape": True,
        "undefined": StrictUndefined,
        "trim_blocks": True,
        "lstrip_blocks": True,
        "auto_reload": False,
    }
    environment = Environment(loader=FileSystemLoader(folders), **settings | options)
    environment.filters.update(filters or {})
    environment.globals.update(names or {})
    return environment
