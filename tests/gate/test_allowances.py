"""An allowance holds in every period, however the time is asked for."""

import random
from concurrent.futures import ThreadPoolExecutor
from datetime import time, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from bot.access.allowance import Allowance, Booking
from bot.access.schedule import Hours, Schedule
from bot.language.policy_file import parse_policy
from bot.sandbox.tedee.faults import Fault
from tests.groups.scenes import joined
from tests.requests.scenes import rule
from tests.world import GUEST, START, WARSAW, local

HOUR = timedelta(hours=1)
ANYONE = ["self", "colleague", "visitor", "group"]
VISITS = ("Ana Ruiz 12 Jan", "Bo Chen 13 Jan")
ROOM, OTHER = "Server room", "Workshop"


def metered(name="Metered", **keys):
    return rule(name, **{"approvals": 0, "allowance": "16h per 7d", "recipients": ANYONE, "remote": True} | keys)


def is_filed(world, text, by="lee"):
    answer = world.say(by, f"request {text} because tests")
    assert "is filed" in answer or "its allowance is" in answer, answer
    return "is filed" in answer


def fullest(open_hours, period, touching=None):
    """Tries every period, hour by hour."""
    periods = (range(first, first + period) for first in range(-period, max(open_hours, default=0) + 1))
    return max(
        (len(open_hours.intersection(one)) for one in periods if touching is None or not touching.isdisjoint(one)),
        default=0,
    )


@st.composite
def schedules(draw):
    start, hours = draw(st.integers(-100, 200)), draw(st.tuples(st.integers(0, 23), st.integers(0, 23)))
    plain = Schedule(START + start * HOUR, START + (start + draw(st.integers(1, 200))) * HOUR, zone=WARSAW)
    days = draw(st.frozensets(st.integers(0, 6), min_size=1))
    return draw(st.sampled_from([plain, Schedule(plain.start, plain.end, days, Hours(*map(time, hours)), WARSAW)]))


@given(schedules(), st.lists(schedules(), max_size=4), st.sampled_from([5, 24, 168]), st.integers(1, 100))
def test_the_fullest_period_is_that_of_a_count_by_brute_force(asked, booked, period, limit):
    def hours(schedule, first):
        return {n + 100 for n in range(first, 400) if schedule.is_open(START + n * HOUR)}

    new, old = hours(asked, 0), set().union(*(hours(one, -100) for one in booked))
    bookings = [Booking(frozenset(), 0, 0, one) for one in booked]
    drawn = Allowance(limit * HOUR, period * HOUR).drawn(asked, bookings, START) / HOUR
    counted = fullest(old | new, period, new)
    assert drawn <= counted
    if fullest(old, period) <= limit:
        assert (drawn > limit) == (counted > limit)


def test_no_sequence_of_verbs_opens_the_doors_for_longer_than_the_allowance(office, request):
    """It goes by Tedee alone, and asks it each hour whether either door opens for any of Lee's addresses."""
    seed = random.randrange(10**6) if request.config.getoption("soak") else 0
    dice, addresses = random.Random(seed), ["lee@example.com", "lee@example.net"]
    office.tedee.add_account(addresses[1], "Lee Moreau")
    world, opened, refused = office.start(metered(allowance="5h per 12h")), set(), 0
    world.slack.change_email("U0LEE", addresses[1])
    for hour in range(30):
        start = world.clock() + dice.choice([0, 1, 3, 8, 13]) * HOUR
        edges = [f"{at + HOUR:%Y-%m-%d %H:%M}" for at in (start, start + dice.randint(1, 4) * HOUR)]
        when = dice.choice([f"from {edges[0]} until {edges[1]}", f"for {dice.randint(1, 3)}h"])
        doors, number = dice.choice([ROOM, OTHER, f"{ROOM}, {OTHER}"]), max(len(world.channel) - dice.randint(0, 2), 1)
        by, text = dice.choice(
            [
                *[("lee", f"request {doors} {when} because tests")] * 2,
                ("jo", f"request {doors} for {dice.choice(addresses)} {when} because tests"),
                ("lee", f"extend {number} for {dice.randint(1, 3)}h"),
            ]
        )
        refused += "its allowance is" in world.say(by, text)
        if dice.random() < 0.1:
            world.slack.change_email("U0LEE", dice.choice(addresses))
            world.settle()
        if any(world.level(address, door) == GUEST for address in addresses for door in (ROOM, OTHER)):
            opened.add(hour)
        world.jump(hours=1)
    assert refused
    assert 0 < fullest(opened, 12) <= 5, seed


def test_a_period_may_begin_at_any_moment_and_time_counts_once(office):
    world = office.start(metered())
    assert is_filed(world, f"{ROOM} 24 Jan 08:00-18:00")
    assert is_filed(world, f"{OTHER}, Meeting room 24 Jan 08:00-20:00")
    for day in (18, 25, 30):
        assert not is_filed(world, f"{ROOM} {day} Jan 08:00-13:00")
    assert "16 hours in any 7 days, and this would make 17 hours" in world.told("lee")
    assert not is_filed(world, f"{ROOM} for @Lee 25 Jan 08:00-13:00", by="jo")
    assert "17 hours" not in world.told("jo")

    assert is_filed(world, f"{ROOM} 17 Jan 00:00-08:00")
    assert is_filed(world, f"{ROOM} 25 Jan 08:00-13:00", by="jo")
    assert not is_filed(world, f"{ROOM} permanently", by="kim")
    assert is_filed(world, f"{ROOM} permanently mon-tue 09:00-17:00", by="kim")
    assert not is_filed(world, f"{ROOM} 2060-01-09 09:00-10:00", by="kim")


