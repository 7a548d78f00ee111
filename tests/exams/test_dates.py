from datetime import UTC, datetime
from zoneinfo import ZoneInfo

import pytest
from hypothesis import given
from hypothesis import strategies as st

from axialis.exams.dates import moment_text, read_moment, stored_moment

BERLIN = ZoneInfo("Europe/Berlin")


@pytest.mark.parametrize(
    "text",
    [
        *("2031-05-14 17:00", "2031-05-14T17:00:00", "2031/05/14 17:00", "2031-5-14 5pm", "20310514T170000"),
        *("14 May 2031 17:00", "14 may 2031, 5 PM", "May 14, 2031 5:00 p.m.", "May 14th 2031 at 5pm"),
        *("Wed 14 May 2031, 17:00", "Wednesday, the 14th of May, 2031 at 17.00", "5pm on 14 May 2031"),
        *("14.05.2031 17:00", "14. May 2031 17h", "14/5/2031 17h00", "5/14/2031 5:00PM", "14-May-2031 17:00"),
        *("2031-05-14 17:00 Europe/Berlin", "2031-05-14T17:00 europe/paris", "14 May 2031 17:00 (Berlin)"),
        *("14 May 2031 17:00 CEST", "14 May 2031 11am New York", "May 14 2031 8 am Pacific Time"),
        *("14 May 2031 11:00 ET", "14 May 2031 15:00 UTC", "14 May 2031 20:30 UTC+5:30", "2031-05-14 17.00"),
        *(
            "14 May 2031 10:00 −05:00",
            "2031-05-14 17:00+02:00",
            "14 May 2031 17:00+0200",
            "2031-05-14 15:00z",
        ),
        *("14 May 2031 noon America/Sao_Paulo", "14\u00a0May\u00a02031\u00a05:00\u202fPM"),
    ],
)
def test_one_moment_as_people_type_it(text):
    assert read_moment(text, BERLIN) == datetime(2031, 5, 14, 15, tzinfo=UTC)


@pytest.mark.parametrize(
    "text", ["2031-05-14", "14 May 2031", "14 May 2031 midnight", "2031-05-14 24:00", "2031-05-14 Berlin"]
)
def test_a_day_lasts_to_its_end(text):
    assert read_moment(text, BERLIN) == datetime(2031, 5, 14, 23, 59, 59, tzinfo=BERLIN)


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("5/6/2031 17:00", "day or the month first"),
        ("14 May 17:00", "needs a year"),
        ("31 April 2031", "no such day"),
        ("Fri 14 May 2031", "is a Wednesday"),
        ("14 May 2031 25:00", "a time such as"),
        ("14 May 2031 1700", "not a time of day"),
        ("14 May 2031 17:00 Europe/Berln", "Did you mean 'Europe/Berlin'"),
        ("14 May 2031 17:00 IST", "nor a time zone"),
        ("14 May 2031 17:00 EST", "keeps EDT"),
        ("14 May 2031 17:00 ../../etc/passwd", "nor a time zone"),
        ("30 March 2031 2:30 Europe/Berlin", "clocks change"),
        ("next Friday", "a time such as"),
        ("0001-01-01 00:00+05:00", "a time such as"),
    ],
)
def test_a_doubtful_time_is_refused(text, message):
    with pytest.raises(ValueError, match=message):
        read_moment(text, BERLIN)


@given(
    st.datetimes(datetime(2000, 1, 1), datetime(2100, 1, 1)).filter(lambda time: time.hour > 4),
    st.sampled_from([UTC, BERLIN, ZoneInfo("America/Los_Angeles"), ZoneInfo("Asia/Kolkata")]),
)
def test_what_is_shown_or_stored_reads_back(time, zone):
    moment = time.replace(second=0, microsecond=0, tzinfo=zone)
    for text in (moment_text(moment), stored_moment(moment)):
        assert (read_moment(text), read_moment(text).tzinfo) == (moment, zone)


@given(
    st.lists(st.sampled_from([*"0123:./-+ T[]Z", "2031", "May", "pm", "UTC", "9999", "Berlin"]), max_size=14)
)
def test_any_text_is_read_or_refused(pieces):
    try:
        assert read_moment("".join(pieces)).tzinfo
    except ValueError as error:
        assert "'" in str(error) or "clocks" in str(error)
