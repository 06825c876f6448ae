"""No request waits on nobody."""

from datetime import time, timedelta

import pytest

from bot.access.schedule import Hours, Schedule
from bot.access.urgency import Delays
from tests.requests.scenes import rule
from tests.world import GUEST, START, WARSAW, local

KIM, KIM_AND_SOL = rule(approvers=["U0KIM"]), rule(approvers=["U0KIM", "U0SOL"], approvals=2)


def after(minutes):
    return None if minutes is None else START + timedelta(minutes=minutes)


def has_card(world, name, request):
    return any(f"Request {request}" in one.text and "Approve" in one.buttons for one in world.person(name).dms)


@pytest.mark.parametrize(
    ("start", "end", "runs_out", "remind", "escalate"),
    [
        (120, 240, None, 60, 90),
        (120, None, None, 60, 90),
        (1, 600, None, 5, 7.5),
        (0, 240, None, 60, 90),
        (0, None, None, 240, 1440),
        (10_000, 10_060, None, 240, 1440),
        (-600, 10_000, 40, 20, 30),
    ],
)
def test_calls_are_timed_by_when_access_is_needed_and_never_later_than_the_settings(
    start, end, runs_out, remind, escalate
):
    calls = Delays().calls(START, [Schedule(after(start), after(end))], filter(None, [after(runs_out)]))
    assert calls == (after(remind), after(escalate))


def test_repeating_hours_are_needed_when_they_first_open():
    evenings = Schedule(START, None, hours=Hours(time(18), time(20)), zone=WARSAW)
    assert Delays().calls(START, [evenings]).escalate == local("2027-01-11 16:00")


@pytest.mark.parametrize("when", ["today 12:00-14:00", "for 4h"])
def test_approvers_and_then_admins_hear_before_the_access_is_needed(office, when):
    world = office.start(KIM)
    request = world.ask("lee", f"Lab {when}")
    assert "It is with Kim Tanaka." in world.say("lee", "list")

    world.jump(minutes=59)
    assert world.dms("kim") == []
    world.jump(minutes=1)
    assert (has_card(world, "kim", request), world.dms("ada")) == (True, [])
    world.jump(minutes=30)
    assert has_card(world, "ada", request)
    assert "It is with Kim Tanaka, Ada Nowak or Max Weber." in world.say("lee", "list")


def deactivated(world):
    world.slack.deactivate("U0KIM")


def away(world):
    world.say("kim", "away until friday")


def out_of_the_group(world):
    world.slack.usergroups["S0LAB"].members.clear()
    world.sync()


def replaced_by_the_requester(world):
    (world.folder / "policy.toml").write_text(rule(approvers=["U0LEE"]))


@pytest.mark.parametrize("lose_kim", [deactivated, away, out_of_the_group, replaced_by_the_requester])
def test_it_goes_to_the_admins_at_once_when_its_only_approver_is_lost(office, lose_kim):
    office.slack.add_usergroup("S0LAB", "lab", ["U0KIM"])
    world = office.start(rule(approvers=["S0LAB"]))
    request = world.ask("lee", "Lab for 2h")

    lose_kim(world)
    world.settle()

    assert "Too few of its approvers are there" in world.card(request).text
    assert "It is with Ada Nowak or Max Weber." in world.say("lee", "list")
    world.click("ada", world.dm("ada", f"Request {request}"), "Approve")
    assert world.level("lee", "Lab") == GUEST


@pytest.mark.parametrize("lose_kim", [deactivated, away])
def test_a_new_request_goes_straight_to_the_admins(office, lose_kim):
    world = office.start(KIM)
    lose_kim(world)

    assert "@Ada Nowak or @Max Weber will decide" in world.say("lee", "request Lab for 2h because tests")
    assert has_card(world, "max", 1)


def test_it_goes_to_whoever_takes_the_approvers_place_and_not_to_the_admins(office):
    world = office.start(KIM)
    request = world.ask("lee", "Lab for 2h")

    world.start(rule(approvers=["U0SOL"])).start()

    assert "@Sol Rivera" in world.card(request).text
    assert (len(world.dms("sol")), has_card(world, "sol", request), world.dms("ada")) == (1, True, [])


def test_everyone_is_told_once_when_even_the_admins_are_too_few(office):
    world = office.start(KIM_AND_SOL, ACCESS_ADMINS="U0SOL")
    world.ask("lee", "Lab for 2h")

    deactivated(world)
    world.settle()
    world.start().jump(days=2)

    assert world.dm("lee", "Nobody can decide")
    assert "Add an approver" in world.dm("sol", "Nobody can decide").text
    assert "Too few people can decide it" in world.say("lee", "list")


def test_an_absence_counts_only_while_it_lasts_and_when_the_others_are_too_few(office):
    world = office.start(rule(approvers=["U0KIM", "U0SOL"]))
    request = world.ask("lee", "Lab for 30d")
    world.say("kim", "away until friday")
    assert "from Mon 11 Jan, 16:00 until Mon 11 Jan, 18:00" in world.say("sol", "away today 16:00-18:00")

    world.start().jump(hours=5)
    assert (world.dms("kim"), has_card(world, "sol", request), world.dms("ada")) == ([], True, [])
    world.jump(hours=1)
    assert has_card(world, "ada", request)

    world.say("kim", "away off")
    assert "@Kim Tanaka will decide" in world.say("lee", "request Workshop for 2h because tests")


def test_nobody_gains_by_being_away(office):
    world = office.start(KIM_AND_SOL)
    request = world.ask("lee", "Lab for 2h")
    assert "Only the person who is away" in world.say("ada", "away @Sol tomorrow")
    away(world)
    assert "Nobody can approve this" in world.say("kim", "request Server room for 2h because tests")

    world.approve(request, by="ada")
    world.approve(request, by="kim")
    world.approve(request, by="max")
    assert world.level("lee", "Lab") is None

    world.approve(request, by="sol")
    assert world.level("lee", "Lab") == GUEST


def test_an_approver_who_has_approved_is_not_missed(office):
    world = office.start(KIM_AND_SOL)
    world.approve(world.ask("lee", "Lab for 2h"), by="kim")

    away(world)

    assert world.dms("ada") == []
    assert "It is with Sol Rivera." in world.say("lee", "list")


def test_an_absence_in_plain_words_is_shown_first_and_its_button_goes_stale(world):
    assert "from Mon 18 Jan, 00:00 until Mon 25 Jan, 00:00" in world.say("ada", "I'm on holiday next week")
    question = world.person("ada").ephemerals[-1]
    assert "not marked as away" in world.say("ada", "away")
    world.click("ada", question, "Send")
    assert "You are away from Mon 18 Jan" in world.say("ada", "away")
    assert "no longer" in world.say("ada", "I'm back")

    world.say("ada", "away next week")
    question = world.person("ada").ephemerals[-1]
    world.jump(hours=1)
    world.click("ada", question, "Send")
    assert "out of date" in world.told("ada")


def test_an_absence_that_cannot_be_kept_says_why(world):
    for when, says in {
        "permanently": "one period with an end",
        "from friday": "one period with an end",
        "until 30 Jun fridays": "one period with an end",
        "until 2020-01-01": "has passed",
        "for 500 days": "a year at most",
        "sometime": "Write it like this",
    }.items():
        assert says in world.say("ada", f"away {when}"), when
