"""Over random records, groups and grants, why agrees with the simulated door: now, ahead, and looking back."""

import random
from datetime import time, timedelta

import pytest

from bot.access.people import Principal
from bot.language.why import answer
from bot.sandbox.tedee.record import NO_LEVEL
from bot.workflow.screens.why import question
from bot.workflow.who import holder_of
from tests.world import START, email

PEOPLE = ("jo", "kim", "lee", "sam")
GROUPS = ("Alpha", "beta", "Gamma")
LEVELS = ("Guest", "Admin")
DOORS = {"East": "Europe/Warsaw", "West": "America/Los_Angeles"}
SPAN = 72


def pytest_generate_tests(metafunc):
    soak = metafunc.config.getoption("soak")
    metafunc.parametrize("seed", random.sample(range(10**9), 200) if soak else range(3))


def hour(number):
    return START + timedelta(hours=number)


def random_terms(rng):
    terms = {"level": rng.choice((0, 0, 1, 1, NO_LEVEL)), "remote": rng.random() < 0.2}
    start, end = sorted(rng.sample(range(-24, SPAN), 2))
    if rng.random() < 0.25:
        terms["start"] = hour(start)
    if rng.random() < 0.4:
        terms["end"] = hour(end)
    if rng.random() < 0.4:
        terms["day_start"], terms["day_end"] = map(time, rng.sample(range(24), 2))
    if rng.random() < 0.3:
        terms["weekdays"] = rng.randrange(1, 128)
    return terms


def random_request(rng, door, who):
    first = rng.randrange(11, 14)
    last = rng.randrange(first, 14)
    opens, closes = sorted(rng.sample(range(24), 2))
    when = f"from 2027-01-{first} {opens:02}:00 to 2027-01-{last} {closes:02}:00"
    if rng.random() < 0.4:
        when += " {:02}:00-{:02}:00".format(*rng.sample(range(24), 2))
    return f"request {door} as {rng.choice(LEVELS)} for {who} {when} because tests"


@pytest.fixture
def rng(seed):
    return random.Random(seed)


@pytest.fixture
def world(office, rng):
    tedee = office.tedee
    for door in list(tedee.doors):
        tedee.remove_door(door)
    groups = [tedee.add_group(name, map(email, rng.sample(PEOPLE, 3))) for name in GROUPS]
    for name, zone in DOORS.items():
        door = tedee.add_door(name, zone)
        for who in (*rng.sample(groups, 2), *map(email, rng.sample(PEOPLE, 2))):
            tedee.put_record(door, who, **random_terms(rng))
    office.start(
        '[[rule]]\nname = "Any"\nlevels = ["guest", "admin"]\nrecipients = ["colleague", "group"]\napprovals = 0'
    )
    holders = {email(name): email(name) for name in PEOPLE}
    holders |= {f"group {name}": group for name, group in zip(GROUPS, groups, strict=True)}
    for _ in range(8):
        door, who = rng.choice(list(DOORS)), rng.choice(list(holders))
        office.say("ada", random_request(rng, door, who))
    return office


def ask(world, name, door, at=None):
    office = world.bot.office
    holder = holder_of(office.store, Principal.person(email(name)))
    return answer(question(office.store, holder, office.door(world.door(door)), office.now(), at))


def level(said):
    return LEVELS.index(said.level) if said.opens else None


def test_why_agrees_with_the_door(world, rng):
    pairs = [(name, door) for name in PEOPLE for door in DOORS]
    instants = sorted(hour(number) + timedelta(minutes=rng.choice((0, 30))) for number in rng.sample(range(1, SPAN), 8))
    foreseen = {(pair, at): ask(world, *pair, at) for pair in pairs for at in instants}
    changes = {pair: ask(world, *pair).next_change or hour(SPAN) for pair in pairs}

    def entry(name, door):
        found = world.tedee.entry(world.door(door), email(name))
        return found and (found.level, found.remote)

    at_first, seen = {pair: entry(*pair) for pair in pairs}, {}
    for at in sorted({*instants, *(change for change in changes.values() if change < hour(SPAN))}):
        world.run(at)
        for pair in pairs:
            seen[pair, at] = world.level(*pair)
            assert level(ask(world, *pair)) == seen[pair, at], (pair, at)
            if at <= changes[pair]:
                assert (entry(*pair) == at_first[pair]) == (at < changes[pair]), (pair, at, changes[pair])
    assert {key: level(said) for key, said in foreseen.items()} == {key: seen[key] for key in foreseen}
    world.sync()
    assert {(pair, at): level(ask(world, *pair, at)) for pair, at in seen} == seen
