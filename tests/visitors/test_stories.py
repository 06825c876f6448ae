"""A PIN or a link, from the request to its end."""

from dataclasses import replace

import pytest

from bot.sandbox.tedee import LINK_READINGS, PIN_READINGS
from tests.requests.scenes import rule
from tests.visitors.scenes import ENTRANCE, ask, both_ways, grant, held, invitations, opens, outside_changes, secrets
from tests.world import World, local

READINGS = [("pin", name, one) for name, one in PIN_READINGS.items()]
READINGS += [("link", name, one) for name, one in LINK_READINGS.items()]


@pytest.mark.parametrize(
    ("way", "reading"), [pytest.param(way, one, id=f"{way} {name}") for way, name, one in READINGS]
)
def test_a_visit_opens_only_at_its_times_and_is_extended_with_the_same_secret(tmp_path, way, reading):
    with World(tmp_path, reading=reading) as world:
        request = ask(world.start(), way, "tomorrow 9am-5pm")
        assert not held(world, way)
        world.approve(request)
        [secret] = secrets(world)
        assert not opens(world, secret)
        world.jump(local("2027-01-12 09:00"))
        assert opens(world, secret)

        world.say("jo", f"extend {request} for 1h")
        world.approve(request + 1)
        world.jump(local("2027-01-12 17:59"))
        assert opens(world, secret)
        assert secrets(world) == [secret]

        world.stop_bot()
        world.jump(minutes=1)
        assert not opens(world, secret)
        world.start().sync()
        assert "ended" in world.card(request + 1).text
        assert not held(world, way) or not reading.expired_links_stay
        assert not outside_changes(world)


def test_the_card_and_the_invitation(world):
    request = ask(world, "link", "tomorrow 9am-5pm", "Main entrance, Lab")
    assert world.card(request).text.splitlines()[:4] == [
        "@Jo Silva asks for a link for Main entrance and Lab for a visitor, Anna Lis",
        "Link · Tue 12 Jan, 09:00–17:00",
        "“interview”",
        "⚠️ Anyone who holds the link can open the door with it, from anywhere.",
    ]
    world.approve(request)
    [link] = held(world, "link")
    assert invitations(world) == [
        "For Anna Lis: Jo Silva invites you to Main entrance and Lab\n"
        "When: Tue 12 Jan, 09:00–17:00 (Warsaw time).\n"
        "Open this link on your phone when you are at the door. It needs no app and no account:\n"
        f"{link.url}\n"
        "Keep it to yourself: anyone who has this link gets in."
    ]
    assert len(world.writes()) == 1


@both_ways
def test_revoking_removes_it_and_it_is_shown_no_more(world, way):
    request = grant(world, way)
    granted = world.dm("jo", "Granted")
    world.click("jo", granted, granted.buttons[0])
    first, again = secrets(world)
    assert first == again
    assert opens(world, first)

    world.revoke("anna", by="jo")
    assert not opens(world, first)
    assert "revoked" in world.card(request).text
    world.click("jo", granted, granted.buttons[0])
    assert "there is none to show" in world.told("jo")
    assert len(secrets(world)) == 2


@both_ways
@pytest.mark.parametrize(
    ("zone", "change"),
    [("Europe/Warsaw", "2027-03-28"), ("America/Los_Angeles", "2027-03-14")],
    ids=["day", "overnight"],
)
def test_hours_follow_a_clock_change_with_the_same_secret(tmp_path, way, zone, change):
    """In Los Angeles these hours cross midnight UTC, so each opening is written by itself."""
    day = int(change[-2:])
    with World(tmp_path, start=local(f"2027-03-{day - 2} 08:00", zone)) as world:
        world.tedee.add_door("Studio", zone=zone, keypad=True)
        grant(world.start(), way, f"daily 09:00-18:00 until 2027-03-{day + 1}", "Studio")
        [secret] = secrets(world)
        for date in range(day - 2, day + 2):
            for clock, open_ in (("08:59", False), ("09:00", True), ("17:59", True), ("18:00", False)):
                world.run(local(f"2027-03-{date} {clock}", zone))
                assert opens(world, secret, "Studio") == open_, (date, clock)
        assert secrets(world) == [secret]
        assert not outside_changes(world)


