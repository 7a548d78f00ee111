"""Which courses may launch, and which sheet is a launching student's."""

import hashlib
import logging
import re
from collections.abc import Collection
from dataclasses import replace

from axialis.exams.roster.student import MAX_ID_LENGTH, MAX_NAME_LENGTH, Student, first_address
from axialis.tables.cells import folded, shown
from axialis.web.issue import Issue
from axialis.web.lti.claims import Claims
from axialis.web.lti.launches import Refusal
from axialis.web.lti.store import Context, LtiStore, Platform


def admit_course(store: LtiStore, platform: Platform, claims: Claims) -> None:
    """The first course to launch a new registration is ours. Any other waits for the server's owner.

    Every teacher on the LMS can add the tool to a course, and would land on a page with all the keys.
    """
    if claims.deployment not in platform.deployments and (platform.deployments or not claims.is_instructor):
        raise Refusal(
            f"This launch comes from the deployment '{shown(claims.deployment, 80)}', which is not "
            "registered here. The owner of this server can add it on their LTI page."
        )
    if not claims.context.id:
        raise Refusal("This launch does not come from a course.")
    with store.transaction():
        known = store.contexts(platform)
        context = next(
            (c for c in known if (c.deployment, c.id) == (claims.deployment, claims.context.id)), None
        )
        if context is None and claims.is_instructor:
            title = shown(claims.context.title or claims.context.id, 200)
            allowed = platform.is_new and not known
            context = Context(platform.id, claims.deployment, claims.context.id, title, allowed)
            store.save_context(context)
            outcome = "now opens these homeworks" if context.allowed else "was refused. See the LTI page"
            logging.getLogger(__name__).warning("The course '%s' of %s %s.", title, platform.issuer, outcome)
        if context and context.allowed and not platform.deployments:
            store.save_platform(replace(platform, deployments=(claims.deployment,)))
    if not (context and context.allowed):
        for_instructor = "The owner of this server can allow it on their LTI page."
        advice = for_instructor if claims.is_instructor else "Tell your instructor."
        raise Refusal(f"This course is not allowed to open these homeworks. {advice}")


def student_for(claims: Claims, issuer: str, issue: Issue, taken: Collection[str]) -> Student:
    """The roster's student who is launching for the first time, or else a new one.

    `taken` are the ids of those who are other users of this LMS. A name alone matches nobody. The LMS's own
    number for the user may happen to be somebody else's student id, so it needs the whole name to agree.
    """
    name = " ".join(re.sub(r"[\0-\x1f\x7f-\x9f]", " ", claims.full_name).split())[:MAX_NAME_LENGTH]
    email = first_address(filter(_is_usable, [claims.email.strip()]))
    others = [each.strip() for each in (claims.records.person_sourcedid, claims.username) if _is_usable(each)]
    made_up = "lms-" + hashlib.sha256(f"{issuer} {claims.sub}".encode(errors="replace")).hexdigest()[:10]
    by_address = [
        each
        for each in issue.record.students
        if each.id == made_up or (email and each.email.casefold() == email.casefold())
    ]
    # Users can often edit their own ID number, so a match on it needs the name to agree as well.
    by_number = [
        found
        for each in (*others, email)
        if each and (found := issue.index.find([each])) and _may_be(found, name)
    ]
    if (found := issue.index.find([claims.sub])) and found in issue.index.named(name):
        by_number.append(found)
    if len(by_address) > 1:
        by_address = [each for each in by_address if each in by_number]
    for student in (*by_address, *by_number):
        if student.id not in taken:
            return student
    unused = [each for each in dict.fromkeys((*others, email)) if each and not issue.index.find([each])]
    student_id, *aliases = [each for each in unused if each not in issue.record.sheets] or [made_up]
    return Student(student_id, name, tuple(aliases), email)


def namesakes(issue: Issue, launched: Collection[str]) -> list[tuple[Student, Student]]:
    """Pairs who may be one person: a student who has launched, and an earlier one who has not."""
    order = {key: place for place, key in enumerate(issue.record.sheets)}
    return [
        (student, other)
        for student in issue.record.students
        if student.id in launched
        for other in sorted(issue.index.named(student.name), key=lambda each: each.id)
        if other.id not in launched and order[other.id] < order[student.id]
    ]


def _is_usable(identifier: str) -> bool:
    return bool(identifier.strip()) and identifier.isprintable() and len(identifier) <= MAX_ID_LENGTH


def _may_be(student: Student, name: str) -> bool:
    """Whether the two names have a word in common, or one is not known. A spare sheet is nobody's."""
    ours, theirs = (
        {folded(word) for word in re.split(r"[\s,-]+", each)} - {""} for each in (student.name, name)
    )
    return not student.is_spare and (bool(ours & theirs) or not ours or not theirs)
