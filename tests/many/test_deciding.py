"""One card for everyone, on which each person is still judged separately."""

from bot.access.requests import MOST_WAITING
from tests.many.crowd import DOORS, admitted, everyone, headlines, hire
from tests.requests.scenes import adjust, cards, open_home, rule
from tests.world import ADMIN, GUEST


def test_an_approver_among_them_leaves_their_own_part_to_another(world):
    request = world.ask("lee", "Workshop for @ada, @pat and @sol today")
    assert "@Ada Nowak is an approver and among these people, and cannot decide their own part" in world.card(1).text

    world.approve(request)
    assert admitted(world, ["ada", "pat", "sol"], "Workshop") == ["pat", "sol"]
    assert "Waiting for approval. (Ada Nowak)" in world.card(request).text
    world.approve(request)
    assert "You cannot decide a request that you made or that is for you" in world.told("ada")

    world.jump(minutes=5)
    world.approve(request, by="max")
    world.jump(minutes=1)
    assert world.level("ada", "Workshop") == GUEST
    assert headlines(world, "lee") == ["So far: Workshop for 3 people", "Granted: Workshop for Ada Nowak"]


def test_parts_come_under_different_rules_and_a_refusal_stops_nobody_else(office):
    world = office.start(
        rule("Own", doors=["Workshop"], recipients=["self"], approvals=0)
        + rule("Colleagues", doors=["Workshop", "Lab"], recipients=["colleague"], approvers=["U0SOL"])
        + rule("Visitors", doors=["Workshop"], recipients=["visitor"], approvals=2)
    )
    request = world.ask("lee", "Workshop for me, @pat and @gus today")
    everybody = ["lee", "pat", "gus"]
    assert admitted(world, everybody, "Workshop") == ["lee"]
    world.approve(request, by="sol")
    world.approve(request)
    assert admitted(world, everybody, "Workshop") == ["lee", "pat"]
    world.approve(request, by="max")
    assert admitted(world, everybody, "Workshop") == everybody

    answer = world.say("lee", "request Lab for @gus and @pat today because tests")
    assert "Left out: Gus Berg. No rule allows that for them at Lab." in answer
    assert "filed for 1 person" in answer


def test_details_pages_through_everyone_and_decides_for_one(office):
    names = hire(office, 17)
    world = office.start()
    request = world.ask("lee", "Server room as admin for @crowd today")
    assert "17 people would get the same. A Tedee group" in world.card(request).text

    world.click("ada", everyone(world, request), "Adjust", near="P001")
    assert world.submit("ada", {"Level": "Guest"}) == {}
    world.click("ada", everyone(world, request), "Next")
    assert "Afterwards at Server room: Admin, until" in world.person("ada").modal.text
    world.click("ada", world.person("ada").modal, "Deny", near="P016")
    assert world.submit("ada", {"Reason": "not trained"}) == {}
    world.approve(request)

    assert [world.level(name, "Server room") for name in names] == [ADMIN, GUEST, *[ADMIN] * 14, None]
    assert "Denied by Ada Nowak: not trained (P016)" in world.dm("lee", "Outcome").text
    assert (len(world.dms("lee")), headlines(world, "p016")) == (1, ["Denied: Server room"])
    assert "P000" not in everyone(world, request, by="p003").text


def test_adjusting_narrows_it_for_everyone(world):
    request = world.ask("lee", "Workshop, Server room as admin for @pat and @sam today")
    assert adjust(world, request, {"Doors": ["Workshop"], "Level": "Guest", "When": "2 hours"}) == {}
    levels = [world.level(name, door) for name in ("pat", "sam") for door in ("Workshop", "Server room")]
    assert levels == [GUEST, None, GUEST, None]
    world.jump(hours=2, minutes=1)
    assert admitted(world, ["pat", "sam"], "Workshop") == []


