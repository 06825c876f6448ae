"""The store remembers some of what it reads. None of that may outlast a change."""

from concurrent.futures import ThreadPoolExecutor
from contextlib import closing, suppress
from dataclasses import replace

import pytest

from bot.access.doors import membership
from bot.access.messages import Message, Topic
from bot.access.people import Person, Principal, Status
from bot.store.database import Database
from bot.store.store import Store
from tests.world import START

JO = Person("U0JO", "Jo", "jo@example.com", Status.MEMBER)
GONE = replace(JO, email="gone@example.com", status=Status.DEACTIVATED)
BEFORE, AFTER = ("old", JO, JO, None), ("new", GONE, None, "1.0")


@pytest.fixture
def store(tmp_path):
    with closing(Store.for_serving(tmp_path / "access.db")) as store:
        store.facts.set("policy", "old")
        store.people.put(JO)
        store.messages.add(Message(0, Topic.HOME, JO.id, JO.id, "key"))
        yield store


def read(store):
    by_address = store.people.holding(Principal("jo@example.com"))
    return store.facts.get("policy"), store.people.find(JO.id), by_address, store.messages[1].ts


def change(store):
    store.facts.set("policy", "new")
    store.people.put(GONE)
    store.messages.update(store.messages[1], ts="1.0")


def elsewhere(action, store):
    with ThreadPoolExecutor(1) as other:
        return other.submit(action, store).result()


def test_a_transaction_reads_its_own_changes_and_nobody_else_does_before_it_ends(store):
    with store.transaction():
        assert read(store) == BEFORE
        change(store)
        assert read(store) == AFTER
        assert elsewhere(read, store) == BEFORE
    assert read(store) == elsewhere(read, store) == AFTER


@pytest.mark.parametrize("scope", ["transaction", "snapshot"])
def test_what_another_thread_has_changed_is_seen_next_time(store, scope):
    with getattr(store, scope)():
        assert read(store) == BEFORE
    elsewhere(change, store)
    assert read(store) == AFTER
    with getattr(store, scope)():
        assert read(store) == AFTER


def test_a_change_that_was_rolled_back_is_forgotten(store):
    with suppress(LookupError), store.transaction():
        change(store)
        assert read(store) == AFTER
        raise LookupError
    assert read(store) == BEFORE
    with store.transaction():
        assert read(store) == BEFORE


def test_a_groups_members_are_read_again_after_each_change_to_them(world):
    store, lee = world.bot.office.store, Principal("lee@example.com")
    group = store.mirror.catalog().groups[world.group("Development Team")]
    with store.transaction():
        assert lee not in store.mirror.members(group.principal)
        store.mirror.change_members(group.principal, {lee: "Lee"}, [], START)
        assert store.mirror.members(group.principal)[lee] == "Lee"
        store.mirror.put_record(group.door_id, lee, membership(lee, "Lee Moreau"), START)
        assert store.mirror.members(group.principal)[lee] == "Lee Moreau"
        store.mirror.change_members(group.principal, {}, [lee], START)
        assert lee not in store.mirror.members(group.principal)


def test_only_a_transaction_that_may_be_lost_goes_without_waiting_for_the_disk(tmp_path):
    normal, full = 1, 2
    with closing(Database(tmp_path / "any.db")) as db:
        with db.transaction(may_be_lost=True):
            assert db.value("pragma synchronous") == normal
        with db.transaction(), db.transaction(may_be_lost=True):
            assert db.value("pragma synchronous") == full
