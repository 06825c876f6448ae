"""What people do at a door, and how it is read back."""

from datetime import timedelta

import pytest

from bot.access.openings import How, Result
from bot.sandbox.tedee import ACTIVITY_READINGS, BASIC_SCOPES
from bot.tedee.errors import MissingScope
from tests.world import START

JO = "jo@example.com"
MINUTE = timedelta(minutes=1)


@pytest.mark.parametrize("reading", ACTIVITY_READINGS)
def test_each_way_in_is_logged_with_what_tedee_knows(cloud, client):
    door = cloud.add_door("Entrance", keypad=True)
    cloud.put_record(door, JO)
    cloud.add_pin(door, "Cleaner", "90817")
    link = cloud.add_link("Courier", [door])
    assert [cloud.open_by_app(door, JO), cloud.type_pin(door, "90817"), cloud.open_link(link.url, door)] == [True] * 3
    assert [cloud.open_by_app(door, "pat@example.com"), cloud.type_pin(door, "11111")] == [False] * 2
    cloud.open_by_hand(door)
    cloud.log_event(door, 32)
    office, named = client.organization(7), cloud.reading.activity_names_secrets
    assert [(one.how, one.result, one.user_id, one.user_name, one.label) for one in client.activity(door).openings] == [
        (How.APP, Result.OPENED, office.user_id(office.user(JO).number), "Jo Silva", None),
        (How.PIN, Result.OPENED, None, None, "Cleaner" if named else None),
        (How.LINK, Result.OPENED, None, None, "Courier" if named else None),
        (How.PIN, Result.WRONG_PIN, None, None, None),
        (How.HAND, Result.OPENED, None, None, None),
    ]


@pytest.mark.parametrize("at_once", [1, 7, 200])
def test_no_event_is_lost_where_one_date_straddles_pages(cloud, client, door, at_once):
    made = {str(cloud.log_event(door, 39, at=START - number // at_once * MINUTE).id) for number in range(450)}
    pages = [client.activity(door)]
    while pages[-1].older:
        pages.append(client.activity(door, pages[-1].older))
    assert {one.id for page in pages for one in page.openings} == made
    assert len(pages) <= 5


def test_an_offline_lock_honours_a_revoked_phone_for_ten_days_and_reports_late(cloud, client, door):
    cloud.put_record(door, JO)
    cloud.go_offline(door)
    cloud.remove_record(door, JO)
    assert (cloud.open_by_app(door, JO), client.activity(door).openings) == (True, [])
    cloud.clock.advance(timedelta(days=10))
    assert not cloud.open_by_app(door, JO)
    cloud.come_online(door)
    assert [one.at for one in client.activity(door).openings] == [START]


def test_activity_needs_its_scope(cloud, client, door):
    cloud.scopes = set(BASIC_SCOPES)
    with pytest.raises(MissingScope, match=r"DeviceActivity\.Read"):
        client.activity(door)
