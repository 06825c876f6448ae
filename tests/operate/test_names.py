"""Names and links where an id would stand. A name keeps the id that it had when it was first seen."""

from pathlib import Path

import pytest

from bot.language import slack_names
from bot.settings import SettingsError, read_dotenv
from tests.requests.scenes import rule, save_policy
from tests.world import GUEST

NAMED = {"ACCESS_CHANNEL": "#Door-Access", "ACCESS_ADMINS": "Ada@example.com, @security"}
BY_SECURITY = rule(approvers=["@security"])


def take_over_security(world):
    world.slack.usergroups["S0SECURITY"].handle = "guards"
    world.slack.add_usergroup("S0MINE", "security", ["U0KIM"])


def is_let_in_by(world, approver, door):
    world.approve(world.ask("lee", f"{door} today"), by=approver)
    return world.level("lee", door) == GUEST


@pytest.mark.parametrize(
    ("kind", "typed", "read"),
    [
        ("channel", "https://acme.slack.com/archives/C0ACCESS", "C0ACCESS"),
        ("channel", "<https://acme.enterprise.slack.com/archives/G0OLD/p1700000000000100?cid=G0OLD>", "G0OLD"),
        ("channel", "app.slack.com/client/T0ACME/C0ACCESS/", "C0ACCESS"),
        ("channel", "slack://channel?team=T0ACME&id=C0ACCESS", "C0ACCESS"),
        ("channel", "<#C0ACCESS|door-access>", "C0ACCESS"),
        ("channel", " #Drzwi-Główne ", "#drzwi-główne"),
        ("person_or_usergroup", "https://acme.slack.com/team/U0ADA", "U0ADA"),
        ("person_or_usergroup", "https://app.slack.com/client/T0ACME/C0ACCESS/user_profile/W0ADA", "W0ADA"),
        ("person_or_usergroup", "https://acme.slack.com/admin/user_groups/S0SECURITY", "S0SECURITY"),
        ("person_or_usergroup", "<!subteam^S0SECURITY|@security>", "S0SECURITY"),
        ("person_or_usergroup", "<mailto:Ada@example.com|Ada@example.com>", "ada@example.com"),
        ("channel", "https://acme.slack.com/team/U0ADA", None),
        ("channel", "https://slack.com.example.org/archives/C0ACCESS", None),
        ("channel", "https://acme.slack.com/archives/D0DIRECT", None),
        ("person_or_usergroup", "https://acme.slack.com/archives/C0ACCESS", None),
        ("person_or_usergroup", "@Ada Nowak", None),
        ("usergroup", "ada@example.com", None),
    ],
)
def test_each_place_takes_only_its_own_kind_of_id_name_or_link(kind, typed, read):
    if read:
        assert getattr(slack_names, kind)(typed) == read
    else:
        with pytest.raises(ValueError, match="is not a"):
            getattr(slack_names, kind)(typed)


@pytest.mark.parametrize("value", ["#door-access", '"#door-access"', "#door-access # the cards"])
def test_a_channels_name_in_dotenv_is_no_comment(value):
    Path(".env").write_text(f"ACCESS_CHANNEL={value}\n")
    assert read_dotenv(Path(".env")) == {"ACCESS_CHANNEL": "#door-access"}


def test_an_office_set_up_in_names_alone_works_and_starts_again_without_slack(office):
    office.slack.channels_per_page = 1
    office.slack.add_channel("C0LAB", "lab", private=True)
    world = office.start(rule(doors=["Lab"], approvers=["kim@example.com"], channel="#lab") + rule("Rest"), **NAMED)

    world.ask("lee", "Lab today")
    world.click("kim", *world.slack.messages("C0LAB"), "Approve")
    assert (world.level("lee", "Lab"), world.channel) == (GUEST, [])

    world.slack.down = True
    world.start()
    world.slack.down = False
    world.jump(minutes=1)
    assert is_let_in_by(world, "sol", "Workshop")


