"""`revoke WHO all` also ends the bot's memberships, in an order in which nobody gains."""

from datetime import time

from bot.sandbox.tedee import Fault
from tests.gate.scenes import attempt
from tests.groups.scenes import ENGINEERING, joined, members
from tests.world import ADMIN, GUEST, email


def test_a_record_goes_only_after_the_group_that_it_hides(office):
    office.tedee.put_record(office.door("Lab"), email("lee"))
    world = office.start()
    joined(world, "lee", f"{ENGINEERING} permanently")
    world.tedee.stuck_members.add(email("lee"))
    shown = attempt(world, "ada", "revoke @lee all")
    assert "Afterwards: Lee Moreau has no access to Lab." in shown
    assert "Access through Everyone stays." in shown
    assert "still" not in shown
    world.start().run(minutes=11)
    assert (world.level("lee", "Lab"), world.level("lee", "Car park")) == (GUEST, None)
    assert world.dm("max", "Overdue: removing Lee Moreau (lee@example.com) from Lab")
    world.tedee.stuck_members.clear()
    world.run(minutes=31)
    assert (world.level("lee", "Lab"), members(world)) == (None, {"jo", "kim"})
    assert "has no access to Lab" in world.dm("ada", "Revoked: Lab").text


def in_two_groups(office, *doors):
    """At each door, the first group that is named wins, and opens for one hour only."""
    groups = {name: office.tedee.add_group(name) for name in ("Early", "Late")}
    for door, better, worse in doors:
        office.tedee.put_record(office.door(door), groups[better], level=ADMIN, day_start=time(4), day_end=time(5))
        office.tedee.put_record(office.door(door), groups[worse])
    world = office.start()
    for name in groups:
        joined(world, "lee", f"{name} permanently")
    return world


def test_a_group_that_hides_another_is_left_last(office):
    world = in_two_groups(office, ("Server room", "Early", "Late"))
    world.tedee.inject(Fault("refuse", "DELETE", world.group("Late"), times=2))
    world.revoke("@lee all")
    assert members(world, "Early") == {"lee"}
    world.run(minutes=2)
    assert members(world, "Early") == members(world, "Late") == set()


def test_groups_that_hide_each_other_both_go(office):
    world = in_two_groups(office, ("Server room", "Early", "Late"), ("Workshop", "Late", "Early"))
    world.revoke("@lee all")
    assert members(world, "Early") == members(world, "Late") == set()
