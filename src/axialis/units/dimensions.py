"""Physical dimensions. Angles, strains and percentages are pure numbers."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Dimension:
    length: float = 0
    force: float = 0
    time: float = 0
    temperature: float = 0

    @property
    def exponents(self) -> tuple[float, float, float, float]:
        return (self.length, self.force, self.time, self.temperature)

    def __mul__(self, other: "Dimension") -> "Dimension":
        return Dimension(*(round(a + b, 9) for a, b in zip(self.exponents, other.exponents, strict=True)))

    def __truediv__(self, other: "Dimension") -> "Dimension":
        return self * other**-1

    def __pow__(self, power: float) -> "Dimension":
        return Dimension(*(round(exponent * power, 9) for exponent in self.exponents))

    def __str__(self) -> str:
        """The dimension in words, with its article: 'a stress'."""
        if self in NAMES:
            return NAMES[self]
        bases = zip(("length", "force", "time", "temperature"), self.exponents, strict=True)
        return " × ".join(name if power == 1 else f"{name}^{power:g}" for name, power in bases if power)


NUMBER = Dimension()
LENGTH = Dimension(length=1)
FORCE = Dimension(force=1)
TIME = Dimension(time=1)
TEMPERATURE = Dimension(temperature=1)
AREA = LENGTH**2
VOLUME = LENGTH**3
STRESS = FORCE / AREA
STIFFNESS = FORCE / LENGTH
ENERGY = FORCE * LENGTH
POWER = ENERGY / TIME
EXPANSION = TEMPERATURE**-1
SPEED = LENGTH / TIME
ACCELERATION = SPEED / TIME
MASS = FORCE / ACCELERATION
ANGULAR_SPEED = TIME**-1
SPECIFIC_WEIGHT = FORCE / VOLUME

NAMES = {
    NUMBER: "a pure number",
    LENGTH: "a length",
    FORCE: "a force",
    TIME: "a time",
    TEMPERATURE: "a temperature",
    AREA: "an area",
    VOLUME: "a volume",
    STRESS: "a stress",
    STIFFNESS: "a stiffness",
    ENERGY: "an energy",
    POWER: "a power",
    EXPANSION: "a coefficient of expansion",
    SPEED: "a speed",
    ACCELERATION: "an acceleration",
    MASS: "a mass",
    ANGULAR_SPEED: "an angular speed",
    SPECIFIC_WEIGHT: "a specific weight",
}
