"""Naming several people or a user group: typed, in plain words, and in the form."""

import pytest

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.people import Principal
from bot.language.grammar.commands import parse
from bot.language.grammar.crowds import Several, UserGroup
from bot.language.grammar.subjects import ME, Mention
from tests.many.crowd import MOST, admitted, hire
from tests.requests.scenes import cards, fill_in
from tests.world import START, WARSAW

CATALOG = Catalog([Door(1, "Lab", WARSAW)])
SENT = {"@jo": "<@U0JO|jo>", "@lee": "<@U0LEE|lee>", "@ops": "<!subteam^S0OPS|@ops>", "@unlabelled": "<!subteam^S0OPS>"}
JO, LEE, ANA, OPS = Mention("U0JO"), Mention("U0LEE"), Principal("ana@example.org"), UserGroup("S0OPS", "ops")
SEVERAL = "Several people, or a user group"


def read(text):
    for typed, sent in SENT.items():
        text = text.replace(typed, sent)
    return parse(text, CATALOG, START)


@pytest.mark.parametrize(
    ("text", "named", "exact"),
    [
        ("request Lab for @jo, @lee and ana@example.org for 2h because tests", [JO, LEE, ANA], True),
        ("request Lab for @jo,@lee, and me tomorrow because tests", [JO, LEE, ME], True),
        ("request Lab for @ops today because tests", [OPS], True),
        ("request Lab for @unlabelled and @jo today because tests", [UserGroup("S0OPS"), JO], True),
        ("request Lab for @jo @lee today because tests", [JO, LEE], False),
        ("can @jo and @lee get into the lab tomorrow 2-4pm to test it", [JO, LEE], False),
        ("@jo, @lee & I need the lab tomorrow for tests", [JO, LEE, ME], False),
        ("let me and @lee into the lab for 2h because tests", [ME, LEE], False),
        ("give @ops access to the lab tomorrow for the audit", [OPS], False),
        ("lab for everyone in @ops plus @jo on friday because party", [OPS, JO], False),
    ],
)
def test_a_list_is_read_whole(text, named, exact):
    line = read(text)
    assert (line.who, line.complete, line.exact) == (Several(tuple(named)), True, exact)


@pytest.mark.parametrize(
    "text",
    [
        "lab for @jo or @lee today because tests",
        "lab for @ops except @jo today because tests",
        "lab for @ops but not @jo today because tests",
        "lab for @jo and lee today because tests",
        "lab for @jo today and @lee tomorrow because tests",
        "lab for @jo, @nobody and @lee today because tests",
    ],
)
def test_a_list_with_a_doubt_is_not_taken(text):
    assert not read(text).complete


def test_a_command_has_room_for_the_most_people():
    addresses = ", ".join(f"firstname.lastname{number}@a-partner-company.example" for number in range(MOST))
    assert len(read(f"request Lab for {addresses} today because tests").who.named) == MOST


def test_each_person_who_cannot_be_asked_for_is_named_with_why(office):
    office.slack.add_user("U0ZED", "Zed Noaddress", None)
    office.slack.deactivate("U0PAT", notify=False)
    world = office.start()

    names = "@lee, lee@example.com, @gus, @pat, @zed, @door-access, @kim and ana@example.org"
    answer = world.say("ada", f"request Workshop for {names} today because tests")

    assert "Request 1 is filed for 3 people." in answer
    for text in (answer, world.card(1).text):
        assert "Left out: Pat Novak. Their Slack account is deactivated." in text
        assert "Left out: Zed Noaddress. Slack has no email address" in text
        assert "Left out: door-access. Bots cannot hold access." in text
        assert "Left out: Kim Tanaka. They have that already." in text
        assert "1 name was given again" in text
    assert "2 are visitors: Gus Berg (gus@example.com) and ana@example.org." in world.card(1).text


def test_what_cannot_be_a_batch_files_nothing_and_says_why(office):
    hire(office, MOST + 1)
    office.slack.add_usergroup("S0EMPTY", "empty", [])
    world = office.start()

    def answer(whom, rest="today"):
        return world.say("lee", f"request Lab for {whom} {rest} because tests")

    assert "That is 201 people, and one request takes 200 at most." in answer("@crowd")
    assert "Nobody is in @empty" in answer("@empty")
    assert "A Tedee group needs a request of its own" in answer("@jo and group Everyone")
    assert "No rule allows that at Lab" in answer("@jo and @pat", "as owner today")
    assert "That takes one person, not a user group" in world.say("ada", "why @empty Lab")
    world.slack.scopes.remove("usergroups:read")
    assert "usergroups:read" in answer("@staff")
    world.slack.down = True
    assert (
        "Slack did not say who is in that user group"
        in world.person("lee").command("request Lab for @staff today because tests").text
    )
    world.slack.down = False
    world.jump(minutes=1)
    assert cards(world) == []


def test_the_same_line_twice_is_filed_once_and_a_bare_handle_names_the_user_group(world):
    line = "request Workshop for @security tomorrow because tests"
    assert "filed for 2 people from @security" in world.person("lee").command(line, raw=True).text
    assert "The same is already filed for them" in world.say("lee", line)
    assert len(cards(world)) == 1


def test_a_preview_sends_the_people_that_it_showed_once(world):
    lee = world.person("lee")
    preview = lee.command("@security needs the workshop today for the audit")
    assert "Ask for Workshop for 2 people from @security?" in preview.text
    token = preview.button("Send", None).element["value"]
    world.slack.usergroups["S0SECURITY"].members.append("U0PAT")

    world.click("lee", preview, "Send")
    lee.forge_click("send_all", token)
    assert "already been sent" in world.told("lee")
    world.approve(1)

    assert admitted(world, ["sol", "max", "pat"], "Workshop") == ["sol", "max"]


def test_a_revocation_outdates_a_preview(world):
    preview = world.person("pat").command("@lee and @sam need the car park as admin tomorrow for tests")
    world.revoke("@lee Car park")
    world.click("pat", preview, "Send")
    assert "out of date" in world.told("pat")
    assert cards(world) == []


def test_a_preview_that_has_checked_only_the_first_is_outdated_by_anyones_new_address(office):
    hire(office, 31)
    world = office.start()
    preview = world.person("lee").command("@crowd need the lab and the workshop tomorrow for tests")
    assert "Not checked yet: 1 person." in preview.text
    world.slack.change_email("U0P030", "other@example.com")
    world.click("lee", preview, "Send")
    assert "out of date" in world.told("lee")


def test_the_form_takes_colleagues_a_user_group_and_emails(world):
    assert "Colleagues" in fill_in(world, "lee", {"Doors": ["Workshop"], "When": "Today", "For": SEVERAL})
    assert "is not an email" in world.submit("lee", {"Visitors' emails": "ana@example.org, bob"})["Visitors' emails"]
    whom = {"Colleagues": ["U0PAT"], "Slack user groups": ["@security"], "Visitors' emails": "ana@example.org"}
    assert world.submit("lee", whom) == {}
    assert "Request 1 is filed for 4 people from @security and elsewhere." in world.person("lee").modal.text


def test_edit_keeps_everyone_though_one_field_cannot_hold_them(office):
    names = hire(office, 101)
    world = office.start()
    preview = world.person("lee").command(f"workshop for me, {', '.join(f'@{one}' for one in names)} today because x")
    world.click("lee", preview, "Edit")
    world.person("lee").fill({"When": "2 hours"})
    assert world.person("lee").submit() == {}
    assert "is filed for 102 people" in world.person("lee").modal.text
