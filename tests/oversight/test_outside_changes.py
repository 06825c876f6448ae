"""Changes made in Tedee: one digest a sync, with Keep and Undo."""

from datetime import timedelta

from tests.world import ADMIN, GUEST, START

DIGEST = "made in Tedee, outside the bot"


def remove(world, name, door):
    world.tedee.remove_record(world.door(door), f"{name}@example.com")
    world.sync()
    return world.person("ada").dms[-1]


def test_one_sync_gives_each_admin_one_digest_in_plain_words(world):
    world.tedee.put_record(world.door("Lab"), "lee@example.com", remote=True)
    world.tedee.put_record(world.door("Server room"), "sol@example.com")
    world.tedee.remove_record(world.door("Workshop"), world.group("Engineering Team"))
    world.tedee.groups[world.group("Development Team")].members = {"sol@example.com"}
    world.sync()
    world.sync()
    [digest] = world.person("ada").dms
    assert [line for line in digest.text.splitlines() if line not in ("Members", "Keep", "Undo")][:5] == [
        "4 changes were made in Tedee, outside the bot",
        "Development Team, which has access to Lab: Sol Rivera (sol@example.com) joined; "
        "Kim Tanaka (kim@example.com) left.",
        "Lab: Lee Moreau (lee@example.com) was added in Tedee as Guest with remote unlock, always.",
        "Server room: Sol Rivera (sol@example.com) was changed in Tedee from “Admin, always” to “Guest, always”.",
        "Workshop: the group Engineering Team was removed in Tedee. It was Guest, always.",
    ]
    assert digest.buttons == ["Members", *["Keep", "Undo"] * 3]
    assert world.dms("max") == [digest.text]
    assert world.dms("lee") == world.channel == world.writes() == []


def test_digest_of_members_alone_offers_no_undo(world):
    world.tedee.groups[world.group("Everyone")].members.add("pat@example.com")
    world.sync()
    [digest] = world.dms("ada")
    assert "undo" not in digest.lower()
    assert "Members shows a group, and lets an admin take someone out of it." in digest


def test_long_digest_is_paged(world):
    for number in range(40):
        world.tedee.put_record(world.door("Lab"), f"guest{number:02}@example.org")
    world.sync()
    world.click("ada", world.dm("ada", DIGEST), "Next")
    page = world.person("ada").ephemerals[-1]
    assert "16–30 of 40 ·" in page.text
    world.click("ada", page, "Undo", near="guest20@")
    assert world.record("guest20@example.org", "Lab") is None


def test_keep_answers_for_every_admin(world, events):
    world.click("ada", remove(world, "lee", "Car park"), "Keep")
    assert "Kept by Ada Nowak." in world.dm("max", DIGEST).text
    assert world.dm("max", DIGEST).buttons == world.writes() == []
    world.person("max").forge_click("undo_change", "1")
    assert world.told("max") == "That has already been answered. Kept by Ada Nowak."
    assert [(one.kind, one.actor) for one in events("outside")] == [("outside.record", None), ("outside.kept", "U0ADA")]


def test_undo_reverses_an_addition_an_edit_and_a_removal_without_a_new_alarm(world):
    lab, original = world.door("Lab"), world.record("jo", "Lab")
    world.tedee.put_record(lab, "lee@example.com")
    world.tedee.put_record(lab, "jo@example.com", level=ADMIN)
    world.tedee.remove_record(world.door("Workshop"), world.group("Engineering Team"))
    world.sync()
    for row in ("Lee Moreau", "Jo Silva", "Engineering Team"):
        world.click("ada", world.dm("ada", DIGEST), "Undo", near=row)
    world.sync()
    assert world.record("lee", "Lab") is None
    assert world.record("jo", "Lab") == original
    assert world.level("kim", "Workshop") == GUEST
    [digest] = world.dms("max")
    assert digest.count("Undone by Ada Nowak.") == 3


def test_undone_is_said_only_once_tedee_confirms(world):
    digest = remove(world, "lee", "Car park")
    world.tedee.down = True
    world.click("ada", digest, "Undo")
    assert "Ada Nowak is undoing this. Tedee has not confirmed yet." in digest.text
    world.tedee.down = False
    world.run(minutes=1)
    assert "Undone by Ada Nowak." in digest.text
    assert world.level("lee", "Car park") == GUEST