def test_taking_over_a_name_gives_no_power_until_an_operator_rebinds_it(office, run):
    world = office.start(rule(approvers=["@security", "sam@example.com"]), ACCESS_CHANNEL="#door-access")
    take_over_security(world)
    world.slack.channels["C0ACCESS"].name = "old"
    world.slack.add_channel("C0MINE", "door-access")
    world.slack.change_email("U0SAM", "sam@example.net")
    world.slack.change_email("U0JO", "sam@example.com")
    save_policy(world, rule())
    world.start()
    save_policy(world, rule("Renamed", approvers=["@security", "sam@example.com"]))

    assert not is_let_in_by(world, "kim", "Lab")
    assert not is_let_in_by(world, "jo", "Workshop")
    assert is_let_in_by(world, "sol", "Meeting room")
    assert world.slack.messages("C0MINE") == []
    warned = "@security stays bound to S0SECURITY, though in Slack it is now S0MINE"
    assert warned in run("doctor", **world.environment()).stdout

    assert "Stop it first" in run("policy", "rebind", "@security").stderr
    world.stop_bot()
    assert "is not bound. These are: #door-access" in run("policy", "rebind", "@nobody").stderr
    assert run("policy", "rebind", "@Security").exit_code == 0
    assert is_let_in_by(world.start(), "kim", "Server room")
    assert "An operator released @security from S0SECURITY" in run("audit", "export").stdout


@pytest.mark.parametrize(
    ("keys", "says"),
    [
        ({"approvers": ["@ada"]}, "@ada matches no user group"),
        ({"requesters": ["pat@example.com"]}, "pat@example.com matches nobody who is active"),
        ({"approvers": ["jo@example.com"]}, "jo@example.com matches 2 people. Write U0JO or U0TWIN instead."),
        ({"channel": "#secret"}, "#secret matches no channel"),
    ],
)
def test_no_match_or_two_stops_the_start_and_fails_both_checks(office, run, keys, says):
    office.slack.deactivate("U0PAT", notify=False)
    office.slack.add_user("U0TWIN", "Jo Twin", "JO@example.com")
    office.slack.add_channel("C0SECRET", "secret", private=True).bot_is_member = False

    with pytest.raises(SettingsError, match=says):
        office.start(rule(**keys))
    for command in (["doctor"], ["policy", "check"]):
        result = run(*command, **office.environment())
        assert (result.exit_code, says in result.output) == (1, True), result.output
    assert "was not looked up" in run("policy", "check", "policy.toml").stdout


def test_an_edit_with_an_unknown_name_waits_until_slack_has_it(office):
    world = office.start(BY_SECURITY)

    save_policy(world, rule(approvers=["@lab"]))
    world.jump(minutes=5)
    assert "@lab matches no user group" in world.dm("ada", "policy file").text
    assert is_let_in_by(world, "sol", "Lab")

    world.slack.add_usergroup("S0LAB", "lab", ["U0KIM"])
    world.jump(minutes=5)
    assert "can be used again" in world.dms("ada")[-1]
    assert is_let_in_by(world, "kim", "Workshop")


def test_a_team_follows_a_user_group_by_its_handle(office):
    world = office.start(rule() + '[[team]]\nslack = "@Security"\ntedee = "Development Team"\n')
    assert [team.slack for team in world.bot.office.policy.teams] == ["S0SECURITY"]


def test_two_names_for_one_person_are_one_approver(office):
    world = office.start(rule(approvals=2, approvers=["kim@example.com", "U0KIM"]))
    world.approve(request := world.ask("lee", "Lab today"), by="kim")
    world.approve(request, by="kim")
    assert world.writes() == []


def test_a_rules_channel_that_cannot_be_used_has_an_alarm_of_its_own(office):
    office.slack.add_channel("C0LAB", "lab").bot_is_member = False
    own = {"doors": ["Lab"], "approvers": ["U0KIM"]}
    world = office.start(rule("Lab", channel="#lab", **own) + rule("Rest"))

    request = world.ask("lee", "Lab today")
    world.grant("lee", "Workshop today")
    assert "Approve" in world.dm("kim", f"Request {request}").buttons
    assert ["channel of “Lab”" in text for text in world.dms("ada")] == [True]

    save_policy(world, rule("Lab", **own) + rule("Rest"))
    world.jump(minutes=30)
    assert "Resolved" in world.dms("ada")[1]
    assert "Approve" in world.card(request).buttons
