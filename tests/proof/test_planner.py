"""The planner against the oracle, on random grants around the clock changes of awkward zones."""

from dataclasses import dataclass, replace
from datetime import datetime, time, timedelta

from hypothesis import example, given
from hypothesis import strategies as st

from bot.access.plan import plan
from bot.access.requests import When
from bot.access.schedule import Hours
from bot.access.terms import Level, Terms, same_terms
from tests.proof.oracle import SHUT, TICK, Allowance, best, ticks, utc, wall

# Lord Howe moves by half an hour. Santiago skips a midnight, and Havana has one twice.
CLOCK_CHANGES = {
    "Europe/Warsaw": ("2027-03-28", "2027-10-31"),
    "America/Los_Angeles": ("2027-03-14", "2027-11-07"),
    "Australia/Sydney": ("2027-04-04", "2027-10-03"),
    "Australia/Lord_Howe": ("2027-04-04", "2027-10-03"),
    "America/Santiago": ("2027-04-04", "2027-09-05"),
    "America/Havana": ("2027-03-14", "2027-11-07"),
    "Asia/Kolkata": ("2027-06-01",),
    "UTC": ("2027-06-01",),
}
DAY, WEEK = timedelta(days=1), timedelta(days=7)
WEEKDAYS, WEEKEND = frozenset(range(5)), frozenset({5, 6})
# A worker wakes a little after its time, and Tedee's timestamps have fractions of a second.
LATE, FRACTION = timedelta(milliseconds=200), timedelta(milliseconds=500)

half_hours = st.one_of(st.integers(0, 47), st.integers(0, 7)).map(lambda n: time(n // 2, n % 2 * 30))


@dataclass(frozen=True)
class Case:
    now: datetime
    grants: list[Allowance]
    base: Allowance | None = None

    def plan(self, now):
        return plan([self._terms(one) for one in self.grants], self.base and self._terms(self.base), now)

    def _terms(self, one):
        when = When(one.start, one.end, None, one.days, Hours(one.opens, one.closes))
        return Terms(Level(one.level), one.remote, when.pin(one.zone, self.now))


@st.composite
def allowances(draw, zone, near):
    start = datetime.combine(near + DAY * draw(st.integers(-4, 3)), draw(half_hours))
    length = draw(st.one_of(st.integers(1, 48), st.integers(1, 48 * 9), st.integers(48 * 100, 48 * 900), st.none()))
    opens, closes = draw(st.one_of(st.just((time(), time())), st.tuples(half_hours, half_hours)))
    days = draw(st.one_of(st.just(frozenset(range(7))), st.frozensets(st.integers(0, 6), min_size=1)))
    level, remote = draw(st.integers(0, 1)), draw(st.booleans())
    return Allowance(level, remote, zone, start, length and start + length * TICK, days, opens, closes)


@st.composite
def cases(draw):
    zone = draw(st.sampled_from(sorted(CLOCK_CHANGES)))
    change = utc(draw(st.sampled_from(CLOCK_CHANGES[zone])))
    grants = draw(st.lists(allowances(zone, change.date()), min_size=1, max_size=3))
    base = draw(st.one_of(st.none(), allowances("UTC", change.date())))
    return Case(change - TICK * draw(st.integers(0, 48 * 4)), grants, base)


def meaning(record):
    schedule = record.schedule
    times = (schedule.start, schedule.end, schedule.days, schedule.hours.start, schedule.hours.end)
    return Allowance(record.level, record.remote, "UTC", *times)


def life(case, length):
    """Each plan in turn, with the half hours for which it stands."""
    now, last = case.now, case.now + length
    while now < last:
        planned = case.plan(now)
        assert planned.again is None or planned.again > now
        until = min(planned.again or last, last)
        yield now, planned.record, [at for at in ticks(now, until - now + TICK) if at < until]
        now = until + LATE


MONDAY = utc("2027-01-11")
ALL_WEEK_IN_TWO_PARTS = Case(MONDAY, [Allowance(0, days=WEEKDAYS), Allowance(0, days=WEEKEND)])
BASE_ENDS_BETWEEN_SECONDS = Case(MONDAY, [Allowance(0)], Allowance(1, end=MONDAY + DAY + FRACTION))


@given(cases())
@example(BASE_ENDS_BETWEEN_SECONDS)
def test_door_gives_the_best_of_grants_and_base_at_every_moment(case):
    base = [case.base] if case.base else []
    for _, record, moments in life(case, WEEK):
        in_tedee = [meaning(record)] if record else base
        for at in moments:
            assert best(in_tedee, at) == best([*case.grants, *base], at), (at, record)


@given(cases())
def test_record_left_behind_never_opens_beyond_the_grants(case):
    for now, record, _ in life(case, DAY):
        if record is None:
            continue
        left, end = meaning(record), record.schedule.end
        # Half a year on, every zone here that changes its clocks has done so.
        looks = [
            (now, 2 * WEEK),
            (now + 26 * WEEK, WEEK),
            (now + 150 * WEEK, WEEK),
            (max(now, (end or now) - DAY), DAY),
        ]
        for at in (at for since, length in looks for at in ticks(since, length) if left.is_open(at)):
            assert any(one.rank == left.rank and one.is_open(at) for one in case.grants), (at, record)


@given(cases())
def test_record_means_the_same_under_every_reading(case):
    for now, record, _ in life(case, DAY):
        if record:
            written = meaning(record)
            assert record.schedule.zone == "UTC"
            assert written.opens < written.closes or written.opens == written.closes == time()
            assert not written.ended(now)
            assert case.base is None or written.is_open(now)


@given(cases())
@example(ALL_WEEK_IN_TWO_PARTS)
def test_record_just_written_is_still_wanted_a_moment_later(case):
    written, later = case.now + LATE, case.now + 3 * LATE
    assert same_terms(case.plan(written).record, case.plan(later).record, later)


def test_oracle_takes_the_first_of_a_repeated_time_and_the_jump_for_a_skipped_one():
    early = Allowance(0, zone="Europe/Warsaw", opens=time(2, 30), closes=time(4))
    assert [best([early], utc(f"2027-03-28 {at}")) for at in ("00:30", "01:00", "02:00")] == [SHUT, (0, False), SHUT]
    assert [early.is_open(utc(f"2027-10-31 {at}")) for at in ("00:00", "00:30", "01:00")] == [False, True, True]
    assert not replace(early, opens=time(1), closes=time(2, 30)).is_open(utc("2027-10-31 01:00"))
    assert wall(utc("2027-10-31 02:00"), "Europe/Warsaw").time() == time(3)
