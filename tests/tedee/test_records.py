"""Listing, creating, changing and deleting records."""

from dataclasses import replace
from datetime import UTC, datetime, time, timedelta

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


def test_each_filter_narrows_the_listing(cloud, client, door):
    group = cloud.add_group("Jokers")
    for who in (JO.id, "kim@example.com", group):
        cloud.put_record(door, who)

    def listed(**filters):
        return {principal.id for principal in client.records(door, **filters).records}

    assert listed(principal_id=group) == listed(groups=True) == {group}
    assert listed(groups=False) == {JO.id, "kim@example.com", cloud.account_email}
    assert listed(text="jo") == {JO.id, group}
    assert listed(text="jo", groups=False) == {JO.id}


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