def test_requests_sent_at_the_same_moment_share_it(office):
    world = office.start(metered())
    lines = [f"request {ROOM} {day} Jan 08:00-14:00 because tests" for day in range(12, 18)]
    with ThreadPoolExecutor(6) as pool:
        answers = [reply.text for reply in pool.map(world.person("lee").command, lines)]
    assert sum("is filed" in answer for answer in answers) == 2


def test_waiting_requests_cannot_all_be_approved(office):
    world = office.start(metered(approvals=1))
    for request in [world.ask("lee", f"{ROOM} {day} Jan 08:00-18:00") for day in (12, 13)]:
        world.approve(request)
    assert [world.level("lee", ROOM, local(f"2027-01-{day} 09:00")) for day in (12, 13)] == [GUEST, None]
    assert "Lapsed" in world.card(2).text


def narrow(world, request):
    world.say("lee", f"change {request}")
    assert world.submit("lee", {"Options": []}) == {}
    assert "replaced" in world.card(request).text


def extend_under_another_rule(world, request):
    world.say("lee", f"extend {request} for 1h")
    world.approve(request + 1)


def rename_the_rule(world, _):
    world.start(metered("Renamed") + rule("Beyond"))


@pytest.mark.parametrize("dodge", [narrow, extend_under_another_rule, rename_the_rule])
def test_time_goes_on_counting_and_the_next_rule_applies(office, dodge):
    world = office.start(metered() + rule("Beyond", remote=True))
    dodge(world, world.ask("lee", f"{ROOM} tomorrow 04:00-20:00 remote"))
    assert "· Beyond ·" in world.card(world.ask("lee", f"{OTHER} 14 Jan 09:00-10:00")).text


def test_only_what_was_not_used_is_given_back_and_a_retry_is_counted_again(office):
    world = office.start(metered())
    request = world.ask("lee", f"{ROOM} for 16h")
    world.run(hours=6)
    world.revoke(request)
    world.tedee.inject(Fault("refuse", "POST"))
    failed = world.ask("lee", f"{ROOM} 13 Jan 08:00-18:00")

    assert not is_filed(world, f"{OTHER} 14 Jan 08:00-19:00")
    assert is_filed(world, f"{OTHER} 14 Jan 08:00-18:00")
    world.click("lee", world.card(failed), "Retry")
    assert "its allowance is" in world.told("lee")


def test_the_same_hours_in_two_zones_count_as_the_time_that_they_are(office):
    office.tedee.add_door("Depot", "America/Los_Angeles")
    world = office.start(metered())
    assert not is_filed(world, f"{ROOM}, Depot 13 Jan 08:00-18:00")
    assert is_filed(world, f"{ROOM}, Depot 13 Jan 08:00-16:00")


def test_a_groups_access_counts_for_each_member_and_a_pin_for_its_host(office):
    office.tedee.add_door("Porch", keypad=True)
    world = office.start(metered(ways=["app", "pin"]))
    assert is_filed(world, f"{ROOM} for group Engineering Team 12 Jan 08:00-18:00")
    assert not is_filed(world, f"{ROOM} 13 Jan 08:00-18:00", by="kim")
    assert is_filed(world, f"{ROOM} 13 Jan 08:00-18:00", by="sam")
    assert not is_filed(world, f"{ROOM} for group Management Team 14 Jan 08:00-18:00")

    answers = [world.say("sol", f"pin Porch for {name} 08:00-18:00 because tests") for name in VISITS]
    assert ("is filed" in answers[0], "its allowance is" in answers[1]) == (True, True), answers


def test_joining_a_group_counts_under_a_rule_that_took_no_approval_for_it(office):
    makers = office.tedee.add_group("Makers")
    for door in (ROOM, OTHER):
        office.tedee.put_record(office.door(door), makers)
    world = office.start(metered(doors=[ROOM]) + rule("Others"))
    joined(world, "lee", "Makers 12 Jan 04:00-20:00")
    assert not is_filed(world, f"{ROOM} 13 Jan 08:00-09:00")


def test_a_membership_counts_for_the_hours_that_it_opens_at_all_of_its_doors(office):
    makers = office.tedee.add_group("Makers")
    for door, hour in ((ROOM, 10), (OTHER, 14)):
        office.tedee.put_record(office.door(door), makers, day_start=time(hour), day_end=time(hour + 2))
    world = office.start(metered())
    assert "its allowance is" in world.say("lee", "join Makers for 5d because tests")
    joined(world, "lee", "Makers for 3d")
    assert not is_filed(world, f"{ROOM} 15 Jan 08:00-13:00")
    assert is_filed(world, f"{ROOM} 15 Jan 08:00-12:00")


def test_access_must_first_open_within_the_rules_reach(office):
    world = office.start(rule(starts_within="14d", approvals=0))
    assert "is filed" in world.say("lee", f"request {ROOM} 25 Jan 10:00-12:00 because tests")
    for when in ("25 Jan 10:01-13:00", "from 24 Jan until 28 Feb fridays"):
        assert "it must start within 14 days" in world.say("lee", f"request {OTHER} {when} because tests")


@pytest.mark.parametrize(
    "written", ["16h per 7d", "16 hours a week", "16H / 1w", "16h in any 7 days", "16h every week"]
)
def test_an_allowance_can_be_written_as_it_is_said(written):
    assert parse_policy(rule(allowance=written)).rules[0].allowance == Allowance(16 * HOUR, 168 * HOUR)
