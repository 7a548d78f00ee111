"""The optional `figure` section of a template."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, WithJsonSchema, model_validator

from axialis.problems.format.one_axis_hints import Hint, OneAxisHints

Side = Literal["above", "below", "left", "right"]


def _share(text: object) -> float:
    written = str(text).strip()
    try:
        share = float(written.removesuffix("%")) / (100 if written.endswith("%") else 1)
    except ValueError:
        share = -1.0
    if not 0 <= share <= 1:
        raise ValueError("give a share of the picture's width or height, from 0% to 100%")
    return share


_Share = Annotated[float, BeforeValidator(_share), WithJsonSchema({"type": ["string", "number"]})]


class PictureLabel(Hint):
    """Text to write on an own picture."""

    text: str = Field(max_length=200, description="Written like the statement: '{{ d.eq }}'.")
    at: tuple[_Share, _Share] = Field(description="From the left and from the top: [50%, 10%].")
    align: Literal["left", "centre", "center", "right"] = Field(
        "centre", description="Which part of the label is at that place."
    )


class FigureHints(OneAxisHints):
    """Hints for a derived figure, or a picture in its place."""

    image: str | None = Field(
        None, min_length=1, max_length=200, description="A PNG, JPEG or SVG file in the template's folder."
    )
    alt: str = Field(
        "", max_length=1000, description="What the image shows, for a student who cannot see it."
    )
    width: str | None = Field(None, description="The image's width on the page, such as 90 mm.")
    labels: tuple[PictureLabel, ...] = Field((), max_length=40, description="Text to write on the image.")
    hide: tuple[str, ...] = Field((), description="Points, members, lengths or angles to leave unlabelled.")
    ground: Mapping[str, Side] = Field(
        {}, description="The side of a supported point on which its wall lies."
    )
    rigid: Literal["bars", "plate"] | None = Field(
        None,
        description="Whether a rigid body that is not straight is drawn as joined bars or as a solid plate.",
    )
    opening: Mapping[str, str] = Field(
        {}, description="For a member that is too short, the end at which it is drawn not to reach."
    )

    @model_validator(mode="after")
    def _check_image(self) -> Self:
        if self.image is None and (self.alt or self.width or self.labels):
            raise ValueError("'alt', 'width' and 'labels' need an 'image'")
        if self.image and not self.alt.strip():
            raise ValueError("an 'image' needs 'alt': what it shows, for a student who cannot see it")
        if self.image and self.illustration:
            raise ValueError("give an 'image' or an 'illustration', not both")
        return self

    def points_named(self) -> Iterator[tuple[str, str]]:
        yield from super().points_named()
        yield from (("ground", point) for point in self.ground)
        yield from (("opening", point) for point in self.opening.values())
