"""One spelling for the many ways in which keyboards, spreadsheets and TeX write the same thing."""

import re
import unicodedata

_SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
_LOWERED = str.maketrans(_SUPERSCRIPTS, "0123456789-+")
_LOOK_ALIKES = {
    "-": "‐‑‒–—―−˗⁃ー➖",
    "°": "º˚∘ᵒ",
    "*": "×∗✕✖⨉⨯",
    "·": "⋅∙•・",
    "/": "⁄∕÷",
    "'": "‘’´`′ʼ٬",
    '"': "“”„″",
    ".": "。٫",
    "≈": "≅≃∼≒~",
    "Δ": "∆",
    "ε": "ϵɛ",
    "e": "ᴇ⏨",
    "^": "ˆ",
}
_PLAIN = str.maketrans({odd: plain for plain, odds in _LOOK_ALIKES.items() for odd in odds})
_TEX_COMMANDS = {
    "times": "*",
    "cdot": "·",
    "approx": "≈",
    "circ": "°",
    "degree": "°",
    "mu": "μ",
    "epsilon": "ε",
    "varepsilon": "ε",
    "sigma": "σ",
    "tau": "τ",
    "delta": "δ",
    "Delta": "Δ",
    "theta": "θ",
    "ge": "≥",
    "geq": "≥",
    "le": "≤",
    "leq": "≤",
    "pm": "±",
    "varnothing": "Ø",
    "alpha": "α",
    "nu": "ν",
    "omega": "ω",
    "phi": "φ",
    "pi": "π",
    "quad": " ",
    "rm": " ",
    "left": "",
    "right": "",
}
_TEX_GROUPS = [
    (
        re.compile(r"\\(?:text(?:rm|bf|it)?|math(?:rm|bf|it)|operatorname|boxed|underline|si)\{([^{}]*)\}"),
        r" \1",
    ),
    (re.compile(r"\\(?:SI|qty)\{([^{}]*)\}\{([^{}]*)\}"), r" \1 \2"),
    (re.compile(r"\\[dt]?frac\{(\d+)\}\{(\d+)\}"), r" \1/\2"),
    (re.compile(r"\\[dt]?frac\{([^{}]*)\}\{([^{}]*)\}"), r" (\1)/(\2)"),
    (re.compile(r"([_^])\{ ?([^{}]*)\}"), r"\1\2"),
]
_QUOTED = re.compile(r"""(["']|\*\*|__)(.*)\1""")


def _visible(text: str) -> str:
    """Without the zero-width and direction marks that come along with pasted text."""
    return "".join(letter for letter in text if unicodedata.category(letter) != "Cf")


def is_blank(text: str) -> bool:
    """Whether nothing in it can be seen."""
    return not text.strip() or not _visible(text).strip()


def tidy(text: str) -> str:
    """The text in one plain spelling: without TeX, raised digits or look-alike signs."""
    text = re.sub(r"(?<=\d) *[\t\r\n]\s*(?=\d)", "; ", _visible(text))  # two lines are two numbers
    text = _without_tex(text)
    # NFKC would turn 10³ into 103 and 1½ into 11/2, so these go first.
    text = re.sub(
        f"[{_SUPERSCRIPTS}]+/[₀-₉]+|[¼-¾⅐-⅞]", lambda part: f" {_normal(part[0])}", text.replace("⁄", "/")
    )
    text = re.sub(f"\\^?([{_SUPERSCRIPTS}]+)", lambda power: "^" + power[1].translate(_LOWERED), text)
    text = re.sub("[₀-₉]+", lambda index: "_" + index[0], text)
    text = _normal(text).replace("-^", "^-").replace("^°", "°")
    text = re.sub(r"\d", lambda digit: str(unicodedata.decimal(digit[0])), text)
    return _unwrapped(" ".join(text.split()))


def _normal(text: str) -> str:
    return unicodedata.normalize("NFKC", text.translate(_PLAIN)).translate(_PLAIN)


def _without_tex(text: str) -> str:
    text = re.sub(r"^\s*(?:\$+|\\[(\[])(.*?)(?:\$+|\\[)\]])", r"\1", text).replace("{,}", ",")
    text = re.sub(r"(?<=[\d}])~(?=[\\A-Za-z])", " ", text)
    before = None
    while text != before:  # from the innermost braces outwards
        before = text
        for pattern, replacement in _TEX_GROUPS:
            text = pattern.sub(replacement, text)
    text = re.sub(r"\\([A-Za-z]+)", lambda command: _TEX_COMMANDS.get(command[1], command[0]), text)
    return re.sub(r"\\[,;:! ]", " ", text).replace("\\%", "%")


def _unwrapped(text: str) -> str:
    """Without a spreadsheet's leading apostrophe or equals sign, quotes, bold type or a last stop."""
    text = text.removeprefix("=").strip()
    if quoted := _QUOTED.fullmatch(text):
        text = quoted[2]
    return text.removeprefix("'").rstrip(".,;! ").strip()
