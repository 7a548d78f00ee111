"""Reading a subset of TeX."""

import re
from functools import lru_cache
from itertools import groupby

from axialis.errors import AxialisError, suggestion
from axialis.markup import signs
from axialis.markup.nodes import (
    Accent,
    Boxed,
    Brackets,
    Fraction,
    Function,
    LargeOperator,
    Math,
    Number,
    Operator,
    Radical,
    Row,
    Scripts,
    Space,
    Symbol,
    Upright,
    row,
)

MAX_MATH_LENGTH = 5000
MAX_NESTING = 24

_TOKEN = re.compile(
    r"\\[A-Za-z]+|\\.|\d+(?:(?:\.|\{,\})\d+)*|\.\d+|[A-Za-z]+|" + signs.SCRIPT_RUN.pattern + "|.",
    re.DOTALL | re.ASCII,
)
_RAW_GROUP = re.compile(r"\s*\{((?:\\.|[^\\{}])*)\}", re.DOTALL)
_INDICES = re.compile("[xyz]+|[ijk]+|[A-Z]+|.")
_LOOKALIKES = str.maketrans({"µ": "μ", "∆": "Δ", "–": "−", "⋅": "·", "’": "'", "′": "'", "\xa0": "~"})
_SPELLINGS = {"-": "−", "*": "·", r"\lbrace": r"\{", r"\rbrace": r"\}", r"\lbrack": "[", r"\rbrack": "]"}
_SPELLINGS |= dict.fromkeys((r"\vert", r"\lvert", r"\rvert"), "|")
_CLOSERS = {"(": ")", "[": "]", r"\{": r"\}", "|": "|"}
_SPACES = {r"\,": 0.17, r"\:": 0.22, r"\;": 0.28, "\\ ": 0.25, "~": 0.25, r"\quad": 1.0, r"\qquad": 2.0}
_IGNORED = {r"\!", r"\displaystyle", r"\textstyle", r"\limits", r"\nolimits"}
_IGNORED |= {rf"\{size}{side}" for size in ("big", "Big", "bigg", "Bigg") for side in ("", "l", "r")}
_STRUCTURES = ("frac", "sqrt", "text", "mathrm", "mathit", "operatorname", "boxed", "left", "right")


@lru_cache(maxsize=4096)
def parse_math(tex: str) -> Math:
    """The math that stands between two dollar signs."""
    if len(tex) > MAX_MATH_LENGTH:
        raise AxialisError(f"A formula may have {MAX_MATH_LENGTH} characters at most; one has {len(tex)}.")
    return _Parser(tex).sequence(until="")


