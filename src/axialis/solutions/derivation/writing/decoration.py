"""What tells one state's symbols from another's: N₁, N₁,res, N′₁, N₁*."""

from dataclasses import dataclass

from axialis.markup import Math, Operator, Scripts, Symbol, Upright, row


@dataclass(frozen=True)
class Decoration:
    """Call it on a label to add its marks."""

    subscript: str = ""
    superscript: str = ""
    is_symbol: bool = False  # whether the subscript is a letter in italics, as the Y of P_Y is

    def __call__(self, label: Math) -> Math:
        base, sub = (
            (label.base, label.sub) if isinstance(label, Scripts) and label.sup is None else (label, None)
        )
        if self.subscript:
            mark = Symbol(self.subscript) if self.is_symbol else Upright(self.subscript)
            sub = row(sub, Operator(","), mark) if sub else mark
        sup = Upright(self.superscript) if self.superscript else None
        return Scripts(base, sub, sup) if sub or sup else base
