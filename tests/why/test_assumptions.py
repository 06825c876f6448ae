"""Where Tedee's documentation is silent, why says so, and only where it decides the answer."""

from datetime import time, timedelta

import pytest

from tests.world import ADMIN, START

HIDES = "This assumes that the winning record hides the others even while it is closed."


@pytest.mark.parametrize(
    "terms",
    [
        {"day_start": time(20), "day_end": time(22)},
        {"start": START + timedelta(days=1)},
        {"end": START - timedelta(days=1)},
    ],
    ids=["out of hours", "not started", "expired"],
)
def test_closed_direct_record_is_assumed_to_hide_an_open_group(office, terms):
    office.tedee.put_record(office.door("Lab"), "jo@example.com", **terms)
    assert HIDES in office.start().say("jo", "why Lab")
    assert office.level("jo", "Lab") is None


def test_pending_record_is_assumed_to_hide_an_open_group(office):
    del office.tedee.accounts["jo@example.com"]
    why = office.start().say("jo", "why Lab")
    assert why.startswith(
        "You can't open Lab right now.\nTedee's invitation is not accepted yet.\n✓ Your own access: Guest"
    )
    assert HIDES in why
    assert "The invitation went to jo@example.com." in why
    assert "█" not in why
    assert "Details" not in why


def test_closed_group_is_assumed_to_beat_an_open_one(office):
    office.tedee.put_record(office.door("Lab"), office.group("Development Team"), level=ADMIN, weekdays=64)
    why = office.start().say("kim", "why Lab")
    assert why.startswith("You can't open Lab right now.")
    assert "✓ Development Team: Admin" in why
    assert HIDES in why


def test_nothing_is_assumed_when_the_hidden_group_is_closed_too(office):
    office.tedee.put_record(office.door("Lab"), office.group("Engineering Team"), weekdays=31)
    assert "assumes" not in office.start().say("jo", "why Lab at 2027-01-16 12:00")


def test_hours_that_end_before_they_start_are_assumed_to_run_overnight(office):
    office.tedee.put_record(office.door("Lab"), "lee@example.com", weekdays=1, day_start=time(22), day_end=time(6))
    why = office.start().say("lee", "why Lab at 2027-01-12 03:00")
    assert "You can open Lab tomorrow at 03:00" in why
    assert "This assumes that they run overnight from each named day." in why


@pytest.mark.parametrize(
    ("name", "winner", "note"),
    [
        ("assembly", "assembly", "Sorted another way, another group would win."),
        ("Ábaco", "Development Team", "Sorted another way, another group would win."),
        ("Development Team", "Development Team", "More than one of these groups is called Development Team."),
        ("zoo", "Development Team", None),
    ],
)
def test_order_of_names_is_noted_when_another_order_would_change_the_winner(office, name, winner, note):
    office.tedee.put_record(office.door("Lab"), office.tedee.add_group(name, ["kim@example.com"]), level=ADMIN)
    why = office.start().say("kim", "why Lab")
    assert f"✓ {winner}:" in why
    assert note in why if note else "assumes" not in why


@pytest.mark.parametrize(("level", "said"), [("Guest", True), ("Admin", False)])
def test_a_grant_that_counts_on_overnight_hours_says_so(office, level, said):
    office.tedee.put_record(office.door("Lab"), "lee@example.com", day_start=time(2), day_end=time(1))
    world = office.start()
    world.grant("lee", f"Lab as {level} for 2 days")
    assert ("assumes that they run overnight" in world.dm("lee", "Granted: Lab").text) is said