@pytest.mark.parametrize("reading", PIN_READINGS)
def test_a_recurring_pin_keeps_its_hours_and_digits_whatever_clock_the_keypad_reads(tmp_path, reading):
    with World(tmp_path, reading=PIN_READINGS[reading]) as world:
        request = grant(world.start(), "pin", "weekdays 9am-5pm until 20 Jan")
        [pin] = secrets(world)
        for clock, open_ in (("08:59", False), ("09:00", True), ("16:59", True), ("17:00", False)):
            world.jump(local(f"2027-01-12 {clock}"))
            assert opens(world, pin) == open_, clock
        world.stop_bot()
        for clock in ("13 08:30", "13 17:30", "14 08:30"):
            world.jump(local(f"2027-01-{clock}"))
            assert not opens(world, pin), clock
        world.start().jump(minutes=30)
        assert opens(world, pin)
        assert (secrets(world), len(held(world, "pin")), outside_changes(world)) == ([pin], 1, [])
        assert "granted" in world.card(request).text


@pytest.mark.parametrize("cause", ["changed in Tedee", "taken by another", "new key"])
def test_a_host_is_told_when_a_pin_cannot_have_its_digits_again(world, cause):
    grant(world, "pin", "weekdays 9am-5pm until 20 Jan")
    door, [made] = world.door(ENTRANCE), held(world, "pin")
    if cause == "changed in Tedee":
        world.tedee.put_pin(door, replace(made, code="90817"))
        world.sync()
    world.stop_bot()
    world.jump(days=1)
    if cause == "taken by another":
        world.tedee.add_pin(door, "Cleaner", made.code)
    if cause == "new key":
        world.tedee.personal_key = "another-key"
    world.start(TEDEE_PERSONAL_KEY=world.tedee.personal_key).run(minutes=5)
    old, new = secrets(world)
    assert (old != new, opens(world, new)) == (True, True)
    assert world.dm("jo", "Forward the new invitation")


def test_a_pin_that_is_extended_after_its_end_is_the_same(world):
    request = grant(world, "pin")
    world.say("jo", f"extend {request} for 4h")
    world.run(hours=3)
    world.approve(request + 1)
    [pin] = secrets(world)
    assert opens(world, pin)


def test_a_host_is_told_when_a_link_could_not_be_kept(world):
    request = grant(world, "link")
    world.say("jo", f"extend {request} for 4h")
    assert "stays the same if this is approved before it ends" in world.card(request + 1).text
    world.run(hours=3)
    world.approve(request + 1)
    old, new = secrets(world)
    assert (opens(world, old), opens(world, new)) == (False, True)
    assert "no longer works" in world.dm("jo", "Forward the new invitation").text


def test_a_link_loses_one_door_and_keeps_the_others(office):
    world = office.start(
        rule("Doors", recipients=["visitor"], ways=["link"], doors=[ENTRANCE, "Lab"])
        + rule("Lab's own", doors=["Lab"], approvers=["U0KIM"])
    )
    request = grant(world, "link", doors="Main entrance, Lab")
    [link] = secrets(world)
    world.revoke(request, by="kim")
    assert (opens(world, link), opens(world, link, "Lab")) == (True, False)

    world.say("jo", f"extend {request} for 2h")
    world.approve(request + 1)
    world.run(hours=3)
    assert (opens(world, link), opens(world, link, "Lab")) == (True, False)
    assert not outside_changes(world)


def test_doors_under_different_rules_get_a_link_each(office):
    keys = {"recipients": ["visitor"], "ways": ["link"]}
    world = office.start(rule("Hall", doors=[ENTRANCE], approvals=0, **keys) + rule("Others", **keys))
    request = ask(world, "link", doors="Main entrance, Lab")
    world.approve(request + 1)
    assert [(opens(world, one), opens(world, one, "Lab")) for one in secrets(world)] == [(True, False), (False, True)]


def test_the_same_command_twice_makes_one_pin(office):
    world = office.start(rule(recipients=["visitor"], ways=["pin"], approvals=0))
    ask(world, "pin", "tomorrow")
    assert "already filed" in world.say("jo", "pin Main entrance for anna lis tomorrow because again")
    ask(world, "pin", "tomorrow", name="Bo Ek")
    assert len(held(world, "pin")) == 2
