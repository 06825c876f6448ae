"""Slack is away, slow to accept, or loses its replies. Each message still arrives once, in order."""

import pytest

from bot.sandbox.slack import Fault
from bot.sandbox.tedee import Fault as TedeeFault
from bot.workflow.desk import FrontDesk
from tests.world import GUEST


def headlines(world, name):
    return [text.partition(":")[0] for text in world.dms(name)]


def calls(world, method):
    return [call for call in world.slack.calls if call.method == method]


def test_request_filed_during_an_outage_gets_its_card_after_a_restart(world):
    world.slack.down = True
    request = world.ask("lee", "Lab for 2h")
    world.jump(minutes=5)
    world.start()
    assert world.channel == []
    world.slack.down = False
    world.run(minutes=1)
    world.approve(request)
    assert world.level("lee", "Lab") == GUEST


def test_access_changes_on_time_during_an_outage_and_messages_keep_their_order(world):
    request = world.ask("lee", "Lab for 2h")
    world.slack.down = True
    world.approve(request)
    assert world.level("lee", "Lab") == GUEST
    world.jump(minutes=10)
    world.say("lee", f"revoke {request}")
    assert world.level("lee", "Lab") is None
    world.slack.down = False
    world.run(minutes=1)
    assert headlines(world, "lee") == ["Granted", "Revoked"]
    assert "Lab: revoked." in world.card(request).text


@pytest.mark.parametrize("error", ["internal_error", "ratelimited", "token_revoked"])
def test_error_in_the_body_does_not_let_granted_arrive_after_revoked(world, error):
    request = world.ask("lee", "Lab for 2h")
    world.slack.inject(Fault("error", "chat.postMessage", error=error))
    world.approve(request)
    world.say("lee", f"revoke {request}")
    world.run(minutes=1)
    assert headlines(world, "lee") == ["Granted", "Revoked"]


def test_retry_after_is_obeyed_and_costs_no_search_for_the_post(world):
    world.slack.inject(Fault("rate_limit", "chat.postMessage", seconds=90))
    first, second = world.ask("lee", "Lab for 2h"), world.ask("sol", "Lab for 2h")
    world.run(seconds=89)
    assert len(calls(world, "chat.postMessage")) == 1
    world.run(seconds=1)
    assert world.channel == [world.card(first), world.card(second)]
    assert calls(world, "conversations.history") == []


@pytest.mark.parametrize(
    "fault",
    [
        Fault("lost_reply", "chat.postMessage"),
        Fault("error", "chat.postMessage", after_effect=True),
        Fault("server_error", "chat.postMessage"),
    ],
    ids=["lost reply", "error after posting", "500 before posting"],
)
def test_post_in_doubt_appears_once(world, fault):
    world.slack.inject(fault)
    request = world.ask("lee", "Lab for 2h")
    world.start().run(minutes=1)
    world.slack.inject(fault)
    world.approve(request)
    world.run(minutes=1)
    assert "Lab: granted." in world.card(request).text
    assert headlines(world, "lee") == ["Granted"]


def test_lost_post_is_found_behind_a_page_of_chatter(world):
    world.slack.inject(Fault("lost_reply", "chat.postMessage"))
    request = world.ask("lee", "Lab for 2h")
    for _ in range(250):
        world.slack.post("C0ACCESS", {"text": "lunch?"})
    world.run(minutes=1)
    assert world.card(request)


def test_with_no_way_to_look_a_post_in_doubt_is_sent_again(world):
    world.slack.scopes.discard("channels:history")
    world.slack.inject(Fault("server_error", "chat.postMessage"))
    request = world.ask("lee", "Lab for 2h")
    world.run(minutes=1)
    assert world.card(request)


def test_card_that_changes_back_after_a_lost_update_is_drawn_again(world):
    request = world.ask("lee", "Lab for 2h")
    world.tedee.inject(TedeeFault("refuse", "POST", times=2, code=1001))
    world.approve(request)
    failed = world.card(request).text
    world.slack.inject(Fault("lost_reply", "chat.update"))
    world.tedee.down = True
    world.click("ada", world.card(request), "Retry")
    assert world.card(request).text != failed
    world.tedee.down = False
    world.jump(minutes=1)
    assert world.card(request).text == failed


def test_one_message_that_always_fails_holds_up_no_other(world):
    request = world.ask("lee", "Lab for 2h")
    world.slack.inject(Fault("server_error", "chat.update", times=999))
    world.approve(request)
    world.run(minutes=3)
    assert headlines(world, "lee") == ["Granted"]
    world.slack.clear_faults()
    world.run(minutes=5)
    assert "Lab: granted." in world.card(request).text


def test_message_for_someone_who_cannot_be_reached_is_dropped(world):
    request = world.ask("lee", "Lab for 2h")
    world.slack.deactivate("U0LEE", notify=False)
    world.approve(request)
    world.run(minutes=5)
    assert [call.error for call in calls(world, "conversations.open")] == ["user_disabled"]


@pytest.mark.parametrize("kind", ["rate_limit", "server_error"])
@pytest.mark.parametrize("method", ["views.publish", "chat.update"])
def test_one_method_in_trouble_holds_up_no_new_card(world, method, kind):
    FrontDesk(world.bot.office).show_home("U0LEE")
    world.slack.inject(Fault(kind, method, seconds=600, times=2))
    world.grant("lee", "Lab for 2h")
    assert world.card(world.ask("sol", "Lab for 2h"))
    assert headlines(world, "lee") == ["Granted"]
    if kind == "rate_limit":
        assert [call.error for call in calls(world, method)].count("ratelimited") == 1


def test_a_message_that_waits_for_one_method_is_not_overtaken_through_another(world):
    request = world.ask("lee", "Lab for 2h")
    world.slack.inject(Fault("server_error", "chat.postMessage"))
    world.slack.inject(Fault("rate_limit", "conversations.history", seconds=600))
    world.approve(request)
    world.run(minutes=1)
    world.say("lee", f"revoke {request}")
    world.start().run(minutes=1)
    assert headlines(world, "lee") == ["Granted", "Revoked"]
