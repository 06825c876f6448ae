"""The bot takes over from the format-1 release in mid-flight. Every card here was posted by that release."""

import json
from contextlib import closing

import pytest

from bot.access.causes import Because
from bot.access.messages import Topic
from bot.store.store import Store
from bot.workflow.outbox import redraw
from tests.upgrade.mid_flight import FOLDER, STORIES, load, put_back, query
from tests.world import ADMIN, GUEST, local


@pytest.fixture
def resume(office):
    office.tedee.add_account("pat@example.com", "Pat Novak")
    return lambda story: put_back(office, story).start()


def redraw_cards(world):
    for (request,) in query(world.db, "select id from requests"):
        redraw(world.bot.office, Topic.REQUEST, request)
    world.settle()


def retry(world, name, request):
    world.person(name).forge_click("retry", str(request))
    world.settle()


@pytest.mark.parametrize("story", STORIES)
def test_every_document_is_read_and_the_audit_log_keeps_its_bytes(story, tmp_path):
    path = tmp_path / "access.db"
    load(FOLDER / f"{story}.sql", path)
    events = query(path, "select * from events")
    with closing(Store.for_serving(path)) as store:
        assert query(path, "select * from events") == events
        assert store.audit.verify().id == len(events)
        for table in (store.requests, store.grants, store.orders, store.changes, store.fences, store.handovers):
            for id_, doc, *columns in query(path, f"select id, doc, {', '.join(table.columns)} from {table.table}"):
                value = table[id_]
                assert json.loads(doc).keys() <= vars(value).keys()
                assert columns == [getattr(one, "key", one) for one in (getattr(value, c) for c in table.columns)]
                assert getattr(getattr(value, "cause", None), "kind", None) is not Because.AS_WRITTEN
        assert all(store.slots.on_door(door) for (door,) in query(path, "select door_id from slots"))


def test_waiting_requests_and_queued_messages_carry_on(resume):
    world = resume("waiting")
    assert "Car park: granted" in world.card(8).text
    assert world.dm("kim", "Granted")
    assert world.writes() == []

    assert "Approved by Ada Nowak, and waiting for 1 more approval" in world.card(1).text
    world.approve(1, by="max")
    assert world.level("lee", "Server room") == GUEST

    world.click("ada", world.card(4), "Sign off")
    assert "signed off by @Ada Nowak" in world.card(4).text

    shown = world.say("ada", "review Workshop")
    assert [one for one in ("3 to review", "Engineering Team", "access-bot@", "victor@") if one not in shown] == []
    assert query(world.db, "select id, is_open from reviews") == [(1, 1)]


def test_a_waiting_extension_is_approved_and_the_prior_record_comes_back_after_it(resume):
    world = resume("waiting")
    world.approve(3)
    assert "Lab: replaced. See request 3." in world.card(2).text
    assert world.record("jo", "Lab").end == local("2027-01-17 00:00")
    world.jump(to=local("2027-01-18 10:00"))
    assert world.level("jo", "Lab") == GUEST


def test_only_approvals_given_after_a_revocation_still_count(resume):
    world = resume("waiting")
    assert "Waiting for approval" in world.card(5).text
    assert "Approved by @Ada Nowak, and waiting for 1 more" in world.card(7).text
    assert "By Ada Nowak: lost phone" in world.card(7).text
    for request in (5, 7):
        world.approve(request, by="max")
    assert "waiting for 1 more" in world.card(5).text
    assert "Server room: granted" in world.card(7).text


def test_closed_cards_say_what_they_said(resume):
    world = resume("closed")
    redraw_cards(world)
    said = {
        1: "Denied by @Ada Nowak: not: today",
        2: "Cancelled by @Lee Moreau.",
        3: "Lapsed: The time that it asked for has passed.",
        4: "Lapsed: Nobody decided within 7 days.",
        5: "Lab: replaced. See request 6.",
        6: "Lab: ended.",
        7: "Workshop: revoked. By Ada Nowak: By the bot: moved to nowhere",
        8: "Lapsed: Request 7, which it would change, was ended or changed in the meantime.",
        9: "Car park: ended in Tedee. Someone changed or removed its record in Tedee",
    }
    for request, words in said.items():
        assert words in world.card(request).text
    redraw(world.bot.office, Topic.DIGEST, 1)
    world.settle()
    assert "Lee Moreau (lee@example.com) joined" in world.dm("ada", "That ended request 9.").text


def test_a_chain_of_extensions_is_one_line(resume):
    world = resume("chains")
    assert world.record("lee", "Lab").end == local("2027-01-11 14:00")
    assert "replaced. See request 6." in world.card(1).text
    world.revoke(1)
    assert world.record("lee", "Lab") is None


def test_an_unfinished_revocation_ends_its_whole_line(resume):
    world = resume("chains")
    assert world.record("pat", "Workshop") is None
    for request in (2, 7, 8):
        assert "Workshop: revoked. By Ada Nowak: left early" in world.card(request).text
    assert "By Ada Nowak: left early" in world.dm("pat", "Revoked").text


