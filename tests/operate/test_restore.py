"""A restored database never brings back access that was revoked since."""

import shutil

import pytest

from tests.world import ADMIN, GUEST, local


@pytest.fixture
def back_up(run):
    return lambda: run("backup", "backup.db")


def restore(world, **options):
    world.stop_bot()
    shutil.copy("backup.db", world.db)
    world.start(**options)


def said_to_admins(world):
    return "\n".join(world.dms("ada"))


def test_a_grant_that_tedee_still_holds_carries_on_to_its_end(world, back_up):
    request = world.grant("lee", "Car park as admin for 2h")
    back_up()
    writes = world.writes()
    restore(world)
    assert (world.level("lee", "Car park"), world.writes()) == (ADMIN, writes)
    assert world.bot.office.store.grants.of_request(request)[0].state == "granted"
    world.run(hours=3)
    assert world.level("lee", "Car park") == GUEST


def test_a_revoked_grant_waits_for_an_admin_who_can_restore_it(world, back_up):
    request = world.grant("pat", "Lab for 8h")
    back_up()
    world.revoke(request)
    restore(world)
    world.start().run(hours=1)
    assert world.level("pat", "Lab") is None
    assert "removed in Tedee" not in said_to_admins(world)
    world.click("pat", world.card(request), "Restore")
    assert world.level("pat", "Lab") is None
    world.click("ada", world.dm("ada", "Held: Lab for Pat"), "Restore")
    assert world.level("pat", "Lab") == GUEST


def test_a_revoked_grant_that_had_not_started_is_never_written(world, back_up):
    request = world.grant("kim", "Workshop as admin tomorrow")
    back_up()
    world.revoke(request)
    restore(world)
    world.run(days=1)
    assert (world.level("kim", "Workshop"), world.writes()) == (GUEST, [])


def test_a_grant_that_was_on_its_way_to_tedee_is_not_written_again(world, back_up):
    request = world.ask("pat", "Lab for 8h")
    world.person("ada").click(world.card(request), "Approve")
    back_up()
    world.settle()
    world.revoke(request)
    restore(world)
    assert world.level("pat", "Lab") is None


def test_news_that_was_still_unsent_is_not_told_after_it_stopped_being_true(world, back_up):
    request = world.ask("pat", "Lab for 8h")
    world.slack.down = True
    world.approve(request)
    back_up()
    world.slack.down = False
    world.jump(minutes=1)
    world.revoke(request)
    told = world.dms("pat")
    restore(world)
    assert world.dms("pat") == told


def test_a_prior_record_that_was_revoked_while_set_aside_is_not_put_back(world, back_up):
    world.grant("lee", "Car park as admin for 2h")
    back_up()
    world.revoke("lee@example.com Car park")
    restore(world)
    world.run(hours=3)
    assert world.record("lee", "Car park") is None
    world.dm("ada", "Not put back after the restore: Lee")


def test_nor_is_it_when_the_same_access_was_granted_afresh(world, back_up):
    first = world.grant("lee", "Car park as admin until 2027-01-12")
    back_up()
    world.revoke("lee@example.com Car park")
    assert world.grant("lee", "Car park as admin until 2027-01-12") != first
    restore(world)
    assert world.level("lee", "Car park") == ADMIN
    world.run(days=2)
    assert world.level("lee", "Car park") is None


def test_a_prior_record_that_is_already_back_is_left_in_peace(world, back_up):
    request = world.grant("lee", "Car park as admin for 2h")
    back_up()
    world.revoke(request)
    restore(world)
    world.run(hours=3)
    assert world.level("lee", "Car park") == GUEST
    assert "in Tedee from" not in said_to_admins(world)
    assert "Not put back" not in said_to_admins(world)


def test_a_later_grant_is_not_vouched_for_by_merely_ending_the_record(world, back_up):
    world.grant("pat", "Lab until 2027-01-20")
    long = world.grant("pat", "Lab as admin from 2027-01-12 to 2027-01-19")
    back_up()
    world.revoke(long)
    world.grant("pat", "Lab as admin from 2027-01-12 to 2027-01-12")
    restore(world)
    world.run(local("2027-01-14 10:00"))
    assert world.level("pat", "Lab") == GUEST


def test_nothing_is_written_while_tedee_cannot_be_read(world, back_up):
    request = world.grant("pat", "Lab for 8h")
    back_up()
    world.revoke(request)
    world.tedee.down = True
    restore(world)
    world.click("ada", world.card(request), "Restore")
    assert "still comparing" in world.told("ada")
    world.tedee.down = False
    world.start().run(minutes=10)
    assert world.level("pat", "Lab") is None


def test_a_request_that_was_waiting_cannot_be_approved_a_second_time(world, back_up):
    request = world.ask("pat", "Lab for 8h")
    back_up()
    world.approve(request)
    world.revoke(request)
    restore(world)
    world.person("max").forge_click("approve", str(request))
    world.settle()
    assert world.level("pat", "Lab") is None
    world.dm("pat", "may have been decided since")


def test_a_card_from_after_the_backup_never_finds_a_new_request(world, back_up):
    back_up()
    latest = world.ask("pat", "Workshop for 2h")
    for _ in range(2):  # The second restore must also stay clear of what followed the first.
        stale = world.card(latest)
        world.jump(seconds=20)
        restore(world)
        latest = world.ask("lee", "Server room for 2h")
        world.click("ada", stale, "Approve")
        assert world.writes() == []
        assert "There is no request" in world.told("ada")


def test_a_held_grant_cannot_be_extended(world, back_up):
    request = world.grant("pat", "Lab for 2h")
    back_up()
    world.revoke(request)
    restore(world)
    assert "is not in force" in world.say("pat", f"extend {request} for 2h")
