import re
from datetime import timedelta

import pytest

from bot.access.catalog import Catalog
from bot.language.grammar.commands import Expiring, parse
from bot.language.phrases import Unclear
from tests.groups.scenes import ENGINEERING, joined
from tests.requests.scenes import EXAMPLE_POLICY
from tests.world import START


def endings(text):
    return re.findall(r"^@?(\S+).*\n(.+) · ends (.+)", text, re.MULTILINE)


@pytest.mark.parametrize(
    ("line", "days"),
    [
        ("expiring", 7),
        ("expiring in 30d", 30),
        ("expiring 2 weeks", 14),
        ("expiring in a month", 31),
        ("what's expiring soon?", 7),
        ("what ends in the next 3 days?", 3),
        ("show me what expires within the next fortnight please", 14),
    ],
)
def test_the_period_is_read_in_plain_words(line, days):
    assert parse(line, Catalog([]), START) == Expiring(timedelta(days=days))


@pytest.mark.parametrize("rest", ["in", "in 3", "in 3m", "in 0d", "in -1d", "next week", "in 2d or so", "in 999 years"])
def test_an_unclear_period_is_not_guessed(rest):
    with pytest.raises(Unclear):
        parse(f"expiring {rest}", Catalog([]), START)


def test_it_lists_grants_and_records_made_in_tedee_until_they_are_extended(office):
    office.tedee.put_record(office.door("Lab"), "noor@example.com", end=START + timedelta(days=2))
    world = office.start()
    world.grant("lee", "Workshop tomorrow")
    world.grant("lee", "Lab for 2h")
    world.ask("sam", "Workshop for 1h")

    listing = world.person("ada").command("expiring")

    assert endings(listing.text) == [
        ("Lee", "Lab", "today at 12:00"),
        ("Lee", "Workshop", "tomorrow at midnight"),
        ("Noor", "Lab", "on Wed 13 Jan at 10:00"),
    ]
    world.click("ada", listing, "Extend", near="Lab · ends today")
    assert world.person("ada").modal.title == "Extend access"
    world.say("lee", "extend 2 for 10d because tests")
    world.approve(4)
    assert [one[:2] for one in endings(world.say("ada", "expiring"))] == [("Lee", "Workshop"), ("Noor", "Lab")]
    assert endings(world.say("ada", "expiring in 2 months"))[-1][1] == "Meeting room"
    assert "Nothing ends" in world.say("ada", "expiring in 1h")


def test_timed_memberships_are_listed_too(office):
    world = office.start(EXAMPLE_POLICY)
    joined(world, "lee", f"{ENGINEERING} tomorrow")
    assert endings(world.say("ada", "expiring")) == [("Lee", f"{ENGINEERING} (group)", "tomorrow at midnight")]
    assert "Nothing ends" in world.say("sol", "expiring")
    world.click("ada", world.person("ada").command("expiring"), "Extend")
    assert world.person("ada").modal.title == "Extend access"


def test_an_approver_pages_through_their_own_doors_alone(office):
    for number in range(20):
        for door in ("Server room", "Lab"):
            end = START + timedelta(hours=number + 1)
            office.tedee.put_record(office.door(door), f"v{number}@example.org", end=end)
    world = office.start(EXAMPLE_POLICY)

    first = world.person("sol").command("expiring")
    found = endings(first.text)
    world.click("sol", first, "Next")

    found += endings(world.told("sol"))
    assert [one[:2] for one in found] == [(f"v{number}@example.org", "Server room") for number in range(20)]
