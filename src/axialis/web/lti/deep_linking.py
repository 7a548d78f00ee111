"""The message by which an instructor's choice of a homework returns to the LMS."""

import time
from typing import Any, cast

from pylti1p3.deep_link import DeepLink, TDeepLinkData
from pylti1p3.deep_link_resource import DeepLinkResource
from pylti1p3.lineitem import LineItem

from axialis.web.homework import Homework
from axialis.web.lti.claims import Claims
from axialis.web.lti.store import Platform
from axialis.web.lti.tool import BACKDATING, Tool


def choice_of(homework: Homework, tool: Tool, platform: Platform, claims: Claims) -> str:
    """Signed, and ready for the browser to post. It asks for a link and a column in the gradebook."""
    record, identifier = homework.issue().record, homework.store.state().identifier
    title, maximum = record.settings.title, max(map(record.maximum, record.sheets.values()), default=0)
    # Moodle's columns are out of a whole number. Both systems scale our scores to the column.
    column = (
        LineItem().set_label(title).set_score_maximum(int(maximum) if maximum and maximum % 1 == 0 else 100)
    )
    link = DeepLinkResource().set_title(title).set_url(tool.launch_url).set_lineitem(column)
    link.set_custom_params({"homework": identifier})
    reply = DeepLink(tool.registration(platform), claims.deployment, cast(TDeepLinkData, claims.deep_linking))
    message: dict[str, Any] = reply.get_message_jwt([link]) | {"iat": int(time.time()) - BACKDATING}
    return str(reply.encode_jwt({claim: value for claim, value in message.items() if value is not None}))
