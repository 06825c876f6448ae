"""One bad door or record blocks no other."""

from bot.sandbox.tedee import Fault
from tests.world import GUEST, email

BAD, GOOD = "Workshop", "Server room"


def calls_to(world, door):
    return [call for call in world.tedee.calls if f"/{world.door(door)}/" in call.path]


def test_door_that_does_not_answer_holds_up_no_other_and_wastes_few_calls(office, crowd):
    visitors = crowd(BAD, 12)
    office.tedee.inject(Fault("server_error", path=f"/{office.door(BAD)}/", times=10_000))
    office.tedee.calls.clear()
    office.settle()
    office.ask("kim", f"{GOOD} for 2h")
    assert office.level("kim", GOOD) == GUEST
    office.run(minutes=4)
    assert len(calls_to(office, BAD)) <= 10
    assert "The bot keeps trying." in office.card(12).text

    office.tedee.clear_faults()
    office.run(minutes=6)
    assert all(office.record(visitor, BAD) for visitor in visitors)


def test_door_that_takes_no_writes_holds_up_no_other_and_wastes_few_calls(office, crowd):
    visitors = crowd(BAD, 12)
    office.tedee.inject(Fault("server_error", "POST", f"/{office.door(BAD)}/", times=10_000))
    office.settle()
    office.ask("kim", f"{GOOD} for 2h")
    assert office.level("kim", GOOD) == GUEST
    office.run(minutes=4)
    assert len(calls_to(office, BAD)) <= 3 * 12

    office.tedee.clear_faults()
    office.run(minutes=6)
    assert all(office.record(visitor, BAD) for visitor in visitors)


def test_record_that_cannot_be_removed_holds_up_no_other_on_its_door(world):
    stuck, other = world.grant("kim", f"{GOOD} for 2h"), world.grant("lee", f"{GOOD} for 2h")
    world.tedee.inject(Fault("server_error", "DELETE", world.record("kim", GOOD).id, times=10_000))
    world.revoke(stuck)
    world.run(minutes=1)
    world.revoke(other)
    world.grant("jo", f"{GOOD} for 2h")
    assert [world.level(name, GOOD) for name in ("kim", "lee", "jo")] == [GUEST, None, GUEST]


def test_record_that_cannot_be_read_is_left_alone_and_holds_up_no_other(world):
    odd = world.tedee.put_record(world.door(GOOD), email("max"), weekdays=999)
    world.grant("kim", f"{GOOD} for 2h")
    world.sync()
    assert world.level("kim", GOOD) == GUEST
    assert world.record("max", GOOD) == odd
    assert world.dms("ada") == []


def test_groups_that_cannot_be_listed_do_not_stop_the_doors_being_read(office):
    office.tedee.inject(Fault("refuse", "GET", "/organization", times=10_000))
    office.start()
    assert "You can open Car park right now" in office.say("lee", "why Car park")
