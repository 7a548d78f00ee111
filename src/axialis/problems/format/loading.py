"""Reading a template's text."""

from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from axialis.errors import AxialisError
from axialis.files.yaml_document import parse_yaml
from axialis.markup import parse_math
from axialis.problems.format.definition import Definition
from axialis.problems.format.reading import formulas
from axialis.problems.format.reading.check import read_check
from axialis.problems.format.reading.givens import read_givens, read_materials, read_unstated
from axialis.problems.format.reading.parts import read_parts
from axialis.problems.format.reading.picture import read_own_picture
from axialis.problems.format.reading.references import check_references
from axialis.problems.format.reading.self_weight import NO_WEIGHT, about_carrying, carrying, idle_weights
from axialis.problems.format.reading.source import TemplateSource
from axialis.problems.format.reading.structure import add_releases, read_structure
from axialis.problems.format.reading.trial import try_out
from axialis.problems.format.schema import TEMPLATE_FORMAT, TemplateFile
from axialis.problems.format.statement import stated_by_size
from axialis.problems.format.symbols import default_symbol
from axialis.problems.pictures.raster import Raster


def parse_template(
    text: str, template_id: str, file_name: str | None = None, picture: Path | Raster | None = None
) -> Definition:
    """The template, checked and tried on a sample draw. `picture` is its folder, or the picture itself."""
    source, definition = _tried(text, template_id, file_name or f"{template_id}.yaml")
    return _with_picture(source, definition, picture)


@lru_cache(maxsize=256)
def parse_issued(text: str, template_id: str, picture: Raster | None = None) -> Definition:
    """A template that was tried when it was issued. Nothing is drawn or solved; see `with_gap_directions`."""
    return _with_picture(*_read(text, template_id, f"{template_id}.yaml"), picture)


@lru_cache(maxsize=256)
def _tried(text: str, template_id: str, file_name: str) -> tuple[TemplateSource, Definition]:
    source, definition = _read(text, template_id, file_name)
    try:
        definition = try_out(source, definition)
    except AxialisError:
        if not definition.inferred or definition.format > 1:
            raise
        # Format 1 was read to the letter, and what loaded then must go on loading.
        source, definition = _read(text, template_id, file_name, infer=False)
        definition = try_out(source, definition)
    if definition.format > 1 and not definition.has_weight:
        for slot, name in idle_weights(definition).items():
            raise source.error(f"{name} changes no answer. {NO_WEIGHT}", "materials", slot, "weight")
    return source, definition


def _with_picture(
    source: TemplateSource, definition: Definition, found_in: Path | Raster | None
) -> Definition:
    """Outside the cache of texts, because a picture's file can change while its template does not."""
    picture = read_own_picture(source, definition.figure, found_in)
    return replace(definition, picture=picture) if picture else definition


def _read(
    text: str, template_id: str, file_name: str, *, infer: bool = True
) -> tuple[TemplateSource, Definition]:
    """With `infer`, a weight or an `unload` that would do nothing is given its one sensible meaning."""
    document = parse_yaml(text, file_name)
    source = TemplateSource(document)
    # A later format may have keys that this one lacks, so its number is looked at before them.
    stated = document.data.get("format") if isinstance(document.data, dict) else None
    if stated not in (None, *(str(known + 1) for known in range(TEMPLATE_FORMAT))):
        message = (
            f"this Axialis reads template formats 1 to {TEMPLATE_FORMAT}, not {stated}. A later version may."
        )
        raise source.error(message, "format")
    file = document.validate(TemplateFile)
    inferred = add_releases(file) if infer else []
    definition = _defined(source, file, text, template_id)
    # If a name that it adds is taken, or a formula grows too long, the weight stays idle and is reported.
    with suppress(AxialisError):
        if infer and (idle := idle_weights(definition)) and (carried := carrying(file, definition, idle)):
            (heavy, weights), again = carried, TemplateSource(document)
            source, definition = again, replace(_defined(again, heavy, text, template_id), weights=weights)
            inferred.append(about_carrying(idle))
    return source, replace(definition, inferred=tuple(inferred))


def _defined(source: TemplateSource, file: TemplateFile, text: str, template_id: str) -> Definition:
    materials = read_materials(source, file)
    givens = read_givens(source, file, materials)
    unstated = read_unstated(source, file)
    formulas.declare_searches(source, file, givens)
    steps = formulas.read_steps(source, file, givens)
    searches = formulas.read_searches(source, file, givens)
    first_structural = len(source.expressions)
    structure = read_structure(source, file.structure, materials) if file.structure else None
    structural = source.expressions[first_structural:]
    questions = formulas.read_questions(
        source, file, givens, steps, searches, structure.members if structure else {}
    )
    if questions and "statement" not in file.model_fields_set:
        raise source.error("'statement' is missing.")
    with source.at("statement"):
        sized = stated_by_size(file.statement)
    definition = Definition(
        id=template_id,
        text=text,
        title=" ".join(file.title.split()),
        difficulty=file.difficulty,
        topics=tuple(file.topics),
        materials=materials,
        givens=givens,
        unstated=unstated,
        require=tuple(source.expression(text, "require", n) for n, text in enumerate(file.require)),
        structure=structure,
        steps=steps,
        searches=searches,
        statement=file.statement.strip(),
        parts=read_parts(source, file, questions),
        questions=questions,
        mistakes=formulas.read_mistakes(source, file),
        insight=source.prose(file.insight, "insight"),
        figure=file.figure,
        symbols=_symbols(source, file),
        dimensions=source.dimensions,
        format=file.format,
        prefer=tuple(source.expression(text, "prefer", n) for n, text in enumerate(file.prefer)),
        parts_stand_alone=file.parts_stand_alone,
        unneeded=frozenset(source.one_of(name, givens, "given", "unneeded") for name in file.unneeded),
        stated_by_size=sized,
        check=read_check(source, file),
        in_structure=tuple(structural),
    )
    _check_figure(source, definition)
    check_references(definition, source.expressions)
    return definition


def _check_figure(source: TemplateSource, definition: Definition) -> None:
    for key, name in definition.figure.quantities_named():
        source.one_of(name, definition.symbols, "name", "figure", *key.split("."))
    plan = definition.structure
    drawn = [*definition.symbols, *((*plan.points, *plan.members) if plan else ())]
    for index, name in enumerate(definition.figure.hide):
        source.one_of(name, drawn, "name, point or member", "figure", "hide", index)
    for key, point in definition.figure.points_named():
        source.one_of(point, plan.points if plan else (), "point", "figure", *key.split("."))


def _symbols(source: TemplateSource, file: TemplateFile) -> dict[str, str]:
    symbols = {name: default_symbol(name) for name in source.dimensions}
    for name, tex in file.symbols.items():
        symbols[source.one_of(name, symbols, "name", "symbols", name)] = tex.strip("$ ")
        with source.at("symbols", name):
            parse_math(symbols[name])
    return symbols
