"""The approval channel cannot be used, or a card is deleted. No request is lost."""

import pytest

from bot.sandbox.office import CHANNEL
from bot.sandbox.slack import Fault
from tests.world import ADMIN, GUEST

ALERT = "The bot cannot use the approval channel"


def alerts(world):
    return [text for text in world.dms("ada") if text.startswith(ALERT)]


def set_channel(world, **state):
    vars(world.slack.channels[CHANNEL]).update(state)


@pytest.mark.parametrize(
    ("state", "advice"),
    [
        ({"archived": True}, "Unarchive it"),
        ({"bot_is_member": False}, "Invite it there."),
        ({"bot_is_member": False, "private": True}, "Check ACCESS_CHANNEL"),
    ],
)
def test_admins_are_told_once_and_decide_by_direct_message(world, state, advice):
    set_channel(world, **state)
    request = world.ask("lee", "Lab for 2h")
    world.ask("sol", "Lab for 2h")
    world.jump(minutes=3)
    [alert] = alerts(world)
    assert advice in alert
    world.click("ada", world.dm("ada", f"Request {request} · "), "Approve")
    assert world.level("lee", "Lab") == GUEST
    assert "Lab: granted." in world.dm("max", f"Request {request} · ").text
    set_channel(world, archived=False, bot_is_member=True)
    world.run(minutes=5)
    assert "Lab: granted." in world.card(request).text


def test_any_other_refusal_by_the_channel_is_worked_around_too(world):
    world.slack.inject(Fault("error", "chat.postMessage", error="restricted_action_read_only_channel"))
    request = world.ask("lee", "Lab for 2h")
    assert "restricted_action_read_only_channel" in alerts(world)[0]
    assert world.dm("ada", f"Request {request} · ")


def test_admins_are_told_again_when_the_channel_breaks_again(world):
    for name in ("lee", "sol"):
        set_channel(world, archived=True)
        world.ask(name, "Lab for 2h")
        set_channel(world, archived=False)
        world.run(minutes=1)
    assert len(alerts(world)) == 2


def test_updates_that_work_while_posts_do_not_raise_no_second_alert(world):
    earlier = world.ask("sol", "Lab for 2h")
    world.slack.inject(Fault("error", "chat.postMessage", error="restricted_action"))
    world.ask("lee", "Lab for 2h")
    world.approve(earlier)
    world.slack.inject(Fault("error", "chat.postMessage", error="restricted_action"))
    world.run(minutes=1)
    assert len(alerts(world)) == 1


def test_card_is_not_posted_twice_after_the_bot_was_out_of_a_private_channel(world):
    request = world.ask("lee", "Lab for 2h")
    set_channel(world, private=True, bot_is_member=False)
    world.approve(request)
    set_channel(world, bot_is_member=True)
    world.run(minutes=1)
    assert "Lab: granted." in world.card(request).text


def test_lost_post_is_not_repeated_after_the_bot_was_out_of_the_channel(world):
    world.slack.inject(Fault("lost_reply", "chat.postMessage"))
    request = world.ask("lee", "Lab for 2h")
    set_channel(world, bot_is_member=False)
    world.jump(minutes=10)
    set_channel(world, bot_is_member=True)
    world.run(minutes=5)
    assert world.card(request)


def test_deleted_card_comes_back_with_the_reminder(world):
    request = world.ask("lee", "Lab permanently")
    world.slack.delete_message(world.card(request))
    assert f"Request {request}: " in world.say("ada", "pending")
    world.jump(hours=4)
    world.approve(request)
    assert "Lab: granted." in world.card(request).text


def test_cards_move_to_a_new_channel_when_the_old_one_is_archived(world):
    request = world.ask("lee", "Lab for 2h")
    set_channel(world, archived=True)
    world.slack.add_channel("C0NEW", "doors")
    world.start(ACCESS_CHANNEL="C0NEW").say("lee", f"cancel {request}")
    [card] = world.slack.messages("C0NEW")
    assert "Cancelled by @Lee Moreau." in card.text
    assert alerts(world) == []


def test_a_waiting_card_moves_without_being_touched(world):
    request = world.ask("lee", "Lab for 2h")
    set_channel(world, archived=True)
    world.slack.add_channel("C0NEW", "doors")
    world.start(ACCESS_CHANNEL="C0NEW")
    [card] = world.slack.messages("C0NEW")
    assert f"Request {request}: " in card.fallback


def test_an_archived_channel_is_one_alarm_whether_posts_or_updates_meet_it(world):
    earlier = world.ask("sol", "Lab for 2h")
    set_channel(world, archived=True)
    world.approve(earlier)
    world.ask("lee", "Lab for 2h")
    world.run(minutes=10)
    [alert] = alerts(world)
    assert "Unarchive it" in alert


@pytest.mark.parametrize("method", ["chat.postMessage", "chat.update"])
@pytest.mark.parametrize("error", ["update_failed", "message_limit_exceeded"])
def test_a_passing_error_is_not_blamed_on_the_channel(world, method, error):
    world.slack.inject(Fault("error", method, error=error, times=2))
    request = world.ask("lee", "Lab for 2h")
    world.run(minutes=1)
    world.approve(request)
    world.run(minutes=1)
    assert "Lab: granted." in world.card(request).text
    assert world.dms("ada") == []


def test_an_approver_outside_the_private_channel_gets_the_card_directly(world):
    set_channel(world, private=True, absent={"U0MAX"})
    request = world.ask("lee", "Lab for 2h")
    assert world.card(request).fallback.endswith("Approvers: <@U0ADA> <@U0MAX>")
    assert world.dms("ada") == []
    world.click("max", world.dm("max", f"Request {request} · "), "Approve")
    assert world.level("lee", "Lab") == GUEST


def test_a_card_that_slack_finds_too_long_comes_in_short_and_can_be_decided(world):
    world.slack.longest_blocks = 1400
    request = world.ask("lee", "Lab, Main entrance, Car park as admin for 2h")
    assert "do not fit" in world.card(request).text
    world.approve(request)
    assert world.level("lee", "Lab") == ADMIN
    assert alerts(world) == []
