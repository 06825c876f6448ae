import pytest

from tests.requests.scenes import EXAMPLE_POLICY, cards, fill_in
from tests.world import ADMIN, GUEST, local

CUSTOM = "Custom dates and hours"
ALWAYS_THERE = ["Doors", "For", "Level", "When", "Options", "Reason"]


def test_a_request_from_the_form_opens_the_door_once_approved(world):
    values = {"Doors": ["Lab", "Workshop"], "Level": "Admin", "Options": ["Remote unlock"]}

    assert fill_in(world, "lee", values) == {}
    assert "Request 1 is filed.\nAdmin with remote unlock at Lab and Workshop" in world.person("lee").modal.text
    assert world.level("lee", "Lab") is None
    world.approve(1)

    assert (world.level("lee", "Lab"), world.level("lee", "Workshop")) == (ADMIN, ADMIN)
    assert world.record("lee", "Lab").remote
    assert world.level("lee", "Lab", local("2027-01-11 12:01")) is None


def test_each_preset_asks_for_what_it_says(world):
    presets = {
        "2 hours": "2 hours from approval",
        "Today": "until the end of Mon 11 Jan",
        "Tomorrow": "all of Tue 12 Jan",
        "This week": "until the end of Sun 17 Jan",
        "Business hours (Mon–Fri 09:00–17:00)": "Mon–Fri 09:00–17:00, until the end of Mon 8 Feb",
        "Permanent": "always",
    }
    for number, (preset, shown) in enumerate(presets.items(), 1):
        assert fill_in(world, "lee", {"Doors": ["Lab"], "When": preset}) == {}
        assert f"Guest · {shown}\n" in world.card(number).text


def test_fields_come_and_go_with_the_choice_and_keep_what_was_typed(world):
    lee = world.person("lee")
    lee.command()
    assert lee.modal.labels == ALWAYS_THERE
    lee.fill({"Reason": "typed first", "Doors": ["Lab"]})
    weekly = ["Weekdays", "Daily from", "Daily until"]
    for choice, extra in (
        ({"When": CUSTOM}, ["Start date", "Start time", "End date", "End time", *weekly]),
        ({"When": "Permanent"}, weekly),
        ({"When": "Today", "For": "A visitor"}, ["Visitor's email"]),
        ({"For": "A colleague"}, ["Colleague"]),
        ({"For": "A Tedee group"}, ["Group"]),
        ({"For": "Myself"}, []),
    ):
        lee.fill(choice)
        assert [label for label in lee.modal.labels if label not in ALWAYS_THERE] == ["Way in", *extra]
    assert (lee.modal.values["Reason"], lee.modal.values["Doors"]) == ("typed first", ["Lab"])


def test_a_mistake_appears_beside_its_field_and_nothing_is_lost(world):
    dates = {"When": CUSTOM, "End date": "2027-01-15"}
    for values, field, error in (
        (dates | {"Start date": "2027-01-20"}, "End date", "The end must be after the start."),
        (dates | {"End date": "2027-01-11", "End time": "09:00"}, "End date", "is in the past"),
        (dates | {"Weekdays": ["Sat"]}, "Weekdays", "would never open"),
        (dates | {"Daily from": "09:00"}, "Daily until", "both ends"),
        (dates | {"Daily from": "09:00", "Daily until": "09:00"}, "Daily until", "never open"),
        (dates | {"End date": "9999-12-31"}, "End date", "out of range"),
        ({"For": "A visitor", "Visitor's email": "vi at example"}, "Visitor's email", "not an email address"),
        ({"For": "A colleague", "Colleague": "U0DOORBOT"}, "Colleague", "is a bot"),
        ({"Reason": "x" * 1001}, "Reason", "1,001 characters, and the limit is 1,000"),
        ({"Doors": ["Car park"]}, "Doors", "You have that already"),
    ):
        values = {"Doors": ["Lab"]} | values
        errors = fill_in(world, "lee", values)
        assert list(errors) == [field]
        assert error in errors[field]
        assert values.items() <= world.person("lee").modal.values.items()
    assert cards(world) == []


def test_the_form_names_the_rules_and_puts_a_refusal_beside_the_part_to_change(office):
    world = office.start(EXAMPLE_POLICY)
    for values, field in (
        ({"When": "This week"}, "When"),
        ({"Level": "Admin"}, "Level"),
        ({"Options": ["Remote unlock"]}, "Options"),
        ({"For": "A colleague", "Colleague": "U0KIM"}, "Colleague"),
    ):
        errors = fill_in(world, "lee", {"Doors": ["Server room"]} | values)
        assert "What fits: Guest, for yourself, up to 8 hours, 2 approvals." in errors[field]
    assert "Rule “Server room”: Guest, for yourself, up to 8 hours, 2 approvals." in world.person("lee").modal.text


