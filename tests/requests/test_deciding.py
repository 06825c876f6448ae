import threading
from concurrent.futures import ThreadPoolExecutor

from bot.sandbox.tedee.faults import Fault
from tests.requests.scenes import EXAMPLE_POLICY, rule
from tests.world import GUEST, local


def click_together(world, clicks):
    ready = threading.Barrier(len(clicks))

    def click(name, action, request):
        ready.wait()
        world.person(name).forge_click(action, str(request))

    with ThreadPoolExecutor(len(clicks)) as pool:
        for done in [pool.submit(click, *one) for one in clicks]:
            done.result()
    world.settle()


def test_the_card_moves_from_waiting_through_applying_to_granted(world):
    request = world.ask("lee", "Lab, Workshop for 2h because a demo")
    card = world.card(request)
    assert card.buttons == ["Approve", "Adjust", "Deny", "Details"]
    for text in ("@Lee Moreau asks", "Lab and Workshop", "Guest", "a demo", "Waiting for approval."):
        assert text in card.text

    world.tedee.inject(Fault("server_error", "POST", times=2))
    world.approve(request)
    assert "Lab and Workshop: approved, and being applied." in card.text
    assert "granted" not in card.text
    assert world.dms("lee") == []

    world.run(minutes=2)
    assert "Approved by @Ada Nowak.\n✅ Lab and Workshop: granted." in card.text
    assert card.buttons == ["Revoke", "Details"]
    assert world.dm("lee", "Granted: Lab")


def test_a_duration_counts_from_the_approval(world):
    request = world.ask("lee", "Lab for 2h")
    world.jump(hours=3)
    world.approve(request)

    assert world.level("lee", "Lab", local("2027-01-11 14:59")) == GUEST
    assert world.level("lee", "Lab", local("2027-01-11 15:01")) is None


def test_someone_new_to_tedee_hears_of_the_invitation(world):
    world.grant("pat", "Lab today")

    assert "Tedee has emailed you an invitation" in world.dm("pat", "Granted").text


def test_a_denial_needs_a_reason_which_reaches_the_requester(world):
    request = world.ask("lee", "Lab today")
    world.click("ada", world.card(request), "Deny")
    assert list(world.submit("ada")) == ["Reason"]
    assert world.submit("ada", {"Reason": "Not trained yet"}) == {}

    assert "Denied by @Ada Nowak: Not trained yet" in world.dm("lee", "Denied: Lab").text
    assert world.card(request).buttons == []
    assert world.writes() == []


def test_simultaneous_approvals_give_one_decision_and_one_write(world):
    request = world.ask("lee", "Lab today")

    click_together(world, [(name, "approve", request) for name in ("ada", "max") * 4])

    late = [message.text for name in ("ada", "max") for message in world.person(name).ephemerals]
    assert ["already been decided" in text for text in late] == [True] * 7
    assert len(world.writes()) == 1
    assert len(world.dms("lee")) == 1


def test_an_approval_racing_a_cancellation_has_one_outcome(world):
    for door in ("Lab", "Workshop", "Server room", "Meeting room"):
        request = world.ask("lee", f"{door} today")

        click_together(world, [("ada", "approve", request), ("lee", "cancel", request)])

        card = world.card(request).text
        assert ("granted" in card, "Cancelled" not in card) == (world.level("lee", door) == GUEST,) * 2


def test_a_denial_sent_after_someone_else_approved_changes_nothing(world):
    request = world.ask("lee", "Lab today")
    world.click("max", world.card(request), "Deny")
    world.approve(request)

    assert "already been decided. Approved by Ada Nowak." in world.submit("max", {"Reason": "no"})["Reason"]
    assert world.level("lee", "Lab") == GUEST


def test_two_approvals_must_come_from_two_people(office):
    world = office.start(EXAMPLE_POLICY)
    request = world.ask("lee", "Server room for 2h")

    click_together(world, [("sol", "approve", request)] * 4)
    world.click("sol", world.card(request), "Adjust")

    assert "already approved" in str(world.submit("sol"))
    assert "Approved by @Sol Rivera, and waiting for 1 more approval." in world.card(request).text
    assert world.level("lee", "Server room") is None
    world.approve(request, by="max")
    assert world.level("lee", "Server room") == GUEST


def test_nobody_decides_what_they_asked_for_or_would_get(world):
    for asker, text in (
        ("ada", "Workshop today"),
        ("ada", "Workshop for @Lee today"),
        ("lee", "Workshop for @Ada today"),
        ("lee", "Workshop for ADA@example.com tomorrow"),
    ):
        world.approve(world.ask(asker, text), by="ada")
        assert "cannot decide a request that you made or that is for you" in world.told("ada")
    assert world.writes() == []


def test_the_requester_can_cancel_while_it_waits(world):
    request = world.ask("lee", "Lab for @Pat today")

    assert world.say("lee", f"cancel {request}") == "Request 1 is cancelled.\nAsk again"
    assert "Cancelled by @Lee Moreau." in world.card(request).text
    assert world.dm("pat", "Cancelled: Lab")
    assert "already been decided" in world.say("lee", f"cancel {request}")
    assert "To end it: /access revoke 2" in world.say("lee", f"cancel {world.grant('lee', 'Lab today')}")


def test_an_approver_who_has_left_the_user_group_no_longer_counts(office):
    world = office.start(EXAMPLE_POLICY)
    request = world.ask("lee", "Server room for 2h")
    world.approve(request, by="sol")
    world.slack.usergroups["S0SECURITY"].members.remove("U0SOL")
    world.sync()

    world.approve(request, by="ada")

    assert "Approved by @Ada Nowak, and waiting for 1 more approval." in world.card(request).text
    assert world.writes() == []


def test_a_request_lapses_if_its_rule_no_longer_allows_it(office):
    world = office.start(rule(max_duration="30d"))
    request = world.ask("lee", "Lab for 1 week")
    world.start(rule(max_duration="1d"))

    world.person("ada").forge_click("approve", str(request))

    assert "no longer comes under “Rule” at Lab" in world.told("ada")
    assert world.dm("lee", "Lapsed")
    assert world.writes() == []


def test_a_rule_that_now_needs_more_approvals_gets_them(office):
    world = office.start(rule())
    request = world.ask("lee", "Lab today")
    world.start(rule(approvals=2))

    world.approve(request)

    assert "waiting for 1 more approval" in world.card(request).text


def test_a_late_approval_cannot_push_a_duration_past_the_rules_hours(office):
    world = office.start(rule(hours="07:00-13:00"))
    request = world.ask("lee", "Lab for 2h")
    world.jump(hours=2)

    world.approve(request)

    assert "must lie inside daily 07:00–13:00" in world.told("ada")
    assert world.writes() == []


def test_approval_checks_the_door_and_the_group_again(world):
    for_door, for_group = (
        world.ask("lee", "Workshop today"),
        world.ask("lee", "Server room for group Development Team today"),
    )
    world.tedee.remove_door(world.door("Workshop"))
    world.tedee.remove_group(world.group("Development Team"))
    world.run(hours=2)

    world.approve(for_door)
    assert "Workshop is no longer in the bot's Tedee account" in world.told("ada")
    world.person("ada").forge_click("approve", str(for_group))
    assert "no longer eligible" in world.told("ada")
    assert world.writes() == []
