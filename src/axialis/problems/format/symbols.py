"""The TeX symbol that a name stands for unless the template says otherwise."""

import re

_GREEK = "alpha beta gamma delta Delta eta theta kappa mu nu rho sigma tau phi psi omega"
_LETTERS = {
    **{name: f"\\{name}" for name in _GREEK.split()},
    "eps": r"\varepsilon",
    "epsilon": r"\varepsilon",
    "dT": r"\Delta T",
    "gap": r"\Delta",
    "pitch": "p",
    "turns": "n",
    "EA": "EA",
    "AE": "AE",
    "FS": r"\mathrm{FS}",
}


def _word(word: str) -> str:
    return (
        word
        if len(word) == 1 or word.isdigit() or re.fullmatch(r"[A-Za-z]\d+", word)
        else rf"\mathrm{{{word}}}"
    )


def leading_letters(name: str) -> str:
    """What a name has before its subscripts: `tau` of `tau_max`."""
    return re.split(r"[^A-Za-z]", name, maxsplit=1)[0]


def default_symbol(name: str) -> str:
    """`sigma1_res` is σ with the subscript "1,res"."""
    letters = leading_letters(name)
    subscripts = [part for part in name[len(letters) :].split("_") if part]
    if letters not in _LETTERS and re.fullmatch("[A-Z][A-Za-z]", letters):  # RA, Ax
        letters, subscripts = letters[0], [letters[1], *subscripts]
    symbol = _LETTERS.get(letters) or _word(letters)
    return symbol + (f"_{{{','.join(map(_word, subscripts))}}}" if subscripts else "")
