from tests.conversation.steps import answer, take_form
from tests.gate.scenes import old_button
from tests.requests.scenes import EXAMPLE_POLICY, TEDEE_DOWN, open_home


def test_home_opens_with_what_the_reader_can_open_now(world):
    world.ask("lee", "Lab for 2h")
    world.ask("pat", "Workshop for 2h")

    home = open_home(world, "lee")

    assert "You can open Car park and Main entrance" in home.text.splitlines()[0]
    assert "Request 1" in home.text
    assert not any(word in home.text for word in ("Pat", "The office", "In trouble"))


def test_an_admins_home_has_what_waits_and_then_the_office_at_a_glance(world):
    world.grant("lee", "Lab for 3 days")
    world.ask("pat", "Lab for 2h")
    stuck = world.ask("lee", "Workshop permanently")
    world.tedee.inject(TEDEE_DOWN)
    world.approve(stuck)
    world.run(minutes=10)

    home = open_home(world, "ada")

    places = [home.text.index(part) for part in ("You can open", "Waiting for you", "The office", "from Tedee")]
    assert places == sorted(places)
    for row, request in (("Waiting for a decision: 1", 2), ("Ending within a week: 1", 1), ("In trouble: 1", stuck)):
        world.click("ada", home, "Show", near=row)
        assert f"Request {request}" in take_form(world, "ada").text


def test_only_admins_see_behind_the_glance(world):
    world.ask("pat", "Lab for 2h")

    old_button(world, open_home(world, "ada"), "Show")("lee")

    assert "Pat" not in world.told("lee")


def test_help_is_a_few_examples_for_the_readers_role(office):
    world = office.start(EXAMPLE_POLICY)

    guest, employee, approver, admin = (examples(world, name) for name in ("gus", "lee", "sol", "ada"))

    assert len(guest) < len(employee) < len(approver) < len(admin) <= 12
    assert not any(line.startswith(("who", "pending", "remove", "review")) for line in employee)
    assert "who has Server room" in approver
    assert "DOOR" not in world.say("ada", "help")
    assert "request DOOR" in world.say("lee", "help request")


def test_the_first_example_in_help_works_as_typed(world):
    assert "Send" in answer(world, "lee", examples(world, "lee")[0]).buttons


def examples(world, name):
    lines = world.say(name, "help").splitlines()
    return [line.removeprefix("• /access ") for line in lines if line.startswith("• ")]
