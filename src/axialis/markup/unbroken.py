"""Keeping inline MathML on one line with what touches it."""

import re

from markupsafe import Markup

_WORD_OR_TAG = re.compile(r"(?:<math.*?</math>|<su[bp]>[^<]*</su[bp]>|[^ <>])+|<[^>]*>")


def unbroken(html: str) -> Markup:
    """A browser may break a line beside <math> even at a no-break space, as in "L = 700 mm".

    The page must give the class `whole` the style `white-space: nowrap`.
    """

    def keep(word: re.Match[str]) -> str:
        return f'<span class="whole">{word[0]}</span>' if "<math" in word[0] else word[0]

    return Markup(_WORD_OR_TAG.sub(keep, html))
