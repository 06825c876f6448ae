from tests.conversation.steps import STALE, answer, take_form
from tests.gate.scenes import old_button
from tests.requests.scenes import cards, rule
from tests.world import ADMIN, GUEST, local


def test_a_plain_question_gets_the_answer_of_its_command_and_no_more(world):
    for name, plain, command in (
        ("lee", "why can't I open the lab", "why Lab"),
        ("lee", "Why can’t I get into the lab?", "why Lab"),
        ("lee", "what can I open?", "list"),
        ("ada", "why can't @lee open the lab", "why @lee Lab"),
        ("ada", "who has the server room?", "who Server room"),
    ):
        assert world.say(name, plain) == world.say(name, command), plain
    assert "Sol" not in world.say("lee", "who has the server room")
    assert "Engineering" not in world.say("lee", "why can't @jo open the lab")


def test_why_about_a_day_looks_at_all_of_it(world):
    world.grant("lee", "Lab tomorrow 2pm-4pm")

    assert world.say("lee", "why Lab tomorrow").startswith("You can open Lab tomorrow at 14:00")
    assert world.say("lee", "why Lab friday").startswith("You can't open Lab")


def test_extend_needs_no_number_when_only_one_grant_fits(world):
    world.grant("lee", "Lab for 2h")
    world.grant("pat", "Workshop for 2h")

    preview = answer(world, "lee", "extend by 2 hours")
    assert "14:00" in preview.text
    assert len(cards(world)) == 2
    world.click("lee", preview, "Send")
    assert world.level("lee", "Lab", local("2027-01-11 13:59")) is None
    world.approve(3)

    assert [world.level("lee", "Lab", local(f"2027-01-11 {time}")) for time in ("13:59", "14:01")] == [GUEST, None]


def test_extend_offers_a_choice_and_sends_only_the_one_chosen(world):
    world.grant("lee", "Lab for 2h")
    world.grant("lee", "Workshop for 2h")

    world.click("lee", answer(world, "lee", "extend by 2 hours"), "Send", near="Workshop")

    assert len(cards(world)) == 3
    assert "Workshop" in world.card(3).text
    assert "Lab" not in world.card(3).text


def test_an_extension_previewed_before_a_revocation_brings_nothing_back(office):
    world = office.start(rule(approvals=0))
    world.ask("lee", "Lab for 2h")
    preview = answer(world, "lee", "extend by 2 hours")
    world.revoke("@lee Lab")

    world.click("lee", preview, "Send")

    assert world.level("lee", "Lab") is None
    assert len(cards(world)) == 1


def test_two_previews_of_one_extension_do_not_add_up(office):
    world = office.start(rule(approvals=0))
    world.ask("lee", "Lab for 2h")

    for preview in [answer(world, "lee", "extend by 2 hours") for _ in range(2)]:
        world.click("lee", preview, "Send")

    assert [world.level("lee", "Lab", local(f"2027-01-11 {time}")) for time in ("13:59", "14:01")] == [GUEST, None]


def test_cancel_offers_only_the_typists_own_waiting_requests(world):
    world.ask("lee", "Lab for 2h")
    assert "Cancel request" not in answer(world, "ada", "cancel").buttons
    assert answer(world, "lee", "cancel").buttons == ["Cancel request"]
    world.ask("lee", "Workshop for 2h")

    world.click("lee", answer(world, "lee", "cancel"), "Cancel request", near="Workshop")

    assert ["Approve" in world.card(request).buttons for request in (1, 2)] == [True, False]


def test_a_late_cancel_ends_no_grant_and_no_later_request(world):
    world.ask("lee", "Lab for 60 days")
    cancel = old_button(world, answer(world, "lee", "cancel"), "Cancel request")
    world.approve(1)
    cancel("lee")
    world.jump(days=30)
    world.ask("lee", "Workshop for 2h")

    cancel("lee")

    assert STALE in world.told("lee")
    assert world.level("lee", "Lab") == GUEST
    assert "Approve" in world.card(2).buttons


def test_an_admin_removes_someone_from_all_doors_after_seeing_which(world):
    world.grant("lee", "Lab, Workshop for 1 week")
    doors = ("Lab", "Workshop", "Car park")

    world.say("ada", "remove @lee from all doors")
    shown = world.person("ada").modal.text
    assert all(name in shown for name in (*doors, "Everyone"))
    assert all(world.level("lee", door) == GUEST for door in doors)
    world.submit("ada")

    assert all(world.level("lee", door) is None for door in doors)


def test_all_doors_means_only_those_that_the_typist_oversees(office):
    world = office.start(rule("Lab", doors=["Lab"], approvers=["U0SOL"]) + rule())
    world.approve(world.ask("lee", "Lab for 1 week"), by="sol")

    assert "Car park" not in world.say("jo", "remove @lee from all doors")
    assert world.person("jo").modal is None
    world.say("sol", "remove @lee from all doors")
    assert "Car park" not in world.person("sol").modal.text
    world.submit("sol")

    assert (world.level("lee", "Lab"), world.level("lee", "Car park")) == (None, GUEST)


def test_leaving_all_doors_uncovers_no_better_group(world):
    reply = world.say("jo", "remove me from all doors")

    assert world.person("jo").modal is None
    assert world.level("jo", "Lab") == GUEST
    assert "Engineering Team" in reply
    assert "no direct access" not in reply


def test_an_admin_is_warned_when_removing_someone_would_give_them_more(world):
    world.say("ada", "remove @jo from all doors")

    assert "higher level" in world.person("ada").modal.text
    world.submit("ada")
    assert world.level("jo", "Lab") == ADMIN


def test_giving_up_access_in_plain_words_asks_first(world):
    world.say("lee", "remove me from the car park please")

    assert "Car park" in take_form(world, "lee").text
    assert world.level("lee", "Car park") == GUEST
