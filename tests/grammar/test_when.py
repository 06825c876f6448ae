from datetime import date, datetime, time, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.access.names import fold
from bot.access.requests import When
from bot.access.schedule import ALL_DAY, EVERY_DAY, Hours
from bot.language.grammar.when import Incomplete, read_moment, read_when
from bot.language.phrases import Unclear

MONDAY = date(2027, 1, 11)
WEEKDAYS = frozenset(range(5))
NINE_TO_FIVE, NIGHTS = Hours(time(9), time(17)), Hours(time(22), time(6))


def read(text, today=MONDAY):
    return read_when(fold(text), today)


def period(start, end, days=EVERY_DAY, hours=ALL_DAY):
    start, end = (edge and datetime.fromisoformat(edge) for edge in (start, end))
    return When(start, end, None, frozenset(days), hours)


@pytest.mark.parametrize(
    ("text", "minutes"),
    [
        ("2h", 120),
        ("for 2 hours", 120),
        ("FOR\u00a02  Hours", 120),
        ("for 90 min", 90),
        ("for 1.5h", 90),
        ("for 1h30m", 90),
        ("for 1 day 6 hours", 30 * 60),
        ("for an hour", 60),
        ("1 week", 7 * 24 * 60),
        ("for ２ｈ", 120),
        ("by 30d", 30 * 24 * 60),
    ],
)
def test_durations(text, minutes):
    assert read(text) == When(duration=timedelta(minutes=minutes))


@pytest.mark.parametrize(
    "day",
    [
        *("2027-01-15", "2027–01–15", "2027/1/15", "15 Jan 2027", "15th January", "Jan 15", "January 15, 2027"),
        *("15.01.2027", "15/01/2027", "01/15/2027", "friday", "FRI", "Fri 15 Jan 2027", "Friday, Jan 15"),
    ],
)
def test_every_spelling_of_a_date_is_the_same_whole_day(day):
    assert read(day) == period("2027-01-15", "2027-01-16")
    assert read(f"until {day}") == period(None, "2027-01-16")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("today", period(None, "2027-01-12")),
        ("monday", period(None, "2027-01-12")),
        ("tomorrow", period("2027-01-12", "2027-01-13")),
        ("this week", period(None, "2027-01-18")),
        ("permanently", When()),
        ("until 5pm", period(None, "2027-01-11 17:00")),
        ("until midnight", period(None, "2027-01-12")),
        ("until 5pm friday", period(None, "2027-01-15 17:00")),
        ("until Fri 29 Jan", period(None, "2027-01-30")),
        ("until 15 Jan at noon", period(None, "2027-01-15 12:00")),
        ("friday 9am-5pm", period("2027-01-15 09:00", "2027-01-15 17:00")),
        ("friday 9am – 5pm", period("2027-01-15 09:00", "2027-01-15 17:00")),
        ("friday 9:00-5pm", period("2027-01-15 09:00", "2027-01-15 17:00")),
        ("friday until 5pm", period("2027-01-15", "2027-01-15 17:00")),
        ("friday 22:00-6:00", period("2027-01-15 22:00", "2027-01-16 06:00")),
        ("friday 9am to monday 5pm", period("2027-01-15 09:00", "2027-01-18 17:00")),
        ("tomorrow from 9am to 5pm", period("2027-01-12 09:00", "2027-01-12 17:00")),
        ("from 9am to 5pm tomorrow", period("2027-01-12 09:00", "2027-01-12 17:00")),
        ("from 9am until 5pm tomorrow", period("2027-01-12 09:00", "2027-01-12 17:00")),
        ("from 1pm to 5pm", period("2027-01-11 13:00", "2027-01-11 17:00")),
        ("from 10pm until 6am", period("2027-01-11 22:00", "2027-01-12 06:00")),
        ("from friday 24:00 to sunday", period("2027-01-16", "2027-01-18")),
        ("from friday to monday", period("2027-01-15", "2027-01-19")),
        ("18 Jan - 22 Jan", period("2027-01-18", "2027-01-23")),
        ("from 1 Dec to 15 Dec 2027", period("2027-12-01", "2027-12-16")),
        ("from 1 Mar to 30 Apr 2028", period("2028-03-01", "2028-05-01")),
        ("from 20 Dec to 5 Jan 2028", period("2027-12-20", "2028-01-06")),
        ("from 20 Dec 2027 to 5 Jan", period("2027-12-20", "2028-01-06")),
        ("until friday weekdays from 9am to 5pm", period(None, "2027-01-16", WEEKDAYS, NINE_TO_FIVE)),
        ("until 15 Jan 9am to 5pm", period(None, "2027-01-16", hours=NINE_TO_FIVE)),
        ("this week business hours", period(None, "2027-01-18", WEEKDAYS, NINE_TO_FIVE)),
        ("permanently weekends", period(None, None, {5, 6})),
        ("permanently mon,wed", period(None, None, {0, 2})),
        ("permanently fri–mon", period(None, None, {4, 5, 6, 0})),
        ("fridays until 30 Mar", period(None, "2027-03-31", {4})),
        (
            "from 2027-03-01 to 2027-04-30 mon-fri 09:00-17:00",
            period("2027-03-01", "2027-05-01", WEEKDAYS, NINE_TO_FIVE),
        ),
        ("friday 22:00-11:00", period("2027-01-15 22:00", "2027-01-16 11:00")),
        ("from 1 Mar to 5 Mar 22:00-06:00", period("2027-03-01 22:00", "2027-03-06 06:00", hours=NIGHTS)),
        ("tomorrow at 9am for 2h", When(datetime.fromisoformat("2027-01-12 09:00"), duration=timedelta(hours=2))),
    ],
)
def test_periods(text, expected):
    assert read(text) == expected


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("until 03/04/2027", "Write 2027-04-03 or 2027-03-04"),
        ("for 2 hours a day", "not one duration"),
        ("for 1 day a week", "not one duration"),
        ("for 2h 2h", "not one duration"),
        ("for " + "999999w " * 200, "not one duration"),
        ("for 999999w", "between a minute and ten years"),
        ("for 0h", "between a minute and ten years"),
        ("for " + "9" * 5000 + "h", "did not understand"),
        ("for ٢h", "did not understand"),
        ("for 1,5h", "did not understand"),
        ("for 1½ hours", "did not understand"),
        ("for half an hour", "did not understand"),
        ("for 2 months", "did not understand"),
        ("next friday", "did not understand"),
        ("friday 9:00-5:00", "two ways"),
        ("friday 9am-5:00", "two ways"),
        ("friday 1:00-5:00pm", "two ways"),
        ("from friday 9:00 until 5:00", "two ways"),
        ("from 10pm to 6am tomorrow", "night before or after"),
        ("friday 9am-9am", "never open"),
        ("friday 25:00-26:00", "not a time of day"),
        ("until Fri 16 Jan", "16 Jan 2027 is a Saturday"),
        ("until friday 9am-5pm 20 Jan", "more than one period"),
        ("for 2h permanently", "more than one period"),
        ("from 1 Dec for 90 days", "Give its year"),
        ("until 29 Feb", "not a date in the coming year"),
        ("until 2027-02-30", "not a date in the calendar"),
        ("until 9999-12-31", "out of range"),
    ],
    ids=lambda value: value[:30],
)
def test_what_could_give_more_than_was_meant_is_refused_with_advice(text, advice):
    with pytest.raises(Unclear, match=advice):
        read(text)


