"""What a launch says, in the claims that we use."""

from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, model_validator

_LTI = "https://purl.imsglobal.org/spec/lti/claim/"
_VOCABULARY = "http://purl.imsglobal.org/vocab/lis/v2/"
_TEACHING = {"Instructor", "TeachingAssistant", "Administrator"}
_ADMINISTRATORS = {f"{_VOCABULARY}{scope}/person#Administrator" for scope in ("system", "institution")}


def _or_empty(value: Any) -> Any:
    """Canvas sends null for what it does not know, and a variable's own name if it cannot fill it in."""
    return "" if value is None or (isinstance(value, str) and value.startswith("$")) else value


Words = Annotated[str, BeforeValidator(_or_empty)]


class _Group(BaseModel):
    model_config = ConfigDict(frozen=True, coerce_numbers_to_str=True)

    @model_validator(mode="before")
    @classmethod
    def _allow_nothing(cls, claims: Any) -> Any:
        """An empty group may come as null, or from PHP as an empty list."""
        return claims or {}


class _Context(_Group):
    id: Words = ""
    title: Words = ""


class _Custom(_Group):
    homework: Words = ""  # set by deep linking
    username: Words = ""  # asked for at registration


class _Records(_Group):
    person_sourcedid: Words = ""  # Moodle's ID number, or Canvas's SIS ID


class _Moodle(_Group):
    user_username: Words = ""


class _Gradebook(_Group):
    lineitem: Words = ""


class Claims(_Group):
    """Any other claim is ignored."""

    sub: str  # the user, for good
    nonce: str
    iat: float
    azp: str | None = None
    name: Words = ""
    given_name: Words = ""
    family_name: Words = ""
    email: Words = ""
    message_type: str = Field(validation_alias=f"{_LTI}message_type")
    deployment: str = Field(validation_alias=f"{_LTI}deployment_id")
    roles: list[str] = Field(validation_alias=f"{_LTI}roles")
    context: _Context = Field(_Context(), validation_alias=f"{_LTI}context")
    custom: _Custom = Field(_Custom(), validation_alias=f"{_LTI}custom")
    records: _Records = Field(_Records(), validation_alias=f"{_LTI}lis")
    moodle: _Moodle = Field(_Moodle(), validation_alias=f"{_LTI}ext")
    gradebook: _Gradebook = Field(
        _Gradebook(), validation_alias="https://purl.imsglobal.org/spec/lti-ags/claim/endpoint"
    )
    deep_linking: dict[str, Any] = Field(
        {}, validation_alias="https://purl.imsglobal.org/spec/lti-dl/claim/deep_linking_settings"
    )

    @property
    def _roles_in_course(self) -> set[str]:
        """Canvas also sends the roles that the user has in other courses, as the institution's."""
        membership = f"{_VOCABULARY}membership"
        return {
            role.rpartition("#")[2] for role in self.roles if role.startswith(membership) or ":" not in role
        }

    @property
    def is_instructor(self) -> bool:
        """In this course, or an administrator who has no role in it."""
        own = self._roles_in_course
        return bool(own & _TEACHING if own else _ADMINISTRATORS.intersection(self.roles))

    @property
    def is_student(self) -> bool:
        """In this course."""
        return "Learner" in self._roles_in_course

    @property
    def full_name(self) -> str:
        """Empty if the LMS withholds it."""
        return self.name or f"{self.given_name} {self.family_name}".strip()

    @property
    def username(self) -> str:
        """Empty if the LMS withholds it."""
        return self.custom.username or self.moodle.user_username
