"""Every alarm is sent once, across restarts too, and is followed by an all-clear."""

from datetime import timedelta

import pytest

from bot.sandbox.slack import Fault as SlackFault
from bot.sandbox.tedee.faults import Fault
from bot.workflow.alarms import standing

POLICY = '[[rule]]\nname = "All"\napprovers = ["S0SECURITY"]\n[[rule]]\nname = "Gate"\ndoors = ["Car park"]\n'


def key(world, broken):
    world.tedee.key_expired = broken


def usergroup(world, broken):
    world.slack.edit_usergroup("S0SECURITY", disabled=broken)


def door_name(world, broken):
    world.tedee.doors[world.door("Car park" if broken else "Yard")].name = "Yard" if broken else "Car park"


def clock(world, broken):
    world.skew = timedelta(hours=3 * broken)


def channel(world, broken):
    world.slack.channels["C0ACCESS"].archived = broken
    world.ask("lee" if broken else "sol", "Lab for 8h")


@pytest.mark.parametrize(
    ("trouble", "alarm"),
    [
        (key, "The bot cannot use Tedee"),
        (usergroup, "Some user groups are not in Slack"),
        (door_name, "The policy does not match Tedee's doors"),
        (clock, "The clock of the bot's machine is wrong"),
        (channel, "The bot cannot use the approval channel"),
    ],
)
def test_an_alarm_is_sent_once_and_has_one_all_clear(office, trouble, alarm):
    world = office.start(POLICY)
    for broken, expected in ((True, [alarm]), (False, [alarm, "Resolved"])):
        trouble(world, broken)
        world.sync()
        world.start().sync()
        world.sync()
        assert [text.split("\n")[0].split(":")[0] for text in world.dms("ada") if "Lab" not in text] == expected
    assert not standing(world.bot.office)


@pytest.mark.parametrize(
    ("service", "fault", "alarm"),
    [
        ("slack", SlackFault("error", "users.list", 999, error="missing_scope"), "list its people"),
        ("slack", SlackFault("error", "usergroups.list", 999, error="missing_scope"), "list its user groups"),
        ("tedee", Fault("server_error", "GET", "/102/access", 999), "not shown it Lab."),
        ("tedee", Fault("server_error", "GET", "organization", 999), "Engineering Team (group)"),
    ],
    ids=["people", "user groups", "a door", "members"],
)
def test_a_list_that_cannot_be_read_for_long_is_not_passed_over_in_silence(office, service, fault, alarm):
    world = office.start(POLICY)
    getattr(world, service).inject(fault)
    world.jump(minutes=15)
    assert world.dms("ada") == []
    for _ in range(8):
        world.jump(minutes=30)
    getattr(world, service).clear_faults()
    for _ in range(2):
        world.jump(minutes=15)
    told, all_clear = world.dms("ada")
    assert alarm in told
    assert all_clear.startswith("Resolved")


def test_a_removal_that_was_overdue_has_its_all_clear_however_seldom_it_was_tried(world):
    request = world.grant("lee", "Lab for 8h")
    world.tedee.hourly_limit = 0
    world.say("lee", f"revoke {request}")
    world.run(minutes=11)
    world.tedee.hourly_limit = 700
    world.run(hours=2)
    assert [text.partition(":")[0] for text in world.dms("ada")] == ["Overdue", "Resolved"]


def test_with_no_admins_alarms_are_logged_and_posted_in_the_channel(office, caplog):
    world = office.start(ACCESS_ADMINS="S0SECURITY")
    world.slack.edit_usergroup("S0SECURITY", disabled=True)
    world.settle()
    world.tedee.key_expired = True
    world.sync()
    assert [post.fallback for post in world.channel] == ["The bot has no admins", "The bot cannot use Tedee"]
    assert "The bot has no admins" in caplog.text
    world.slack.edit_usergroup("S0SECURITY", disabled=False)
    world.tedee.key_expired = False
    world.run(minutes=10)
    assert [post.text.partition(":")[0] for post in world.channel[2:]] == ["Resolved", "Resolved"]
