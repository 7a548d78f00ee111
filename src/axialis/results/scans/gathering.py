"""The scans of an exam, as the decisions so far leave them, among its other submissions."""

from collections.abc import Mapping, Sequence

from axialis.exams.record import Record
from axialis.results.review.decisions import Decisions
from axialis.results.scans.pages import read_verdicts
from axialis.submissions.scans.scripts import Scans
from axialis.submissions.scans.store import ScanStore
from axialis.submissions.submission import Submission


def gather_scans(
    store: ScanStore | None,
    positions: Mapping[str, int],
    others: Sequence[Submission],
    record: Record,
    decisions: Decisions,
) -> tuple[Sequence[Submission], Scans]:
    """All the submissions, and the fate of every page. It opens no scan and no picture."""
    if store is None:
        return others, Scans()
    from axialis.submissions.scans.accounting import account_for  # these load the image libraries
    from axialis.submissions.scans.answers import with_scans

    scans = account_for(store, record, decisions.index, read_verdicts(store, record, decisions))
    return with_scans(others, positions, scans, store.files, record, decisions.index), scans