def test_night_shifts_start_on_the_first_evening_and_end_on_the_last_morning(world):
    nights = {"Start date": "2027-01-13", "End date": "2027-01-14", "Daily from": "22:00", "Daily until": "06:00"}
    fill_in(world, "lee", {"Doors": ["Lab"], "When": CUSTOM} | nights)
    world.approve(1)

    for moment, level in (("13 03:00", None), ("13 23:00", GUEST), ("15 05:00", GUEST), ("15 23:00", None)):
        world.jump(local(f"2027-01-{moment}"))
        assert world.level("lee", "Lab") == level, moment


def test_an_incomplete_line_opens_the_form_filled_in(world):
    world.say("lee", "request Lab, Workshop as admin for @Kim from 1 Mar mon,wed 9am-5pm remote because a trial")

    assert world.person("lee").modal.values == {
        "Doors": ["Lab", "Workshop"],
        "Way in": "The Tedee app",
        "For": "A colleague",
        "Colleague": "U0KIM",
        "Level": "Admin",
        "When": CUSTOM,
        "Start date": "2027-03-01",
        "Start time": None,
        "End date": None,
        "End time": None,
        "Weekdays": ["Mon", "Wed"],
        "Daily from": "09:00",
        "Daily until": "17:00",
        "Options": ["Remote unlock"],
        "Reason": "a trial",
    }


def test_a_line_finished_in_the_form_is_the_same_request_as_the_whole_line(world):
    for details in (
        *("for 2h", "for 90 min", "for 1200 days", "today", "friday 9am-5pm", "until friday 18:00-24:00"),
        *("from 1 Mar permanently weekends", "from 1 Mar to 5 Mar 22:00-06:00", "until 5 Mar 00:00 22:00-06:00"),
        *("for vi@example.com tomorrow", "for group Development Team today"),
    ):
        request = world.ask("lee", f"Server room {details}")
        world.say("lee", f"request Server room {details}")
        assert world.submit("lee", {"Reason": "tests"}) == {}, details
        assert f"Request {request} is already filed" in world.person("lee").modal.text, details


def test_times_that_were_not_understood_are_not_replaced_by_a_preset(world):
    answer = world.say("lee", "request Lab until 03/04/2027 because tests")

    assert "Write 2027-04-03 or 2027-03-04" in answer
    assert answer in world.person("lee").modal.text
    assert list(world.submit("lee")) == ["End date"]


def test_with_no_doors_the_form_says_so(office):
    for door in list(office.tedee.doors):
        office.tedee.remove_door(door)
    world = office.start()

    world.say("lee", "")

    assert "knows of no doors" in world.person("lee").modal.text
    assert world.person("lee").suggest("Doors", "") == []
    assert "knows of no doors" in world.say("lee", "request Lab today because tests")
    assert "No doors." in world.say("lee", "list")


def test_any_of_a_thousand_doors_can_be_found(office):
    for number in range(994):
        office.tedee.add_door(f"Room {number:03}")
    world = office.start(settle=False)
    # Only until the doors are listed: reading all their records would take hours of Tedee's budget.
    while len(world.bot.office.catalog.doors) < 1000 or not world.bot.office.store.people.find("U0ADA"):
        assert sum(worker.step() for worker in world.bot.workers)
    lee = world.person("lee")

    lee.command()

    assert "Type to narrow it" in lee.modal.text
    assert len(lee.suggest("Doors", "")) == 100
    assert [option["text"]["text"] for option in lee.suggest("Doors", "m 993")] == ["Room 993"]
    assert [option["text"]["text"] for option in lee.suggest("Doors", "workshpo")] == ["Workshop"]
    lee.fill({"Doors": ["Room 993"], "Reason": "tests"})
    assert lee.submit() == {}
    assert "Request 1 is filed.\nGuest at Room 993" in lee.modal.text


@pytest.mark.parametrize(
    ("traits", "reason"),
    [
        ({"email": None}, "no email address"),
        ({"email": "new@example.com", "guest": True}, "Slack guests cannot ask"),
        ({"email": None, "bot": True}, "Bots cannot"),
    ],
)
def test_someone_who_cannot_ask_is_told_why(world, traits, reason):
    world.slack.add_user("U0NEW", "New Person", **traits)

    assert reason in world.say("new", "")
    assert reason in world.say("new", "request Lab for vi@example.com today because tests")
    assert world.person("new").modal is None
    assert cards(world) == []


def test_someone_whom_the_bot_has_not_met_can_start_with_a_button(world):
    world.slack.add_user("U0NEW", "New Person", "new@example.com")

    world.person("new").forge_click("new_request")

    assert world.person("new").modal.title == "Request access"
