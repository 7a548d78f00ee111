"""Numbers as they are printed."""

from decimal import Decimal

_EXACT_FIGURES = 12


def round_to_figures(value: float, figures: int) -> float:
    """To so many significant figures."""
    return float(f"{value:.{figures - 1}e}")


def _decimal(value: float, figures: int | None) -> Decimal:
    if value == 0:
        return Decimal(0)
    if figures and figures < _EXACT_FIGURES - 2:
        value *= 1 + 1e-12  # so that a half goes up, whichever side of it binary arithmetic has left it
    rounded = Decimal(f"{value:.{(figures or _EXACT_FIGURES) - 1}e}")
    return rounded if figures else rounded.normalize()


def plain_number(value: float, figures: int | None = None) -> str:
    """ASCII digits with no exponent. Without `figures`, as few digits as state the value."""
    return f"{_decimal(value, figures):f}"


def split_number(value: float, figures: int | None = None) -> tuple[str, int]:
    """Digits with a true minus sign, and a power of ten: 0, or a multiple of 3 if the value needs one."""
    number = _decimal(value, figures)
    magnitude = number.adjusted()
    exponent = 0 if -4 <= magnitude < 6 else magnitude // 3 * 3
    return f"{number.scaleb(-exponent):f}".replace("-", "−"), exponent


def grouped(digits: str, space: str) -> str:
    """'29 000' and '2900': thousands are set apart from five digits on."""
    whole, point, decimals = digits.partition(".")
    if len(size := whole.lstrip("−-")) < 5:
        return digits
    return whole.removesuffix(size) + f"{int(size):,}".replace(",", space) + point + decimals
