"""The optional `figure` section of a template."""

from collections.abc import Iterator, Mapping
from typing import Literal

from pydantic import Field

from axialis.problems.format.inline_hints import InlineHints

Side = Literal["above", "below", "left", "right"]


class FigureHints(InlineHints):
    hide: tuple[str, ...] = Field(
        (),
        description="Points, members, lengths or angles to leave unlabelled.",
    )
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

    def points_named(self) -> Iterator[tuple[str, str]]:
        yield from super().points_named()
        yield from (("ground", point) for point in self.ground)
        yield from (("opening", point) for point in self.opening.values())
