"""An extension only adds, stays with the person whose access it is, and goes when that access does."""

import pytest

from tests.requests.scenes import forge_adjust
from tests.world import GUEST, local

OWN_USE_ONLY = '[[rule]]\nname = "Own use"\nmax_duration = "8h"'


def test_extension_cannot_swap_the_hours(world):
    request = world.grant("lee", "Lab until friday weekdays 9am-5pm")
    assert "take away some of the present hours" in world.say("lee", f"extend {request} until 29 Jan weekends")
    assert len(world.channel) == 1


def test_extension_cannot_be_adjusted_to_less_than_was_approved(world):
    request = world.grant("lee", "Lab until 30 Jan")
    world.say("lee", f"extend {request} for 30d")
    assert "less than request 1 already gives" in forge_adjust(world, 2, when="this week")["when"]
    assert world.level("lee", "Lab", local("2027-01-30 12:00")) == GUEST


def test_extended_night_shifts_keep_their_last_morning(world):
    request = world.grant("lee", "Lab until friday weekdays 22:00-06:00")
    world.say("lee", f"extend {request} until 22 Jan")
    world.approve(2)
    assert "You can open Lab" in world.say("lee", "why Lab at 2027-01-23 05:30")


def test_warning_comes_before_the_last_opening_is_over(world):
    world.grant("lee", "Lab until 31 Jan weekdays 9am-5pm")
    world.jump(to=local("2027-01-29 09:00"))
    assert "Fri 29 Jan, 17:00" in world.dm("lee", "Ending soon").text


def test_approver_shortens_a_grant_at_once_under_a_rule_for_own_use(office):
    world = office.start(OWN_USE_ONLY)
    request = world.grant("lee", "Lab for 8h")
    world.say("ada", f"change {request}")
    assert world.submit("ada", {"When": "2 hours"}) == {}
    assert world.record("lee", "Lab").end == local("2027-01-11 12:00")


def test_approver_who_extends_for_someone_cannot_approve_it(office):
    world = office.start(OWN_USE_ONLY + '\nrecipients = ["self", "colleague"]')
    request = world.grant("lee", "Lab for 2h")
    world.say("ada", f"extend {request} for 2h")
    world.approve(2, by="ada")
    assert "cannot decide" in world.told("ada")
    world.approve(2, by="max")
    assert world.record("lee", "Lab").end == local("2027-01-11 14:00")


def test_approver_gains_nothing_from_the_rules_of_whoever_asked(office):
    lee_alone = '[[rule]]\nname = "Lee"\nrequesters = ["U0LEE"]\napprovals = 0\napprovers = ["U0SOL"]'
    world = office.start(lee_alone)
    request = world.ask("lee", "Lab for 2h")
    assert "No rule lets you" in world.say("sol", f"extend {request} permanently")


def test_visitor_keeps_their_host_when_an_admin_extends(world):
    request = world.grant("lee", "Meeting room for noor@example.com today")
    world.say("ada", f"extend {request} for 1w")
    world.approve(2, by="max")
    assert "hosted by @Lee Moreau" in world.card(2).text
    assert world.dm("lee", "Request 2 ·").text.startswith("Granted: Meeting room for Noor Haddad")
    world.revoke(2, by="lee")
    assert world.level("noor", "Meeting room") is None


def test_waiting_extension_lapses_when_the_access_is_revoked(world):
    request = world.grant("lee", "Lab for 2h")
    world.say("lee", f"extend {request} for 2h")
    world.revoke(request)
    assert "Lapsed: Request 1, which it would change" in world.card(2).text


@pytest.mark.parametrize("hours", [1, 3], ids=["in force", "run out"])
def test_second_extension_lapses_when_the_first_is_approved(world, hours):
    request = world.grant("lee", "Lab for 2h")
    for length in ("1d", "2d"):
        world.say("lee", f"extend {request} for {length}")
    world.run(hours=hours)
    world.approve(2)
    assert "Lapsed" in world.card(3).text


def test_a_slack_guest_is_warned_of_the_end_and_only_their_host_can_extend(world):
    world.grant("lee", "Lab for gus@example.com for 8h")

    world.jump(hours=7)

    assert "Extend" in world.dm("lee", "Ending soon").buttons
    assert not world.dm("gus", "Ending soon").buttons


@pytest.mark.parametrize(("when", "warned"), [("tomorrow 9am-5pm", True), ("this week weekdays 9am-5pm", False)])
def test_the_form_says_when_the_extra_time_includes_the_nights(world, when, warned):
    world.say("lee", f"extend {world.grant('lee', f'Lab {when}')}")

    assert ("nights included" in world.person("lee").modal.text) is warned