class _Parser:
    def __init__(self, tex: str) -> None:
        self.tex = tex
        self.position = 0
        self.depth = 0
        self.upright = False
        self.in_subscript = False

    def error(self, cause: str) -> AxialisError:
        shown = " ".join(self.tex.split())
        return AxialisError(f"In the math ${shown[:70]}{'…' * (len(shown) > 70)}$: {cause}")

    def take(self, *, one_character: bool = False) -> str:
        """The next token, or '' at the end. TeX gives a command or a script just one letter or digit."""
        while found := _TOKEN.match(self.tex, self.position):
            token = found[0][0] if one_character and found[0][0] != "\\" else found[0]
            self.position += len(token)
            token = token.translate(_LOOKALIKES)
            if not token.isspace() and token not in _IGNORED:
                return "\\ " if token[1:].isspace() else _SPELLINGS.get(token, token)
        return ""

    def descend(self) -> None:
        self.depth += 1
        if self.depth > MAX_NESTING:
            raise self.error(f"it is nested more than {MAX_NESTING} levels deep.")

    def sequence(self, until: str) -> Math:
        """Items up to the token `until`. Brackets pair up if they can, and otherwise stay as they are."""
        items: list[Math] = []
        opened: list[tuple[str, int]] = []
        depth = self.depth
        while True:
            token = self.take()
            closes = bool(opened) and token == _CLOSERS[opened[-1][0]]
            if closes and token == "|":
                closes = len(items) > opened[-1][1] + 1 and not isinstance(items[-1], Operator)
            if closes:
                left, start = opened.pop()
                items[start:] = [Brackets(row(*items[start + 1 :]), left[-1], token[-1])]
                self.depth -= 1
            elif token == until:
                self.depth = depth
                return row(*items)
            elif token in _CLOSERS:
                self.descend()
                opened.append((token, len(items)))
                items.append(Upright(token[-1]))
            elif token in ("_", "^", "'"):
                items.extend(signs.items_of(self.script(items.pop() if items else Row(()), token)))
            elif signs.SCRIPT_RUN.fullmatch(token):
                items.append(self.unicode_script(items.pop() if items else Row(()), token))
            elif not token:
                raise self.error(f"a closing {until} is missing.")
            elif token == "{":
                group = self.atom(token)
                # Braces let a power take a further one: {x^2}^3.
                items.append(Row((group,)) if isinstance(group, Scripts) and group.sup else group)
            else:
                items.extend(signs.items_of(self.atom(token)))

    def argument(self, of: str) -> Math:
        token = self.take(one_character=True)
        if token in ("", "}", "_", "^", r"\right"):
            raise self.error(f"something must follow {of}.")
        return self.atom(token)

    def script(self, base: Math, token: str) -> Math:
        outer, self.in_subscript = self.in_subscript, token == "_" and not isinstance(base, LargeOperator)
        script = Upright(signs.PRIME) if token == "'" else self.argument(token)
        self.in_subscript = outer
        if token == "^" and script == Upright("∘"):
            return row(base, Upright("°"))
        return self.attach(base, token, script)

    def unicode_script(self, base: Math, token: str) -> Math:
        text, level = next(signs.split_scripts(token))
        return self.attach(base, "^" if level > 0 else "_", parse_math(text))

    def attach(self, base: Math, token: str, script: Math) -> Math:
        sub = sup = None
        if isinstance(base, LargeOperator):
            sub, sup = base.lower, base.upper
        elif isinstance(base, Scripts):
            sub, sup = base.sub, base.sup
            base = base.base
        if token == "_" and sub is None:
            sub = script
        elif token != "_" and sup is None:
            sup = script
        elif token != "_" and signs.is_primes(sup):
            sup = Upright(sup.text + signs.PRIME) if token == "'" else row(sup, script)
        else:
            kind = "subscripts" if token == "_" else "superscripts"
            raise self.error(f"one symbol has two {kind}. Put all of it in one pair of braces: x_{{1,a}}.")
        if isinstance(base, LargeOperator):
            return LargeOperator(base.sign, sub, sup)
        return Scripts(base, sub, sup)

    def atom(self, token: str) -> Math:
        self.descend()
        node = self.command(token) if token[0] == "\\" or token == "~" else self.literal(token)
        self.depth -= 1
        return node

    def literal(self, token: str) -> Math:
        if token == "{":
            return self.sequence(until="}")
        if token == "}":
            raise self.error("a } has no { before it.")
        if token in "$&#":
            raise self.error(f"write \\{token} to print {token}.")
        if token.isascii() and token[-1].isdigit():
            return Number(token.replace("{,}", ","))
        if token.isalpha():
            if self.upright or (self.in_subscript and not _INDICES.fullmatch(token)):
                return Upright(token)
            return row(*map(Symbol, token))
        if not token.isprintable():
            raise self.error(f"the character U+{ord(token[0]):04X} cannot be printed.")
        if token in signs.LARGE.values():
            return LargeOperator(token)
        return Operator(token) if token in signs.OPERATOR_SIGNS else Upright(token)

    def command(self, token: str) -> Math:
        name = token[1:]
        if token in _SPACES:
            return Space(_SPACES[token])
        if name in signs.NAMED:
            return self.literal(signs.NAMED[name])
        if name in signs.FUNCTIONS:
            return Upright(name) if self.in_subscript else Function(name)
        if name in signs.ACCENTS or name == "overline":
            return Accent(self.argument(token), name.replace("overline", "bar"))
        match name:
            case "%" | "$" | "&" | "#" | "_" | "{" | "}":
                return Upright(name)
            case "backslash":
                return Upright("\\")
            case "frac" | "dfrac" | "tfrac":
                return Fraction(self.argument(token), self.argument(token + "{…}"))
            case "sqrt":
                return self.radical()
            case "boxed":
                return Boxed(self.argument(token))
            case "text" | "textrm" | "mbox":
                return Upright(self.words(token))
            case "operatorname":
                return Function(self.words(token))
            case "mathrm" | "mathit":
                return self.styled(token)
            case "left":
                left = self.delimiter(token)
                return Brackets(self.sequence(until=r"\right"), left, self.delimiter(r"\right"))
            case "right":
                raise self.error(r"a \right has no \left before it.")
        known = (*signs.NAMED, *signs.FUNCTIONS, *signs.ACCENTS, *_STRUCTURES)
        hint = suggestion(token, sorted(f"\\{word}" for word in known)) if name.isalpha() else ""
        raise self.error(f"{token[:30]} is not a command that Axialis knows.{hint}")

    def radical(self) -> Math:
        index = None
        if self.tex[self.position :].lstrip().startswith("["):
            self.take()
            index = self.sequence(until="]")
        return Radical(self.argument(r"\sqrt"), index)

    def words(self, command: str) -> str:
        group = _RAW_GROUP.match(self.tex, self.position)
        if not group:
            raise self.error(f"{command} needs plain words in braces, as in {command}{{max}}.")
        self.position = group.end()
        words = re.sub(r"\\[,; ]|~|\s+", " ", group[1])
        if not words.isprintable() or re.search(r"\\[A-Za-z]", words):
            raise self.error(f"{command} takes plain words only. Put commands outside it.")
        return re.sub(r"\\(.)", r"\1", words)

    def styled(self, command: str) -> Math:
        outer = self.upright, self.in_subscript
        self.upright, self.in_subscript = command == r"\mathrm", False
        body = self.argument(command)
        self.upright, self.in_subscript = outer
        merged: list[Math] = []
        for upright, run in groupby(signs.items_of(body), key=lambda item: isinstance(item, Upright)):
            if upright:
                merged.append(Upright("".join(item.text for item in run if isinstance(item, Upright))))
            else:
                merged.extend(run)
        return row(*merged)

    def delimiter(self, command: str) -> str:
        token = self.take(one_character=True)
        if token != "." and token not in (*_CLOSERS, *_CLOSERS.values()):
            raise self.error(rf"one of ( ) [ ] \{{ \}} | . must follow {command}.")
        return token[-1].strip(".")
