"""Every answer offers the next step, and only one that can be taken."""

from tests.conversation.steps import answer, take_form
from tests.requests.scenes import EXAMPLE_POLICY, TEDEE_DOWN, adjust, cards, rule
from tests.world import GUEST, local


def test_a_shut_door_says_who_would_decide_and_offers_what_the_policy_takes(office):
    world = office.start(rule(max_duration="1h", approvers=["U0SAM"]))
    reply = answer(world, "lee", "why can't I open the lab")
    assert "<@U0SAM>" in reply.live_markup

    world.click("lee", reply, "Request access")
    assert world.submit("lee", {"Reason": "tests"}) == {}
    world.approve(1, by="sam")

    assert world.level("lee", "Lab") == GUEST


def test_the_offer_for_a_day_under_a_short_limit_is_not_the_small_hours(office):
    world = office.start(EXAMPLE_POLICY)

    world.click("lee", answer(world, "lee", "why Server room tomorrow"), "Request access")
    assert world.submit("lee", {"Reason": "tests"}) == {}
    world.approve(1)
    world.approve(1, by="sol")

    assert world.level("lee", "Server room", local("2027-01-12 11:00")) == GUEST


def test_nothing_is_offered_that_could_not_be_asked_for(office):
    world = office.start(rule(doors=["Lab"], requesters=["U0PAT"]) + rule("Others"))

    for name, line in (("lee", "why Lab"), ("gus", "why Workshop"), ("lee", "why Car park")):
        assert "Request access" not in answer(world, name, line).buttons, (name, line)


def test_access_that_is_approved_already_is_not_offered_again(world):
    request = world.ask("lee", "Lab for 1 day")
    world.tedee.inject(TEDEE_DOWN)
    world.approve(request)

    assert "Request access" not in answer(world, "lee", "why Lab").buttons


def test_request_access_a_month_late_offers_what_can_be_had_then(world):
    reply = answer(world, "lee", "why Lab tomorrow")
    world.jump(days=30)
    world.start(rule(max_duration="1h"))

    world.click("lee", reply, "Request access")
    assert world.submit("lee", {"Reason": "tests"}) == {}
    world.approve(1)

    assert world.level("lee", "Lab") == GUEST


def test_ask_again_fills_in_the_same_and_needs_a_new_approval(world):
    request = world.grant("lee", "Lab, Workshop for 2h because soldering")
    world.jump(days=30)

    world.click("lee", answer(world, "lee", "why Lab"), "Ask again")
    values = world.person("lee").modal.values
    assert (values["Doors"], values["When"], values["Reason"]) == (["Lab", "Workshop"], "2 hours", "soldering")
    assert world.submit("lee") == {}

    assert world.level("lee", "Lab") is None
    assert "Ask again" in world.card(request).buttons
    assert "Approve" in world.card(request + 1).buttons


def test_ask_again_is_for_those_concerned_and_under_the_policy_of_the_day(office):
    world = office.start(rule(approvals=0))
    request = world.ask("lee", "Lab for 2h")
    world.jump(days=30)
    world.start(rule(approvals=0, requesters=["U0PAT"]))

    world.click("pat", world.card(request), "Ask again")
    assert world.person("pat").modal is None
    world.click("lee", world.card(request), "Ask again")
    assert world.submit("lee") != {}

    assert len(cards(world)) == 1


def test_extending_what_has_just_ended_offers_to_ask_again(world):
    world.grant("lee", "Lab for 2h")
    world.run(hours=3)

    world.click("lee", answer(world, "lee", "extend by 2 hours"), "Ask again")

    assert take_form(world, "lee").values["Doors"] == ["Lab"]


def test_adjust_hides_what_would_widen(world):
    world.click("ada", world.card(world.ask("lee", "Lab tomorrow 9am-5pm")), "Adjust")

    form = take_form(world, "ada")

    assert form.labels == ["When"]
    assert not {"Today", "Tomorrow", "This week", "Permanent"} & set(choices(form))


def test_adjust_accepts_every_time_that_it_offers(office):
    world = office.start(rule(approvals=2, approvers=["U0ADA", "U0MAX"]))
    for times in ("for 3 days", "tomorrow 9am-5pm"):
        request = world.ask("lee", f"Lab {times}")
        world.click("ada", world.card(request), "Adjust")
        offered = [one for one in choices(take_form(world, "ada")) if not one.startswith("Custom")]
        for choice in offered:
            assert adjust(world, request, {"When": choice}) == {}, (times, choice)
            world.say("lee", f"cancel {request}")
            request = world.ask("lee", f"Lab {times}")
        world.say("lee", f"cancel {request}")


def choices(form):
    return [form.option_label(option) for option in form.field("When").element["options"]]