def test_a_mistake_in_a_form_is_shown_there_and_decides_nothing(office):
    hire(office, 12)
    world = office.start()
    request = world.ask("lee", f"{DOORS} for @crowd for 2h")
    assert "can only narrow the times" in "".join(
        adjust(world, request, {"When": "Custom dates and hours", "End date": "2027-03-01"}).values()
    )
    world.person("ada").close_modal()
    world.click("ada", world.card(request), "Deny")
    assert "the limit is 1,000" in world.submit("ada", {"Reason": "x" * 1001})["Reason"]
    assert "Not done" not in world.card(request).text

    assert world.submit("ada", {"Reason": "too many"}) == {}
    assert "Denied by Ada Nowak: too many" in world.dm("lee", "Outcome").text


def test_a_batch_is_one_row_one_reminder_one_escalation_and_one_lapse(office):
    hire(office, 12)
    world = office.start()
    request = world.ask("lee", f"{DOORS} for @crowd for 2h")

    for name, text in (("ada", "pending"), ("lee", "list")):
        assert world.say(name, text).count("Request ") - (name == "lee") == 1
    assert open_home(world, "ada").text.count(f"Request {request}: ") == 1
    assert "Waiting for a decision: 1" in world.person("ada").home.text
    world.click("ada", world.person("ada").command("pending"), "Details")
    assert world.person("ada").modal.buttons.count("Deny") == 12
    world.slack.modal_stacks["U0ADA"].clear()
    world.jump(minutes=30)
    assert len(world.dms("ada")) == 1
    world.jump(days=1)
    assert len(world.dms("ada")) == 2
    assert len(cards(world)) == 1
    world.jump(days=6)
    assert "Lapsed" in world.card(request).text
    assert "Approve" not in world.card(request).buttons

    [summary] = world.person("lee").dms
    world.click("lee", summary, "Ask again")
    assert world.submit("lee") == {}
    assert "is filed for 12 people" in world.person("lee").modal.text


def test_the_limit_on_waiting_requests_counts_a_batch_once(office):
    hire(office, MOST_WAITING + 1)
    world = office.start()
    request = world.ask("lee", "Workshop for @crowd today")
    assert f"for {MOST_WAITING + 1} people" in world.card(request).text
    world.ask("lee", "Lab today")


def test_its_number_names_all_of_it_in_commands(world):
    first = world.ask("lee", "Workshop for @pat and ana@example.org tomorrow")
    assert "Your own part is request 2." in world.say("pat", f"cancel {first}")
    world.click("lee", world.person("lee").command("cancel"), "Cancel request")
    assert (headlines(world, "pat"), world.dms("lee")) == (["Cancelled: Workshop"], [])

    request = world.grant("lee", "Workshop for @pat and @sam for 2h")
    assert "one at a time" in world.say("lee", f"change {request}")
    world.approve(int(world.say("lee", f"extend {request} for 2h").split()[1]))
    world.jump(hours=3)
    assert admitted(world, ["pat", "sam"], "Workshop") == ["pat", "sam"]
    world.revoke(request)
    assert admitted(world, ["pat", "sam"], "Workshop") == []


def test_an_emergency_for_several_alerts_each_approver_once_and_is_signed_off_once(office):
    world = office.start(rule(emergency=True, max_duration="2h", recipients=["colleague"]))
    request = world.ask("lee", "Workshop for @pat and @sam for 1h emergency")
    assert admitted(world, ["pat", "sam"], "Workshop") == ["pat", "sam"]
    world.click("ada", world.dm("ada", "emergency access to Workshop for 2 people"), "Sign off")
    assert "Emergency access, signed off by Ada Nowak." in world.card(request).text


def test_approvers_get_the_one_card_when_the_channel_cannot_be_used(world):
    world.slack.channels["C0ACCESS"].archived = True
    world.ask("lee", "Workshop for @pat and @sam today")
    world.click("ada", world.dm("ada", "Workshop for 2 people"), "Approve")
    assert admitted(world, ["pat", "sam"], "Workshop") == ["pat", "sam"]
