"""What people learnt to type, and the buttons that they were sent, in the first release."""

import json

from tests.conversation.steps import take_form
from tests.requests.scenes import cards
from tests.world import GUEST


def test_released_lines_are_still_carried_out_at_once(world):
    world.grant("lee", "Lab for 2h")

    for number, line in enumerate(
        (
            "Request workshop TOMORROW 9am-5pm because tests",
            "request Meeting room and Server room friday 22:00-06:00 because tests",
            "request Server room for 30m because I can't or won't wait",
            "request Workshop for @pat until 30 Jun weekends because not on mondays",
            "request Lab as admin from 2027-03-01 09:00 to 2027-03-05 remote because tests",
            "extend 1 until friday 17:00",
        ),
        start=2,
    ):
        assert f"Request {number} is filed" in world.say("lee", line), line
    assert "cancelled" in world.say("lee", "cancel #2")
    world.say("lee", "revoke me Car park")

    assert world.level("lee", "Car park") is None


def test_released_buttons_still_do_what_they_said(world):
    world.grant("lee", "Lab for 1 week")
    world.ask("lee", "Workshop for 2h")
    lab, mine = world.door("Lab"), ["lee@example.com"]

    def press(name, action, subject, *where):
        world.person(name).forge_click(action, json.dumps([subject, *where, 0]) if where else subject)
        world.settle()

    for name, title, *button in (
        ("lee", "Request access", "new_request", None),
        ("lee", "Extend access", "extend", "1", "requests", mine),
        ("ada", "Adjust request", "adjust", "2"),
        ("ada", "Revoke access", "revoke_record", f"{lab}:jo@example.com", "who", [str(lab), "", ""]),
    ):
        press(name, *button)
        assert take_form(world, name).title == title
    press("lee", "why", f"{lab}:lee@example.com", "doors", mine)
    assert "You can open Lab" in world.told("lee")
    press("ada", "approve", "2", "pending", [])

    assert world.level("lee", "Workshop") == GUEST
    assert len(cards(world)) == 2
