"""What looks like a change made in Tedee and is none."""

from datetime import time, timedelta

import pytest

from bot.sandbox.tedee import READINGS, Fault
from bot.store.work import Lane
from tests.world import GUEST, START


@pytest.fixture(autouse=True)
def no_alarm(office, events):
    yield
    office.sync()
    assert [one.summary for one in events("outside")] == []
    assert not any("outside the bot" in text for text in office.dms("ada"))


def test_first_sync_is_a_baseline_and_so_is_a_restart(world):
    world.start()
    assert world.dms("ada") == []


def test_new_door_and_its_groups_are_a_baseline(world):
    annex = world.tedee.add_door("Annex")
    world.tedee.put_record(annex, world.tedee.add_group("Tenants", ["lee@example.com"]))
    world.sync()
    assert "✓ Tenants" in world.say("lee", "why Annex")


def test_bots_own_writes(world):
    world.grant("jo", "Lab as admin for 1h")
    request = world.grant("lee", "Lab until 2027-02-01 mon-fri 09:00-17:00")
    world.sync()
    world.revoke(request)
    world.run(hours=2)
    assert len(world.writes()) == 4


def test_write_that_sync_sees_before_the_reconciler_knows_of_it(world, events):
    world.tedee.inject(Fault("lost_reply", "POST"))
    request = world.grant("lee", "Lab for 2h")
    assert "granted" not in world.card(request).text
    world.clock.advance(timedelta(minutes=5))
    [sync] = [worker for worker in world.bot.workers if worker.lane is Lane.SYNC]
    while sync.step():
        pass
    world.settle()
    assert "Lab: granted." in world.card(request).text
    assert len(world.writes()) == len(events("tedee.write")) == 1


@pytest.mark.parametrize("reading", ["default", "expired_vanishes"])
def test_record_that_merely_expired(office, reading):
    office.tedee.reading = READINGS[reading]
    office.tedee.put_record(office.door("Lab"), "sol@example.com", end=START + timedelta(hours=1))
    office.start().grant("lee", "Lab for 1h")
    office.jump(hours=2)
    office.tedee.remove_record(office.door("Lab"), "sol@example.com")


def test_same_terms_in_another_notation(world):
    world.grant("lee", "Lab until 2027-02-01 mon-fri 09:00-17:00")
    for reading in ("bare_hours", "timestamps_without_z", "timestamps_seven_decimals"):
        world.tedee.reading = READINGS[reading]
        world.sync()


def test_same_terms_said_another_way(world):
    world.tedee.put_record(world.door("Car park"), "lee@example.com", weekdays=127, start=START - timedelta(days=9))
    world.tedee.remove_record(world.door("Lab"), "jo@example.com")
    world.tedee.put_record(world.door("Lab"), "jo@example.com", weekdays=31, day_start=time(8), day_end=time(16))


def test_new_names_and_an_accepted_invitation(world):
    world.tedee.add_account("iris@example.com", "Iris Vale")
    world.tedee.add_account("Jo@Example.com", "Joana Silva")
    world.tedee.groups[world.group("Engineering Team")].members = {"Jo@Example.com", "KIM@example.com"}
    world.tedee.groups[world.group("Everyone")].name = "All staff"
    world.tedee.doors[world.door("Lab")].name = "Laboratory"


def test_members_of_a_group_that_holds_no_access(office):
    club = office.tedee.add_group("Chess club", ["lee@example.com"])
    office.start()
    office.tedee.groups[club].members = {"jo@example.com"}


@pytest.mark.parametrize(
    ("fault", "path"), [("server_error", "/access"), ("not_json", "/user-groups"), ("not_json", "/details")]
)
def test_failed_read(world, fault, path):
    world.tedee.inject(Fault(fault, path=path, times=999))
    for _ in range(3):
        world.sync()
    assert "✓ Development Team" in world.say("kim", "why Lab")
    world.tedee.clear_faults()


def test_member_list_that_breaks_off_after_a_page(office):
    everyone = office.tedee.groups[office.group("Everyone")]
    everyone.members |= {f"temp{number}@example.com" for number in range(150)}
    world = office.start()
    asked = []

    def fail_after_the_first_page(phase, call):
        if phase == "after" and everyone.id in call.path and not asked:
            asked.append(call)
            world.tedee.inject(Fault("server_error", path=everyone.id, times=3))

    world.tedee.on_call.append(fail_after_the_first_page)
    world.sync()
    assert "Everyone (group, 157 members)" in world.say("ada", "who Main entrance")


def test_door_on_which_the_account_lost_its_rights_gets_its_own_notice(office):
    annex = office.tedee.add_door("Annex", own_level=1)
    office.tedee.put_record(annex, "sol@example.com")
    world = office.start()
    request = world.grant("lee", "Annex for 8h")
    world.tedee.doors[annex].own_level = GUEST
    world.sync()
    world.sync()
    [notice] = world.dms("ada")
    assert notice.startswith("The bot can no longer manage Annex")
    world.tedee.doors[annex].own_level = 1
    world.sync()
    assert world.dms("ada")[-1] == "The bot can manage Annex again"
    assert "Annex: granted." in world.card(request).text


def test_rights_lost_in_the_middle_of_a_sync(office):
    annex = office.tedee.add_door("Annex", own_level=1)
    office.tedee.put_record(annex, "sol@example.com")
    world = office.start()

    def demote(phase, call):
        if f"/{annex}/access" in call.path:
            world.tedee.doors[annex].own_level = GUEST

    world.tedee.on_call.append(demote)
    world.sync()
    assert world.dm("ada", "The bot can no longer manage Annex")