@pytest.mark.parametrize("text", ["", "weekdays", "mon-fri 9am-5pm", "weekdays from 9am to 5pm", "from 1 Mar"])
def test_no_end_is_never_taken_for_permanent(text):
    with pytest.raises(Incomplete):
        read(text)


def test_a_date_that_has_just_passed_is_not_next_years():
    assert read("until 4 Jan") == period(None, "2027-01-05")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("2027-01-12 18:30", "2027-01-12 18:30"),
        ("last tuesday 6pm", "2027-01-05 18:00"),
        ("6pm yesterday", "2027-01-10 18:00"),
        ("1 oct at noon", "2026-10-01 12:00"),
        ("friday 24:00", "2027-01-16 00:00"),
    ],
)
def test_moments(text, expected):
    assert read_moment(text, MONDAY) == datetime.fromisoformat(expected)


DAYS = st.dates(date(2026, 1, 1), date(2030, 12, 31))
WITH_YEAR = st.sampled_from(["%Y-%m-%d", "%d.%m.%Y", "%d %b %Y", "%B %d, %Y", "%a %d %b %Y"])
WITHOUT_YEAR = st.sampled_from(["%d %b", "%B %d", "%A %d %B"])
SPELLINGS = WITH_YEAR | WITHOUT_YEAR


@given(DAYS, st.integers(0, 280), st.integers(0, 280), SPELLINGS, SPELLINGS)
def test_a_period_is_read_as_it_was_meant_however_its_dates_are_spelt(today, ahead, length, one, other):
    first, last = today + timedelta(ahead), today + timedelta(ahead + length)

    when = read(f"from {first:{one}} to {last:{other}}", today)

    assert (when.start.date(), when.end.date()) == (first, last + timedelta(1))


@given(DAYS, st.integers(0, 364), st.integers(0, 30), SPELLINGS, SPELLINGS)
def test_a_period_almost_a_year_ahead_is_never_read_as_starting_now(today, ahead, length, one, other):
    first, last = today + timedelta(ahead), today + timedelta(ahead + length)
    try:
        when = read(f"from {first:{one}} to {last:{other}}", today)
    except Unclear:
        return
    assert (when.start.date(), when.end.date()) == (first, last + timedelta(1))


@given(st.integers(7, 20), st.integers(1, 11), *[st.sampled_from(["{H:02}:00", "{H}:00", "{h}{m}", "{h}:00"])] * 2)
def test_daytime_hours_are_never_read_as_longer_than_they_are(start, length, one, other):
    def spell(hour, form):
        return form.format(H=hour % 24, h=(hour - 1) % 12 + 1, m="am" if hour % 24 < 12 else "pm")

    try:
        when = read(f"friday {spell(start, one)}-{spell(start + length, other)}")
    except Unclear:
        return
    # “1:00-17:00” mixes the two clocks, which nobody can tell from a long day.
    if "{h}:00" not in (one, other) or (one, other) in (("{h}:00",) * 2, ("{h}:00", "{h}{m}"), ("{h}{m}", "{h}:00")):
        assert when.end - when.start == timedelta(hours=length)


CLAUSES = st.sampled_from(
    [
        *("from", "to", "until", "for", "on", "at", "-", ",", "today", "friday", "last friday", "mon-fri", "weekends"),
        *("29 feb", "fri 15 jan", "dec 31", "2099-12-31", "01.01.2000", "9am", "9:00", "11:59", "midnight", "24:00"),
        *("22:00-06:00", "9am to 5pm", "2h", "3660d", "this week", "business hours", "permanently"),
    ]
)


@settings(max_examples=max(settings().max_examples, 1000))
@given(st.lists(CLAUSES, max_size=6), DAYS)
def test_any_mix_of_clauses_is_read_or_refused_and_ends_unless_permanent(clauses, today):
    try:
        when = read(" ".join(clauses), today)
    except Unclear:
        return
    assert bool(when.end) + bool(when.duration) + ("permanently" in clauses) == 1
