"""An address that changes hands brings none of its past along."""

import pytest

from tests.gate.scenes import leave, readdress
from tests.world import email

SECRET = "a private matter"


@pytest.fixture(params=["left", "moved"])
def handed_over(world, request):
    """Lee had the Server room from 10:00 to 12:00, and Pat has had Lee's address since 13:00."""
    world.grant("lee", f"Server room for 2h because {SECRET}")
    world.jump(hours=3)
    assert SECRET in world.say("lee", "history")
    if request.param == "left":
        leave(world, "lee")
    else:
        readdress(world, "lee", "lee.m@example.com")
    readdress(world, "pat", email("lee"))
    return world


def test_a_new_holder_sees_only_their_own_history(handed_over):
    handed_over.ask("pat", "Workshop today because a first day")

    history = handed_over.say("pat", "history")

    assert "a first day" in history
    assert SECRET not in history
    assert "request 1" not in history.lower()


def test_a_new_holder_cannot_ask_why_about_the_earlier_holders_time(handed_over):
    why = handed_over.say("pat", "why Server room at 2027-01-11 11:00")

    assert SECRET not in why
    assert "could open" not in why


def test_a_new_holder_cannot_open_the_earlier_holders_request(handed_over):
    handed_over.person("pat").forge_click("details", "1")

    assert SECRET not in handed_over.told("pat")
    assert "Request 1" not in handed_over.say("pat", "list")
