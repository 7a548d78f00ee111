"""Hints for the figures of one-axis structures, and the choice of a ready-made illustration."""

from collections.abc import Iterator, Mapping
from typing import Literal, Self

from pydantic import BaseModel, ConfigDict, Field, model_validator

Illustration = Literal[
    "hanging cone",
    "inclined plane",
    "prestressed beam",
    "reinforced column",
    "stretched block",
    "tapered bar",
    "tension test",
    "uneven heating",
    "whirling mass",
]

# The quantities that each illustration labels, by the names that it expects a template to give them.
ILLUSTRATION_NAMES: Mapping[Illustration, tuple[str, ...]] = {
    "hanging cone": ("L",),
    "inclined plane": ("b", "theta", "P"),
    "prestressed beam": ("sigma0",),
    "reinforced column": ("b", "bars", "d", "P"),
    "stretched block": ("b", "h", "eps_x"),
    "tapered bar": ("L", "d1", "d2", "P"),
    "tension test": ("L", "d", "P"),
    "uneven heating": ("L", "dT", "n"),
    "whirling mass": ("m", "L", "theta"),
}


class Hint(BaseModel):
    model_config = ConfigDict(extra="forbid", frozen=True)


class Fall(Hint):
    onto: str = Field(description="The point that the weight strikes.")
    weight: str = Field("W", description="The name of the weight.")
    height: str = Field("h", description="The name of the height that it falls through.")
    peak: tuple[str, ...] = Field(
        (), description="Names whose product is the point's largest movement, to sketch the fall."
    )


class Clevis(Hint):
    at: str = Field(description="The fixed point where a bolt in double shear holds the member.")
    bolt: str | None = Field(None, description="The name of the bolt's diameter.")


class OneAxisHints(Hint):
    illustration: Illustration | None = Field(None, description="A ready-made picture to use as the figure.")
    renamed: Mapping[str, str] = Field(
        {}, alias="with", description="This template's names for those that the illustration expects."
    )
    falling: Fall | None = Field(None, description="Draws a load as a weight about to fall.")
    clevis: Clevis | None = Field(None, description="Draws a fixed end as a clevis and bolt.")
    pinned: str | None = Field(
        None, description="Joins members side by side with pins, not plates: the name of the pins' diameter."
    )

    @model_validator(mode="after")
    def _check_renamed(self) -> Self:
        expected = ILLUSTRATION_NAMES[self.illustration] if self.illustration else ()
        for name in self.renamed:
            if not expected:
                raise ValueError("'with' needs an 'illustration'")
            if name not in expected:
                raise ValueError(f"the {self.illustration} has no '{name}'; it has {', '.join(expected)}")
        return self

    def quantities_named(self) -> Iterator[tuple[str, str]]:
        """Each key, with a name of a quantity that it needs the template to have."""
        for name in ILLUSTRATION_NAMES[self.illustration] if self.illustration else ():
            yield ("with", self.renamed[name]) if name in self.renamed else ("illustration", name)
        if self.falling:
            yield from (("falling", self.falling.weight), ("falling", self.falling.height))
            yield from (("falling", name) for name in self.falling.peak)
        if self.clevis and self.clevis.bolt:
            yield "clevis", self.clevis.bolt
        if self.pinned:
            yield "pinned", self.pinned

    def points_named(self) -> Iterator[tuple[str, str]]:
        """Each key, with a point that it needs the structure to have."""
        if self.falling:
            yield "falling", self.falling.onto
        if self.clevis:
            yield "clevis", self.clevis.at
