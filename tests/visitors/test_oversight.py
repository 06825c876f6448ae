"""PINs and links in lists and reviews, changes made in Tedee, and hosts who leave."""

import csv
from dataclasses import replace

import pytest
from click.testing import CliRunner

from bot.cli import main
from bot.sandbox.tedee import BASIC_SCOPES, Fault
from tests.visitors.scenes import ENTRANCE, ask, both_ways, grant, held, opens, outside_changes, path, secrets


def make_permanent(world, way):
    [made] = held(world, way)
    if way == "pin":
        world.tedee.put_pin(world.door(ENTRANCE), replace(made, end=None))
    else:
        world.tedee.links[made.id] = replace(made, end=None)
    world.sync()


def test_those_made_in_tedee_are_listed_reviewed_and_revoked_beside_the_bots(office):
    entrance, lab = office.door(ENTRANCE), office.door("Lab")
    office.tedee.add_pin(entrance, "Cleaner 70912", "70912")
    link = office.tedee.add_link("Couriers", [entrance, lab])
    world = office.start()
    grant(world, "pin", by="max")
    assert not outside_changes(world)

    listed = world.say("ada", "who Main entrance")
    assert "Cleaner … (PIN)\nPIN, always. Set up in Tedee." in listed
    assert "Couriers (link)\nLink, always. Set up in Tedee." in listed
    assert "Request 1, asked for by Max Weber: “interview”" in listed
    assert "Anna Lis" in world.say("ada", "history Main entrance")
    for line in ("revoke Anna", "why Anna Main entrance"):
        assert "/access who DOOR" in world.say("ada", line)
    report = CliRunner().invoke(main, ["report"], env=world.environment(), catch_exceptions=False).stdout
    rows = {(row["person"], row["door"], row["path"], row["email"]) for row in csv.DictReader(report.splitlines())}
    assert {
        ("Anna Lis", ENTRANCE, "PIN", ""),
        ("Cleaner …", ENTRANCE, "PIN", ""),
        ("Couriers", "Lab", "link", ""),
    } < rows

    assert "This is your own access" in world.say("max", "review Main entrance").partition("Anna Lis")[2][:300]
    for name in ("Cleaner", "Couriers"):
        world.click("ada", world.dm("ada", "Review 1"), "Revoke", near=name)
        world.submit("ada")
    assert [opens(world, "70912"), opens(world, link.url), opens(world, link.url, "Lab")] == [False, False, True]
    assert "2 revoked" in world.dm("ada", "Review 1").text


@both_ways
def test_a_change_made_in_tedee_wins_until_it_is_undone(world, way):
    request = grant(world, way)
    [secret], [approved] = secrets(world), held(world, way)
    make_permanent(world, way)
    assert "ended in Tedee" in world.card(request).text
    world.click("ada", world.dm("ada", "was changed in Tedee"), "Undo")
    assert held(world, way)[0].end == approved.end
    assert opens(world, secret)


@both_ways
def test_one_added_in_tedee_can_be_undone_but_one_removed_there_cannot(office, way):
    door = office.door(ENTRANCE)
    add = (
        (lambda name, pin: office.tedee.add_pin(door, name, pin))
        if way == "pin"
        else (lambda name, _: office.tedee.add_link(name, [door]))
    )
    old = add("Old", "70912")
    world = office.start()
    world.tedee.remove_pin(door, old.id) if way == "pin" else world.tedee.links.pop(old.id)
    add("New", "81023")
    world.sync()
    digest = world.dm("ada", "2 changes were made in Tedee")
    world.click("ada", digest, "Undo", near="Old")
    assert "cannot put that one back" in world.told("ada")
    world.click("ada", digest, "Undo", near="New")
    assert not held(world, way)


def test_a_pin_that_is_renamed_and_retimed_is_known_by_its_digits(world):
    request = grant(world, "pin")
    world.tedee.put_pin(world.door(ENTRANCE), replace(held(world, "pin")[0], alias="Guests", end=None))
    world.sync()
    assert "Anna Lis (PIN) was changed in Tedee" in outside_changes(world)[0]
    world.revoke(request)
    assert not held(world, "pin")


def test_the_host_and_the_admins_hear_of_digits_that_were_changed_in_tedee(world):
    request = grant(world, "pin")
    world.tedee.put_pin(world.door(ENTRANCE), replace(held(world, "pin")[0], code="90817"))
    world.sync()
    assert len(secrets(world)) == 1
    world.click("jo", world.dm("jo", "digits"), "Show PIN")
    assert "no longer work" in world.dm("jo", "digits").text
    assert f"/access revoke {request}" in world.dm("ada", "digits").text
    history = world.say("ada", "history Main entrance")
    assert "The digits of the PIN for Anna Lis at Main entrance were changed in Tedee" in history
    assert ("90817" in history + "".join(world.dms("ada")), secrets(world)[1]) == (False, "90817")


def test_a_new_key_does_not_pass_for_a_change_of_digits(world):
    grant(world, "pin")
    world.tedee.personal_key = "another-key"
    world.start(TEDEE_PERSONAL_KEY="another-key").click("jo", world.dm("jo", "Granted"), "Show PIN")
    first, again = secrets(world)
    assert (first, "digits" in "".join(world.dms("jo") + world.dms("ada"))) == (again, False)


def test_a_pin_that_loses_its_tag_is_still_revoked(world):
    request = grant(world, "pin")
    world.tedee.put_pin(world.door(ENTRANCE), replace(held(world, "pin")[0], alias="Anna"))
    world.sync()
    world.revoke(request)
    assert not held(world, "pin")
    assert not outside_changes(world)


