"""Two things that are each harmless, at the same time."""

from datetime import timedelta

import pytest

from bot.access.schedule import wall_clock
from bot.sandbox.tedee import Fault
from tests.gate.scenes import (
    MONDAY_MORNINGS,
    NO_LEVEL,
    change,
    failed_grant,
    old_button,
    readdress,
    refuse,
    remove_in_tedee,
    restart_from_backup,
)
from tests.requests.scenes import TEDEE_DOWN, rule
from tests.world import ADMIN, GUEST, START, WARSAW, email

DOOR = "Server room"
EMERGENCIES = rule("Fire", emergency=True, approvals=0, max_duration="2h", levels=["guest", "admin"]) + rule()


@pytest.fixture(autouse=True)
def _pat_has_a_tedee_account(office):
    office.tedee.add_account(email("pat"), "Pat")


def declare(world, what):
    return world.say("pat", f"request {DOOR} {what} emergency because fire")


def test_narrowing_an_emergency_does_not_renew_its_allowance(office):
    world = office.start(EMERGENCIES)
    declare(world, "for 2h")
    end = wall_clock(world.clock() + timedelta(minutes=119), WARSAW)
    change(world, "pat", 1, {"When": "Custom dates and hours", "End date": f"{end:%F}", "End time": f"{end:%H:%M}"})
    world.jump(minutes=119)

    declare(world, "for 2h")

    assert world.level("pat", DOOR) is None


def test_a_new_emergency_does_not_undo_an_admins_narrowing_of_the_last(office):
    world = office.start(EMERGENCIES)
    declare(world, "as admin for 1h")
    change(world, "ada", 1, {"Level": "Guest"})

    declare(world, "as admin for 30min")

    assert world.level("pat", DOOR) == GUEST


def test_an_emergency_that_never_opened_the_door_uses_up_nothing(office):
    world = office.start(EMERGENCIES)
    refuse(world, "POST")
    declare(world, "for 2h")
    world.run(hours=3)
    world.tedee.clear_faults()

    declare(world, "for 2h")

    assert world.level("pat", DOOR) == GUEST


def test_a_line_with_a_cancelled_extension_follows_every_change_of_address(world):
    request = world.grant("pat", f"{DOOR} this week")
    world.say("pat", f"extend {request} for 1d")
    world.say("pat", f"cancel {request + 1}")

    readdress(world, "pat", "second@example.com")
    readdress(world, "pat", "third@example.com")

    assert [world.level(address, DOOR) for address in ("second@example.com", "third@example.com")] == [None, GUEST]


def test_a_waiting_extension_of_a_grant_that_has_run_out_follows_to_a_new_address(world):
    request = world.grant("pat", f"{DOOR} for 2h")
    world.say("pat", f"extend {request} for 1d")
    world.jump(hours=3)
    readdress(world, "pat", "second@example.com")

    world.approve(request + 1)

    assert world.level("second@example.com", DOOR) == GUEST


def test_a_change_of_address_does_not_outrun_a_bar_in_tedee(world):
    world.grant("pat", f"{DOOR} permanently")
    world.tedee.put_record(world.door(DOOR), email("pat"), level=NO_LEVEL)

    readdress(world, "pat", "second@example.com")

    assert world.level("second@example.com", DOOR) is None


def test_undo_does_not_bring_back_one_door_of_a_line_that_has_been_revoked(world):
    request = world.grant("pat", f"{DOOR}, Workshop permanently")
    undo = remove_in_tedee(world, "pat", DOOR)
    world.revoke(request, by="max")

    undo("ada")

    assert world.level("pat", DOOR) is None


def test_undo_gives_nothing_to_the_next_holder_of_an_address(world):
    undo = remove_in_tedee(world, "lee", "Car park")
    readdress(world, "lee", "lee.new@example.com")
    world.slack.change_email("U0PAT", email("lee"))
    world.settle()

    undo("ada")

    assert world.level("lee", "Car park") is None


def test_an_undo_that_only_takes_away_is_never_too_late(world):
    world.tedee.put_record(world.door("Car park"), email("lee"), level=ADMIN)
    world.sync()
    undo = old_button(world, world.person("ada").dms[-1], "Undo")
    world.jump(days=30)

    undo("ada")

    assert world.level("lee", "Car park") == GUEST


def test_narrowing_a_line_also_closes_the_door_where_it_had_failed(world):
    world.tedee.inject(Fault("refuse", "POST", f"/{world.door(DOOR)}/", times=1000))
    request = world.grant("pat", f"{DOOR}, Workshop as admin permanently")
    world.run(seconds=30)
    world.tedee.clear_faults()
    retry = old_button(world, world.card(request), "Retry")
    change(world, "ada", request, {"Level": "Guest"})

    retry("pat")

    assert [world.level("pat", door) for door in (DOOR, "Workshop")] == [None, GUEST]


def test_a_retry_that_is_under_way_does_not_survive_a_revocation(world):
    _, retry = failed_grant(world, "pat", f"{DOOR} permanently")
    request = world.grant("pat", f"{DOOR} today")
    world.tedee.inject(TEDEE_DOWN)
    retry("pat")

    world.revoke(request)
    world.tedee.clear_faults()
    world.run(minutes=30)

    assert world.level("pat", DOOR) is None


def test_a_door_that_is_gone_does_not_shield_the_rest_of_a_request_from_a_new_policy(world):
    request = world.ask("pat", f"{DOOR}, Workshop as admin permanently")
    world.tedee.remove_door(world.door(DOOR))
    world.sync()

    world.start(rule("Strict", max_duration="1h"))

    assert "Lapsed" in world.card(request).text


def test_a_prior_record_comes_back_after_a_narrowing_even_if_tedee_refuses_updates(world):
    request = world.grant("lee", "Car park as admin this week")
    refuse(world, "PUT")

    change(world, "ada", request, {"Level": "Guest"})
    world.run(minutes=2)

    assert world.level("lee", "Car park") == GUEST


def test_a_failed_extension_does_not_cost_its_grant_in_a_restore(world):
    request = world.grant("pat", f"{DOOR} this week")
    refuse(world, "PUT")
    world.say("pat", f"extend {request} for 1d")
    world.approve(request + 1)
    world.run(seconds=30)
    world.tedee.clear_faults()

    restart_from_backup(world)

    assert world.level("pat", DOOR) == GUEST


def test_a_clock_that_is_ahead_does_not_cost_a_prior_record(office):
    office.tedee.put_record(office.door(DOOR), email("pat"), end=START + timedelta(days=3))
    world = office.start()
    request = world.grant("pat", f"{DOOR} as admin permanently")
    for skew in (timedelta(days=5), timedelta()):
        world.skew = skew
        world.start()

    world.revoke(request)

    assert world.level("pat", DOOR) == GUEST


def test_one_of_two_admins_can_ask_to_widen_the_others_restriction(world):
    change(world, "ada", "@Lee Car park", MONDAY_MORNINGS)
    change(world, "max", 1, {"When": "Permanent", "Weekdays": [], "Daily from": None, "Daily until": None})

    world.approve(2, by="ada")
    world.run(days=1)

    assert world.level("lee", "Car park") == GUEST
