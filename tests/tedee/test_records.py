"""Listing, creating, changing and deleting records."""

from dataclasses import replace
from datetime import UTC, date, datetime, time, timedelta

import pytest

from bot.access.people import Principal
from bot.access.schedule import Hours, Schedule
from bot.access.terms import Level, Terms
from bot.sandbox.tedee import READINGS
from bot.tedee.errors import Conflict, Rejected
from tests.world import START

JO = Principal.person("jo@example.com")
END = START + timedelta(days=30, microseconds=123456)
PERMANENT = Terms(Level.GUEST, False, Schedule())
WEEKLY = Terms(Level.ADMIN, True, Schedule(START, END, frozenset({0, 2, 6}), Hours(time(8), time(16, 30))))


@pytest.mark.parametrize("reading", READINGS)
def test_records_of_people_and_groups_live_their_whole_life_under_every_reading(cloud, client, door):
    for principal, name in ((JO, "Jo Silva"), (Principal.group(cloud.add_group("Cleaners")), "Cleaners")):
        created = client.create(door, principal, WEEKLY)
        assert created.correlation_id
        assert (created.record.name, created.record.pending) == (name, False)
        assert client.records(door).records[principal] == created.record
        held = cloud.record(door, principal.id)
        assert (held.level, held.remote, held.start, held.end) == (1, True, START, END)
        assert (held.weekdays, held.day_start, held.day_end) == (1 + 4 + 64, time(8), time(16, 30))

        with pytest.raises(Conflict):
            client.create(door, principal, PERMANENT)
        with pytest.raises(Rejected, match="invalid"):
            client.update(door, created.record, replace(WEEKLY, schedule=Schedule(END, START)))

        client.update(door, created.record, PERMANENT)
        assert client.records(door).records[principal].terms == PERMANENT
        held = cloud.record(door, principal.id)
        assert (held.level, held.remote, held.start, held.end, held.weekdays, held.day_start) == (0, False, *[None] * 4)

        assert client.delete(door, created.record).record is None
        assert cloud.record(door, principal.id) is None


def test_daily_hours_are_sent_as_timestamps_on_one_date(cloud, client, door):
    client.create(door, JO, WEEKLY)
    body = cloud.calls[-1].body
    assert (body["dayStartTime"], body["dayEndTime"]) == ("2027-01-11T08:00:00.000Z", "2027-01-11T16:30:00.000Z")


def test_address_without_an_account_is_pending(client, door):
    visitor = Principal.person("new@example.org")
    assert client.create(door, visitor, PERMANENT).record.pending
    assert client.records(door).records[visitor].pending


@pytest.mark.parametrize("reading", ["expired_stays"])
def test_live_record_counts_when_an_expired_one_is_listed_beside_it(cloud, client, door):
    cloud.put_record(door, JO.id, end=START)
    created = client.create(door, JO, PERMANENT)
    assert len(cloud.records(door)) == 3
    assert client.records(door).records[JO] == created.record


def test_level_three_is_no_access_and_the_ends_of_time_are_no_limit(cloud, client, door):
    cloud.put_record(door, JO.id, level=3, start=datetime.min.replace(tzinfo=UTC), end=datetime.max.replace(tzinfo=UTC))
    assert client.records(door).records[JO].terms == Terms(Level.NONE, False, Schedule())


def test_unreadable_record_is_named_and_spoils_no_other(cloud, client, door):
    odd = cloud.put_record(door, "kim@example.com", weekdays=999)
    cloud.put_record(door, JO.id)
    listing = client.records(door)
    assert listing.unreadable == {odd.id}
    assert listing.records[JO].terms == PERMANENT
    assert listing.unreadable_names == ("kim@example.com",)


@pytest.mark.parametrize("level", [4, 99, -1])
def test_an_unknown_level_is_read_and_deleted_but_never_written(cloud, client, door, level):
    cloud.put_record(door, JO.id, level=level)
    record = client.records(door).records[JO]
    assert record.terms.level is Level.UNKNOWN
    for write in (lambda: client.create(door, JO, record.terms), lambda: client.update(door, record, record.terms)):
        with pytest.raises(Rejected):
            write()
    client.delete(door, record)
    assert [call.method for call in cloud.calls] == ["GET", "DELETE"]


NINE_TO_FIVE = {"day_start": time(9), "day_end": time(17)}
SPELT_OTHERWISE = {
    "dates inside the hours": NINE_TO_FIVE | {"hour_dates": (date(2023, 3, 2), date(2024, 5, 6))},
    "year one inside the hours": NINE_TO_FIVE | {"hour_dates": (date.min, date.min)},
    "all seven days": {"weekdays": 127},
    "the ends of time": {"start": datetime.min.replace(tzinfo=UTC), "end": datetime.max.replace(tzinfo=UTC)},
}


@pytest.mark.parametrize("reading", ["default", "timestamps_without_z", "timestamps_seven_decimals"])
def test_terms_go_back_as_they_were_spelt(cloud, client, door):
    for terms in SPELT_OTHERWISE.values():
        before = cloud.put_record(door, JO.id, **terms)
        record = client.records(door).records[JO]
        client.update(door, record, WEEKLY)
        client.update(door, record, record.terms)
        after = cloud.record(door, JO.id)
        assert (after, after.hour_dates) == (before, before.hour_dates)


@pytest.mark.parametrize("reading", ["default", "bare_hours", "timestamps_without_z", "timestamps_seven_decimals"])
def test_notation_alone_is_not_kept(client, door):
    record = client.create(door, JO, PERMANENT).record
    for terms in (PERMANENT, WEEKLY):
        client.update(door, record, terms)
        assert client.records(door).records[JO].terms.verbatim is None


@pytest.mark.parametrize("spelling", SPELT_OTHERWISE)
def test_an_old_spelling_never_overrides_new_terms(cloud, client, door, spelling):
    cloud.put_record(door, JO.id, **SPELT_OTHERWISE[spelling])
    record = client.records(door).records[JO]
    client.update(door, record, replace(WEEKLY, verbatim=record.terms.verbatim))
    assert client.records(door).records[JO].terms == WEEKLY


@pytest.mark.parametrize("verbatim", ["{", "[1]", '{"accessLevel": 2}', '{"endDate": "soon"}'])
def test_a_damaged_spelling_is_ignored(client, door, verbatim):
    client.create(door, JO, replace(WEEKLY, verbatim=verbatim))
    assert client.records(door).records[JO].terms == WEEKLY