@both_ways
@pytest.mark.parametrize("how", ["deactivated", "offboarded"])
def test_a_leavers_secrets_go_even_if_they_were_changed_in_tedee(world, way, how):
    grant(world, way, name="Bo Ek")
    make_permanent(world, way)
    grant(world, way)
    waiting, kims = ask(world, way, name="Cy"), grant(world, way, by="kim")
    if how == "deactivated":
        world.slack.deactivate("U0JO")
    else:
        world.say("ada", "offboard @Jo")
        assert world.submit("ada") == {}
        assert (
            f"Main entrance for Bo Ek ({way.replace('pin', 'PIN')}): ended"
            in world.dm("ada", "Offboarded: Jo Silva\n").text
        )
    world.settle()
    assert [opens(world, one) for one in (*secrets(world), *secrets(world, "kim"))] == [False, False, True]
    assert "Cancelled" in world.card(waiting).text
    assert "granted" in world.card(kims).text


@both_ways
def test_a_restored_backup_does_not_bring_a_revoked_secret_back(world, way):
    revoked, kept = grant(world, way), grant(world, way, name="Bo Ek")
    backup = world.folder / "backup.db"
    world.bot.office.store.back_up(backup, world.clock())
    world.revoke(revoked)
    world.start(ACCESS_DB=str(backup)).sync()
    assert [opens(world, one) for one in secrets(world)] == [False, True]
    assert ("on hold" in world.card(revoked).text, "granted" in world.card(kept).text) == (True, True)


def test_undo_brings_no_secret_back_to_a_host_who_was_offboarded(world):
    grant(world, "link")
    world.tedee.links.clear()
    world.sync()
    world.say("ada", "offboard @Jo")
    world.submit("ada")
    world.click("ada", world.dm("ada", "was removed in Tedee"), "Undo")
    assert "has been revoked or cut back since" in world.told("ada")
    assert not held(world, "link")


def test_undo_brings_back_no_app_visitor_of_a_host_who_was_offboarded(world):
    world.grant("jo", "Lab for ana@example.org today")
    world.tedee.remove_record(world.door("Lab"), "ana@example.org")
    world.sync()
    world.say("ada", "offboard @Jo")
    world.submit("ada")
    world.click("ada", world.dm("ada", "was removed in Tedee"), "Undo")
    assert "has been revoked or cut back since" in world.told("ada")
    assert not world.record("ana@example.org", "Lab")


@both_ways
@pytest.mark.parametrize("by", ["jo", "ada"])
def test_its_number_revokes_a_secret_that_was_changed_in_tedee(world, way, by):
    request = grant(world, way)
    make_permanent(world, way)
    assert world.say("lee", f"revoke {request}")
    world.revoke(request, by=by)
    assert not held(world, way)
    assert "no longer opens Main entrance" in world.dm(by, "Revoked").text


def test_the_report_says_where_links_cannot_be_read(office):
    office.tedee.scopes = set(BASIC_SCOPES)
    report = CliRunner().invoke(main, ["report"], env=office.start().environment(), catch_exceptions=False).stdout
    rows = [row for row in csv.DictReader(report.splitlines()) if row["door"] == "Lab"]
    assert all("Links are not listed" in row["notes"] for row in rows)
    assert rows


@both_ways
def test_lists_say_so_for_as_long_as_pins_or_links_cannot_be_read(office, way):
    office.tedee.inject(Fault("server_error", "GET", path(way), times=1000))
    world, note = office.start(), f"{'PINs' if way == 'pin' else 'links'} could not be read"
    world.sync()
    report = CliRunner().invoke(main, ["report"], env=world.environment(), catch_exceptions=False).stdout
    answers = [report, world.say("ada", "who Main entrance"), world.say("ada", "review Main entrance")]
    assert [note in one for one in answers] == [True, True, True]
    world.tedee.clear_faults()
    world.sync()
    assert note not in world.say("ada", "who Main entrance")


def test_a_lock_that_has_lost_its_bridge_is_noted_only_if_it_has_pins(world):
    grant(world, "pin")
    for name in (ENTRANCE, "Workshop"):
        world.tedee.doors[world.door(name)].bridge = False
    world.sync()
    noted = ["PINs could not be read" in world.say("ada", f"who {name}") for name in (ENTRANCE, "Workshop")]
    assert noted == [True, False]


def test_an_offline_lock_is_noted_beside_a_key_that_may_not_read_links(office):
    office.tedee.scopes = set(BASIC_SCOPES)
    office.tedee.go_offline(office.door(ENTRANCE))
    listed = office.start().say("ada", "who Main entrance")
    assert ("Links are not listed" in listed, "The lock is offline" in listed) == (True, True)


@pytest.mark.parametrize("how", ["revoke 1", "offboard @Jo"])
def test_a_link_also_goes_from_a_door_that_it_was_given_in_tedee(world, how):
    grant(world, "link")
    [made] = held(world, "link")
    world.tedee.links[made.id] = replace(made, doors=(*made.doors, world.door("Lab")))
    world.sync()
    world.say("ada", how)
    assert world.submit("ada") == {}
    assert not held(world, "link")


@both_ways
def test_a_secret_is_not_said_to_have_a_level(world, way):
    request = grant(world, way)
    world.click("ada", world.card(request), "Details")
    details = world.person("ada").modal.text
    world.say("jo", f"extend {request} for 1h")
    assert "Guest" not in details + world.card(request + 1).text
