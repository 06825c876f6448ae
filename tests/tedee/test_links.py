"""Access links, from the client to the door."""

from datetime import time, timedelta

import pytest

from bot.access.schedule import Hours, Schedule
from bot.sandbox.tedee import BASIC_SCOPES, LINK_READINGS, Fault
from bot.tedee.errors import MissingScope, NotFound, Rejected, Unavailable
from tests.world import START

DAY = timedelta(days=1)
TODAY = Schedule(START, START + DAY)


@pytest.fixture
def links(client):
    return client.links(7)


@pytest.mark.parametrize("reading", LINK_READINGS)
def test_a_link_opens_its_doors_in_its_time_and_keeps_its_url_when_changed(cloud, links, door):
    gate = cloud.add_door("Yard", gate=True)
    evenings = Schedule(START, START + DAY, frozenset({0}), Hours(time(17), time(19)))
    link_id = links.create("tag " + "🙂" * 60, "x" * 100, [door], evenings)
    url = links.url(link_id)
    assert (links.read(link_id).schedule, cloud.open_link(url.get_secret_value(), door)) == (evenings, False)
    links.update(link_id, [gate], TODAY)
    assert [(one.door_ids, one.schedule) for one in links.all()] == [({gate}, TODAY)]
    assert [cloud.open_link(url.get_secret_value(), one) for one in (door, gate)] == [False, True]
    assert url.get_secret_value() not in f"{url} {url!r} {links.read(link_id)}"
    links.delete(link_id)
    assert not cloud.open_link(url.get_secret_value(), gate)
    with pytest.raises(NotFound):
        links.update(link_id, [gate], TODAY)


@pytest.mark.parametrize(("reading", "listed"), [("default", 1), ("expired_links_vanish", 0)])
def test_an_expired_link_opens_nothing_and_may_stay_listed(cloud, links, door, listed):
    url = links.url(links.create("tag", "", [door], TODAY)).get_secret_value()
    cloud.clock.advance(DAY)
    assert (cloud.open_link(url, door), len(links.all())) == (False, listed)


def test_a_link_whose_reply_was_lost_is_found_among_many(cloud, links, door):
    for number in range(120):
        cloud.add_link(f"Made in Tedee {number}", [door])
    cloud.inject(Fault("lost_reply", "POST"))
    with pytest.raises(Unavailable):
        links.create("tag", "", [door], TODAY)
    assert links.all()[-1].name == "tag"
    assert [one.schedule for one in links.all()] == [Schedule()] * 120 + [TODAY]


def test_only_the_organizations_doors_with_a_bridge_take_a_link(cloud, links, door):
    private = cloud.add_door("Home", private=True)
    cloud.add_door("Shed", bridge=False)
    assert links.assignable() == {door}
    with pytest.raises(Rejected):
        links.create("tag", "", [door, private], TODAY)


def test_without_the_right_or_the_scope_the_error_names_the_scope(cloud, links, door):
    link = cloud.add_link("tag", [door])
    cloud.administers_organization = False
    for write in (lambda: links.create("tag", "", [door], TODAY), lambda: links.update(link.id, [door], TODAY)):
        with pytest.raises(MissingScope, match=r"AccessLink\.ReadWrite"):
            write()
    cloud.scopes = set(BASIC_SCOPES)
    with pytest.raises(MissingScope):
        links.all()