def test_removing_the_bots_record_ends_the_grant_until_an_admin_undoes_it(world):
    request = world.grant("lee", "Lab for 2h")
    digest = remove(world, "lee", "Lab")
    world.sync()
    assert f"That ended request {request}." in digest.text
    assert "a change made there wins" in world.dm("lee", "Ended: Lab").text
    assert world.level("lee", "Lab") is None
    world.click("ada", digest, "Undo")
    assert world.record("lee", "Lab").end == START + timedelta(hours=2)
    assert "Lab: granted." in world.card(request).text


def test_undo_is_refused_once_the_access_would_have_ended(world):
    world.grant("lee", "Lab for 2h")
    digest = remove(world, "lee", "Lab")
    world.jump(hours=3)
    told = world.dms("lee")
    world.click("ada", digest, "Undo")
    assert world.told("ada") == "That access would have ended by now anyway, so there is nothing to put back."
    assert world.dms("lee") == told


def test_undo_is_refused_after_a_later_change(world):
    digest = remove(world, "lee", "Car park")
    world.tedee.put_record(world.door("Car park"), "lee@example.com", level=ADMIN)
    world.sync()
    world.click("ada", digest, "Undo")
    assert "has changed again since" in world.told("ada")
    assert world.writes() == []


def test_change_that_sync_has_not_seen_yet_wins_over_an_undo_and_its_grants(world):
    request = world.grant("lee", "Lab as admin for 2h")
    digest = remove(world, "lee", "Lab")
    newer = world.tedee.put_record(world.door("Lab"), "lee@example.com", weekdays=1)
    world.click("ada", digest, "Undo")
    world.sync()
    assert world.record("lee", "Lab") == newer
    assert "tried to undo this, but it could not be done." in digest.text
    assert "Lab: ended in Tedee." in world.card(request).text


def test_undo_gives_nothing_back_to_a_leaver(world):
    digest = remove(world, "lee", "Car park")
    world.slack.deactivate("U0LEE")
    world.click("ada", digest, "Undo")
    assert "deactivated" in world.told("ada")
    assert world.writes() == []


def test_undo_gives_no_grant_back_to_an_address_that_was_given_up(world):
    world.grant("lee", "Lab for 2h")
    digest = remove(world, "lee", "Lab")
    world.slack.change_email("U0LEE", "lee.m@example.com")
    world.click("ada", digest, "Undo")
    assert "lee@example.com is no longer their address" in world.told("ada")
    assert world.record("lee", "Lab") is None


def test_undo_leaves_a_new_owner_alone(world):
    world.tedee.doors[world.door("Lab")].own_level = ADMIN
    world.sync()
    world.click("ada", world.dm("ada", DIGEST), "Undo", near="Landlord")
    assert "can only be changed in Tedee" in world.told("ada")
    assert world.writes() == []


def test_undo_is_refused_on_a_door_that_is_gone(world):
    digest = remove(world, "lee", "Car park")
    world.tedee.remove_door(world.door("Car park"))
    world.sync()
    world.click("ada", digest, "Undo")
    assert "Car park is no longer in the bot's Tedee account." in world.told("ada")


def test_only_another_admin_answers_for_an_admins_own_record(world):
    remove(world, "max", "Server room")
    world.click("max", world.dm("max", DIGEST), "Undo")
    assert "your own access" in world.told("max")
    world.person("lee").forge_click("undo_change", "1")
    assert world.told("lee") == "Only an admin can do that."
    assert world.writes() == []


def test_a_late_undo_does_not_put_back_a_record_that_only_repeats_what_a_group_gives(office):
    office.tedee.put_record(office.door("Workshop"), "kim@example.com")
    world = office.start()
    world.tedee.remove_record(world.door("Workshop"), "kim@example.com")
    world.sync()
    world.jump(days=30)
    world.click("ada", world.dm("ada", "Kim Tanaka"), "Undo")
    assert world.record("kim", "Workshop") is None