def test_an_unconfirmed_retry_from_behind_a_revocation_is_not_written(resume):
    world = resume("chains")
    assert world.record("sol", "Car park") is None
    assert "Car park: closed." in world.card(3).text


def test_a_failed_grant_can_be_retried_unless_access_was_taken_away_since(resume):
    world = resume("failures")
    closed = {1: ("lee", "Lab"), 6: ("pat", "Workshop")}
    for request, (name, door) in closed.items():
        assert f"{door}: closed." in world.card(request).text
        world.click(name, world.dm(name, f"request {request}"), "Retry")
    assert world.writes() == []
    for request, name, door, level in (
        (3, "lee", "Workshop", GUEST),
        (5, "pat", "Lab", GUEST),
        (7, "pat", "Car park", ADMIN),
    ):
        world.click(name, world.card(request), "Retry")
        assert world.level(name, door) == level


def test_a_narrowing_of_a_record_is_a_restriction(resume):
    world = resume("narrowings")
    redraw_cards(world)
    assert "@Ada Nowak narrowed Lab for @Jo Silva" in world.card(1).text
    for command in ("revoke 1", "change 1"):
        assert world.say("jo", command)
    assert world.level("jo", "Lab", local("2027-01-18 10:00")) == GUEST
    assert world.level("jo", "Lab", local("2027-01-19 10:00")) is None


def test_narrowings_that_failed_or_were_unconfirmed_are_carried_through(resume):
    world = resume("narrowings")
    for request, name, door in ((2, "victor", "Workshop"), (4, "lee", "Lab"), (7, "sol", "Server room")):
        assert world.level(name, door) == GUEST
        assert f"{door}: granted" in world.card(request).text
    assert "Lab: replaced" in world.card(3).text
    assert world.level("noor", "Car park") is None


def test_a_later_change_in_tedee_wins_over_such_a_narrowing(resume):
    world = resume("narrowings")
    assert world.level("noor", "Lab") == ADMIN
    assert world.record("noor", "Workshop") is None
    assert "Workshop: ended in Tedee" in world.card(8).text


def test_a_digest_can_be_answered_but_undoes_no_later_revocation(resume):
    world = resume("digests")
    digest = world.dm("ada", "was removed in Tedee")
    assert world.level("victor", "Workshop") == ADMIN
    assert "Undone by Ada Nowak" in digest.text

    for name in ("Pat Novak", "Sol Rivera", "Lee Moreau"):
        world.click("ada", digest, "Undo", near=name)

    assert (world.level("pat", "Lab"), world.level("sol", "Server room")) == (GUEST, ADMIN)
    assert world.record("lee", "Car park") is None
    assert "revoked" in world.told("ada")


def test_a_fence_follows_a_changed_address_and_the_move_is_no_revocation(resume):
    world = resume("people")
    retry(world, "lee", 2)
    assert world.record("lee.moreau", "Workshop") is None
    assert "Workshop: closed." in world.card(2).text
    assert "is filed" in world.say("lee", "request Server room for 90 min emergency because again")
    world.revoke(1)
    assert world.record("lee.moreau", "Lab") is None


def test_the_new_holder_of_a_leavers_address_sees_only_their_own_past(resume):
    world = resume("people")
    history = world.say("patty", "history")
    assert "new here" in history
    assert "private matter" not in history
    assert "Pat Novak" not in history


def test_a_leavers_removal_is_finished(resume):
    world = resume("people")
    assert world.record("kim", "Car park") is None
    assert "revoked. Kim Tanaka's Slack account was deactivated." in world.card(8).text
    redraw_cards(world)
    assert "Cancelled: Pat Novak's Slack account was deactivated." in world.card(6).text


def test_a_held_grant_is_asked_about_once_and_can_be_restored(resume):
    world = resume("held")
    assert world.record("lee", "Lab") is None
    world.click("ada", world.dm("ada", "Held"), "Restore")
    assert world.level("lee", "Lab") == GUEST


def test_a_backup_made_by_the_release_is_still_treated_as_one(resume):
    world = resume("backup")
    assert (world.level("lee", "Lab"), world.level("pat", "Lab")) == (None, GUEST)
    assert "on hold" in world.card(1).text
    assert "Lapsed: The bot was restored from a backup" in world.card(3).text


def test_admins_are_not_alarmed_twice(office):
    world = put_back(office, "alarms")
    before = world.dms("ada")
    world.tedee.key_expired = True
    world.start().sync()
    assert world.dms("ada") == before
    assert len(query(world.db, "select 1 from facts where name like 'alert:%'")) == 4


def test_approvals_can_be_judged_before_slack_is_read_again(office):
    assert put_back(office, "waiting").start(settle=False).bot.office.people_known
