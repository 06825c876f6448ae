"""Each person hears of their own access, and nobody else gets a message for each person."""

from collections import Counter

from bot.sandbox.tedee import Fault
from bot.workflow.budget import CEILINGS, Purpose
from tests.many.crowd import DOORS, admitted, headlines, hire
from tests.requests.scenes import TEDEE_DOWN, cards, rule
from tests.world import GUEST


def test_many_people_get_a_door_with_one_card_one_click_and_one_summary(office):
    names = hire(office, 30)
    world = office.start()
    request = world.ask("ada", "Server room for @crowd for 8h")
    calls = len(world.tedee.calls)

    world.approve(request, by="max")

    assert admitted(world, names) == names
    assert len(world.tedee.calls) - calls <= len(names) + 2
    assert (len(cards(world)), world.dms("max")) == (1, [])
    assert headlines(world, "ada") == ["Outcome: Server room for 30 people from @crowd"]
    assert {tuple(headlines(world, name)) for name in names} == {("Granted: Server room",)}
    assert Counter(call.method for call in world.slack.calls)["chat.update"] <= 5


def test_the_end_is_one_warning_whose_button_extends_it_for_all(office):
    names = hire(office, 12)
    world = office.start()
    request = world.ask("lee", f"{DOORS} for @crowd for 8h")
    world.person("ada").click(world.card(request), "Approve")
    world.jump(seconds=30)  # The last two are approved later, and so end later.

    world.jump(hours=6, minutes=59, seconds=40)
    world.jump(minutes=1)
    warning = world.dm("lee", "Ending soon")
    assert "for 12 people" in warning.text
    assert headlines(world, "p011")[-1] == "Ending soon: Server room and Meeting room"

    world.click("lee", warning, "Extend all")
    assert world.submit("lee", {"When": "2 more hours"}) == {}
    [_, extension] = cards(world)
    assert "asks to extend Server room and Meeting room for 12 people" in extension.text
    world.click("ada", extension, "Approve")
    world.run(hours=2)
    assert admitted(world, names) == names
    world.run(hours=2)
    assert admitted(world, names) == []
    assert ([line.partition(":")[0] for line in headlines(world, "lee")], world.dms("ada")) == (
        ["Outcome", "Ending soon"] * 2,
        [],
    )


def test_one_failure_stops_nobody_else_and_can_be_retried_from_the_summary(office):
    names = hire(office, 3)
    world = office.start()
    world.tedee.inject(Fault("refuse", "POST"))
    world.grant("lee", "Server room for @crowd today")
    summary = world.dm("lee", "Outcome")
    assert admitted(world, names) == names[1:]
    assert "Server room: failed." in summary.text
    assert "(P000)" in summary.text
    world.click("lee", summary, "Retry all")
    assert admitted(world, names) == names


def test_an_outage_costs_the_admins_a_few_messages_however_many_people_wait(office):
    names = hire(office, 12)
    world = office.start()
    world.tedee.inject(TEDEE_DOWN)
    request = world.grant("lee", "Server room for @crowd today")
    world.run(minutes=6)
    assert headlines(world, "lee") == ["So far: Server room for 12 people from @crowd"]
    world.run(minutes=24)
    assert "Overdue: updating P" in world.dm("ada", "and 11 more like it").text
    world.tedee.clear_faults()
    world.run(minutes=30)
    assert admitted(world, names) == names
    assert "Server room: granted" in world.dms("lee")[-1]
    assert len(world.dms("lee")) == 3
    assert sum("Server room for 12" in line for line in headlines(world, "ada")) == 2
    assert not any("P0" in line for line in headlines(world, "ada"))

    before = len(world.dms("max"))
    world.revoke(request, by="max")
    world.run(minutes=1)
    [news] = world.dms("max")[before:]
    assert "Server room: revoked." in news
    assert headlines(world, "p000")[-1] == "Revoked: Server room"


def test_a_batch_waits_for_calls_and_leaves_some_for_revocations_and_for_others(office):
    names = hire(office, 12)
    world = office.start()
    store = world.bot.office.store
    with store.transaction():
        for _ in range(CEILINGS[Purpose.BATCH] - len(world.tedee.calls) - 6):
            store.calls.add(world.clock(), Purpose.GRANT)

    world.grant("lee", "Server room for @crowd today")
    assert 0 < len(admitted(world, names)) < 12
    world.grant("pat", "Lab today")
    world.revoke("@p000 Server room")
    assert (world.level("pat", "Lab"), world.level("p000", "Server room")) == (GUEST, None)

    world.run(minutes=65)
    assert admitted(world, names) == names[1:]


def test_approvers_are_asked_once_about_a_batch_whose_requester_may_no_longer_ask(office):
    world = office.start(rule(requesters=["S0SECURITY"], recipients=["colleague"]))
    world.grant("sol", "Workshop for @sam, @lee and @pat until 30 Jun")
    world.slack.edit_usergroup("S0SECURITY", remove=["U0SOL"])
    world.run(minutes=6)
    world.jump(minutes=1)
    [news] = world.person("ada").dms
    world.click("ada", news, "Revoke all")
    assert world.submit("ada") == {}
    assert admitted(world, ["sam", "lee", "pat"], "Workshop") == []
