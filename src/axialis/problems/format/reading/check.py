"""The `check` section."""

from axialis.expressions.dimension_check import expect_condition
from axialis.expressions.tree import Comparison, Name
from axialis.markup import parse_math
from axialis.problems.format.definition import DeclaredCheck
from axialis.problems.format.reading.source import TemplateSource
from axialis.problems.format.schema import TemplateFile


def read_check(source: TemplateSource, file: TemplateFile) -> DeclaredCheck | None:
    """None if the template has none. That it holds is tested later, on a sample draw."""
    if (entry := file.check) is None:
        return None
    that = source.expression(entry.that, "check", "that")
    expect_condition(that, source.dimensions)
    tree = that.tree
    if not isinstance(tree, Comparison) or (tree.relations != ("==",) and {"==", "!="} & set(tree.relations)):
        raise that.error("write one equation with ==, or bounds with < or >.")
    if that.queries or that.names & file.unstated.keys():
        raise that.error("a check may use only givens, steps and answers, by their names.")
    formulas = sum(not isinstance(side, Name) for side in tree.sides)
    if len(entry.called) != formulas and (entry.called or formulas > 1 or tree.relations != ("==",)):
        message = f"give a symbol under 'called' for each side that is not a name: {formulas} in all."
        raise source.error(message, "check")
    called = tuple(tex.strip("$ ") for tex in entry.called)
    with source.at("check", "called"):
        for tex in called:
            parse_math(tex)
    return DeclaredCheck(source.prose(" ".join(entry.say.split()), "check", "say"), that, called)
