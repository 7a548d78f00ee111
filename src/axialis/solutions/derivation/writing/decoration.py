"""What tells one state's symbols from another's: N₁, N₁,res, N′₁, N₁*."""

from dataclasses import dataclass

from axialis.markup import Math, Operator, Scripts, Upright, row


@dataclass(frozen=True)
class Decoration:
    """Call it on a label to add its marks."""

    subscript: str = ""
    superscript: str = ""

    def __call__(self, label: Math) -> Math:
        base, sub = (
            (label.base, label.sub) if isinstance(label, Scripts) and label.sup is None else (label, None)
        )
        if self.subscript:
            sub = row(sub, Operator(","), Upright(self.subscript)) if sub else Upright(self.subscript)
        sup = Upright(self.superscript) if self.superscript else None
        return Scripts(base, sub, sup) if sub or sup else base
