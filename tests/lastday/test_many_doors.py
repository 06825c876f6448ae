"""Doors that someone's groups open alike are worked out once. Nothing of their own may get lost among them."""

from dataclasses import replace
from datetime import time

import pytest

from bot.access.people import Principal
from bot.workflow.likeness import alike_doors
from bot.workflow.paths import load_alike_place, load_place
from bot.workflow.who import holder_of
from tests.gate.scenes import attempt
from tests.groups.scenes import ENGINEERING, joined, put_in
from tests.visitors.scenes import opens, secrets
from tests.world import ADMIN, email

ROOMS = [f"Room {letter}" for letter in "ABCDEFGH"]
POLICY = """
[[rule]]
name = "Room H"
doors = ["Room H"]
approvers = ["U0SOL"]
ways = ["app", "pin"]

[[rule]]
name = "The rest"
approvers = ["U0ADA"]
levels = ["guest", "admin"]
recipients = ["self", "group"]
ways = ["app", "pin"]
"""


@pytest.fixture
def world(office):
    for name in ROOMS:
        door = office.tedee.add_door(name, keypad=name == "Room G")
        office.tedee.put_record(door, office.group("Everyone"), day_start=time(6), day_end=time(12))
    return office.start(POLICY)


def without_ids(place):
    groups = (replace(one, record=one.record and replace(one.record, id="")) for one in place.access.groups)
    return replace(place, access=replace(place.access, groups=tuple(groups)))


def test_each_place_that_is_shared_equals_the_one_that_is_read_alone(world):
    world.tedee.put_record(world.door("Room A"), email("lee"))
    world.tedee.put_record(world.door("Room B"), world.group(ENGINEERING), level=ADMIN)
    world.tedee.put_record(world.door("Lab"), world.group("Everyone"), day_start=time(6), day_end=time(12))
    world.sync()
    joined(world, "lee", f"{ENGINEERING} for 2d")
    world.grant("lee", "Room C tomorrow 20:00-22:00")
    world.revoke(str(world.grant("lee", "Room D as admin for 2h")))
    world.grant("jo", f"Room E for group {ENGINEERING} tomorrow 20:00-22:00")
    store, doors = world.bot.office.store, world.bot.office.catalog.present
    holder = holder_of(store, Principal(email("lee")))

    sets = alike_doors(store, holder, doors)

    assert ["Room F", "Room G", "Room H"] in ([door.name for door in alike] for alike in sets)
    shared = {one.door: one for alike in sets for one in load_alike_place(store, alike, holder).spread()}
    assert [without_ids(shared[door]) for door in doors] == [
        without_ids(load_place(store, one, holder)) for one in doors
    ]


def test_an_offboarding_names_alike_doors_together_and_reports_on_each(world):
    shown = attempt(world, "ada", "offboard @lee")
    assert f"{', '.join(ROOMS[:-1])} and Room H: Guest, daily 07:00–13:00" in shown
    world.run(minutes=2)
    report = world.dm("ada", "Offboarded: Lee Moreau").text
    assert all(f"✓ {room}: can no longer get in." in report for room in ROOMS)


def test_revoking_everywhere_finds_a_pin_at_one_of_many_alike_doors(world):
    assert "is filed" in world.say("lee", "pin Room G for 2h because my phone is flat")
    world.approve(1)
    [pin] = secrets(world, "lee")
    assert opens(world, pin, "Room G")
    world.revoke("@lee all")
    assert not opens(world, pin, "Room G")


def test_an_approver_of_one_of_them_is_told_of_the_group_at_their_door(world):
    assert "Everyone" in attempt(world, "sol", "revoke @lee all")


def test_forms_name_doors_in_order_however_they_were_folded(world):
    world.tedee.put_record(world.door("Room C"), world.group("Everyone"), level=ADMIN)
    put_in(world, "lee@example.org", "Everyone")
    world.sync()
    world.say("ada", "address @lee lee@example.org")
    assert sorted(ROOMS, key=world.person("ada").modal.text.index) == ROOMS
    world.person("ada").close_modal()
    world.say("ada", "leave Everyone for @lee")
    assert f"{', '.join(ROOMS[:-1])} and Room H: no access." in world.person("ada").modal.text
