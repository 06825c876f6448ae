"""Each person hears of their own access, and nobody else gets a message for each person."""

from collections import Counter

from bot.sandbox.tedee import Fault
from bot.workflow.budget import CEILINGS, Purpose
from tests.many.crowd import DOORS, admitted, everyone, headlines, hire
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


def _with_news_kept_back(office, doors="Server room", fault=None):
    """Lee has had the summary, and is about to hear that Pat has the access too."""
    world = office.start()
    request = world.ask("lee", f"{doors} for @kim and @pat for 2h")
    world.click("ada", everyone(world, request), "Approve", near="Kim")
    world.jump(minutes=6)
    if fault:
        world.tedee.inject(fault)
    world.click("ada", everyone(world, request), "Approve", near="Pat")
    assert [one.partition(":")[0] for one in headlines(world, "lee")] == ["So far"]
    return world


def test_news_that_was_kept_back_does_not_call_granted_what_has_run_out(office):
    world = _with_news_kept_back(office)
    world.jump(hours=3)
    [news] = [text for text in world.dms("lee") if "Granted" in text]
    assert "As it stands now:" in news
    assert "Server room: ended." in news
    assert "Server room: granted." not in news


def test_news_that_was_kept_back_is_not_sent_from_a_restored_backup(office):
    world, backup = _with_news_kept_back(office), office.folder / "backup.db"
    world.bot.office.store.back_up(backup, world.clock())
    world.revoke(1)
    world.jump(minutes=6)
    heard = len(world.dms("lee"))
    world.start(ACCESS_DB=str(backup)).jump(minutes=6)
    assert [text for text in world.dms("lee")[heard:] if "Granted" in text] == []


def test_news_that_was_kept_back_does_not_call_granted_the_one_door_that_was_revoked_since(office):
    slow = Fault("server_error", "POST", f"/device/{office.door('Meeting room')}/", 99)
    world = _with_news_kept_back(office, DOORS, slow)
    world.revoke("@pat Server room")
    world.jump(minutes=6)
    [news] = [text for text in world.dms("lee") if "Granted" in text]
    assert "Server room: revoked." in news
