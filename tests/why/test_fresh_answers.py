"""In a large office a door's reading can be hours old, so a question has it read next."""

from collections import Counter

import pytest

from bot.sandbox.tedee import Fault
from bot.workflow.budget import ASKED_SHARE, SYNC_SHARE
from tests.groups.scenes import ENGINEERING, put_in


@pytest.fixture
def large(office):
    for number in range(110):
        office.tedee.add_door(f"Store {number}")
    world = office.start()
    world.jump(minutes=6)
    world.tedee.calls.clear()
    return world


def reads(world):
    doors = (call.path.split("/")[3] for call in world.tedee.calls if call.path.endswith("/access"))
    return Counter(world.tedee.doors[int(door)].name for door in doors)


def test_old_answer_comes_at_once_and_is_corrected_for_its_asker(large):
    large.tedee.remove_record(large.door("Car park"), "lee@example.com")
    for _ in range(3):
        assert "You can open Car park" in large.person("lee").command("why Car park").text
    assert "Lee Moreau" in large.person("ada").command("who Car park").text
    assert not large.tedee.calls
    large.settle()
    assert reads(large) == {"Car park": 1}
    [correction] = (one.text for one in large.person("lee").ephemerals if "Correction" in one.text)
    assert "You can't open Car park" in correction
    assert "Correction" in large.told("ada")
    assert "Lee Moreau" not in large.told("ada")
    assert large.dm("ada", "removed in Tedee")


def test_answer_that_stands_is_not_repeated_and_a_fresh_door_costs_no_call(large):
    for _ in range(2):
        large.say("lee", "why Car park")
    large.say("lee", "why Lab at 2027-01-11 10:01")
    assert reads(large) == {"Car park": 1}
    assert len(large.person("lee").ephemerals) == 3


def test_question_in_a_message_is_corrected_there(large):
    large.tedee.put_record(large.door("Store 1"), "lee@example.com")
    large.person("lee").message("why can't I open Store 1")
    large.settle()
    assert "You can open Store 1" in large.dm("lee", "Correction").text


def test_answer_that_rested_on_old_members_of_a_group_is_corrected(large):
    put_in(large, "lee")
    assert "You can't open Workshop" in large.say("lee", "why Workshop")
    assert "You can open Workshop" in large.told("lee")
    large.say("lee", "why Lab")
    assert sum(large.group(ENGINEERING) in call.path for call in large.tedee.calls) == 1


def test_group_that_fails_to_be_read_for_a_question_is_not_left_unknown(large):
    large.tedee.inject(Fault("server_error", "GET", large.group(ENGINEERING)))
    large.say("lee", "why Workshop")
    assert large.bot.office.catalog.groups[large.group(ENGINEERING)].readable


def test_new_door_is_read_first_and_questions_keep_their_calls(large):
    for number in range(110, 400):
        large.tedee.add_door(f"Store {number}")
    for _ in range(4):
        large.jump(minutes=5)
    assert reads(large)["Store 110"] == 1
    for door in ("Store 0", "Store 1", "Store 2"):
        assert not reads(large)[door]
        large.say("lee", f"why {door}")
        assert reads(large)[door] == 1


def test_flood_of_questions_leaves_the_other_doors_their_reads(large):
    for number in range(ASKED_SHARE + 10):
        large.say("lee", f"why Store {number}")
    assert len(reads(large)) == ASKED_SHARE
    for _ in range(11):
        large.jump(minutes=5)
    assert len(large.tedee.calls) <= SYNC_SHARE
    assert reads(large)["Store 109"] >= 1


def test_questions_that_a_flood_left_waiting_do_not_hold_up_the_next_hours(large):
    for number in range(110):
        large.person("lee").command(f"why Store {number}")
    large.settle()
    large.jump(minutes=59)
    large.jump(minutes=6)
    large.tedee.remove_record(large.door("Car park"), "lee@example.com")
    large.say("lee", "why Car park")
    assert "Correction" in large.told("lee")


def test_groups_take_only_half_of_the_calls_for_questions(large):
    for number in range(ASKED_SHARE // 2):
        large.say("lee", f"why Store {number}")
    large.say("lee", "why Lab")
    assert len(large.tedee.calls) == sum(reads(large).values()) == ASKED_SHARE // 2 + 1


def test_doors_with_grants_or_questions_are_read_more_often(large):
    large.grant("lee", "Store 7 permanently")
    large.say("lee", "why Store 8")
    large.jump(minutes=30)
    large.tedee.calls.clear()
    for _ in range(12):
        large.jump(minutes=5)
    counts = reads(large)
    assert min(counts["Store 7"], counts["Store 8"]) > counts["Store 9"] > 0
