"""What the gate lets be a PIN or a link, and what the form offers."""

import pytest

from tests.requests.scenes import rule
from tests.visitors.scenes import ENTRANCE, ask, grant, held, opens, secrets

ANYONE = ["self", "visitor"]
POLICY = (
    rule("Hall", doors=[ENTRANCE], recipients=ANYONE, ways=["app", "pin"], max_duration="3d")
    + rule("Alarm", doors=[ENTRANCE], recipients=ANYONE, emergency=True, max_duration="1h")
    + rule("Lab", doors=["Lab", "Studio", "Shed"], recipients=ANYONE, ways=["pin", "link"])
    + rule("Others", recipients=ANYONE)
)
REFUSED = {
    "link Main entrance for Anna today": "it does not give access by link",
    "pin Workshop for Anna today": "it does not give access by PIN",
    "request Lab for anna@example.org today": "it does not give access by app",
    "pin Main entrance for Anna for 30 min emergency": "“Alarm” does not fit: it does not give access by PIN",
    "pin Main entrance for Anna for 4 days": "3 days at most",
    "pin Lab for Anna today": "Lab takes no PIN",
    "link Shed for Anna today": "Tedee makes no links for Shed",
    "link Lab for Anna permanently": "A link cannot be permanent",
    "pin Main entrance, Workshop for Anna today": "A PIN is for one door",
    "link Lab, Studio for Anna today": "different time zones",
    f'link Lab for "{"Anna " * 20}" today': "up to 60 characters",
}


@pytest.fixture
def world(office):
    office.tedee.add_door("Studio", zone="Europe/London")
    office.tedee.add_door("Shed", bridge=False)
    return office.start(POLICY)


def test_what_the_policy_or_the_door_does_not_allow_is_refused(world):
    for line, answer in REFUSED.items():
        assert answer in world.say("jo", f"{line} because interview"), line
    assert not world.channel


def test_the_form_offers_only_the_ways_that_the_doors_and_the_policy_allow(world):
    jo = world.person("jo")
    world.say("jo", "")
    offered = {}
    for door in (ENTRANCE, "Workshop", "Lab"):
        jo.fill({"Doors": [door]})
        way = jo.modal.field("Way in")
        offered[door] = way and [option["value"] for option in way.element["options"]]
    assert offered == {ENTRANCE: ["app", "pin"], "Lab": ["link"], "Workshop": None}
    assert jo.modal.labels == ["Doors", "Way in", "Visitor's name", "When", "Reason"]
    assert world.submit("jo", {"Visitor's name": "<!channel> *Anna*", "Reason": "interview"}) == {}
    world.approve(1)
    assert opens(world, *secrets(world), "Lab")
    assert not [one for message in (*world.channel, *jo.dms) for one in message.live_markup if "channel" in one]


def test_plain_words_are_previewed_and_can_be_asked_again(world):
    preview = world.person("jo").command("can I get a door code for the main entrance for Anna tomorrow 9-5 for a tour")
    assert preview.text.startswith("Ask for a PIN for Main entrance for a visitor, Anna, tomorrow")
    assert "Anyone who knows the PIN gets in" in preview.text
    world.click("jo", preview, "Send")
    world.approve(1)
    world.revoke(1)
    world.click("jo", world.card(1), "Ask again")
    assert world.submit("jo") == {}
    world.approve(2)
    assert len(set(secrets(world))) == 2


def test_a_waiting_request_lapses_when_its_way_is_taken_out_of_the_policy(world):
    request = ask(world, "pin")
    world.start(POLICY.replace("['app', 'pin']", "['app']"))
    assert "Lapsed" in world.card(request).text


def test_an_approver_who_extends_it_is_never_sent_it(world):
    request = grant(world, "pin")
    world.say("max", f"extend {request} for 1h")
    world.approve(request + 1)
    assert "Show PIN" not in world.dm("max", "Granted").buttons
    world.person("max").forge_click("show_pin", str(request + 1))
    world.settle()
    assert "Only the person who asked" in world.told("max")
    assert not secrets(world, "max")


def test_someone_who_is_shut_out_gets_no_pin_to_pass_on(world):
    world.tedee.put_record(world.door(ENTRANCE), "jo@example.com", level=3)
    world.sync()
    for whom in ("", "for Anna"):
        assert "cannot be given to this host" in world.say("jo", f"pin Main entrance {whom} today because tests")


def test_a_revoked_emergency_is_not_declared_again_by_pin(office):
    world = office.start(rule(recipients=ANYONE, ways=["app", "pin"], emergency=True, max_duration="2h"))
    world.revoke(world.ask("pat", "Main entrance for 30 min emergency"))
    assert "was revoked or cut back" in world.say("pat", "pin Main entrance for 30 min emergency because tests")


@pytest.mark.parametrize("where", [ENTRANCE, "all"])
def test_revoking_a_person_takes_their_own_pin_but_not_their_visitors(world, where):
    own = grant(world, "pin", by="pat", name="")
    grant(world, "pin", by="pat")
    assert f"a PIN of their own (request {own})" in world.say("ada", "why @Pat Main entrance")
    assert f"Request {own}: Main entrance for Pat Novak\nPIN" in world.say("ada", "list @Pat")
    assert "Show PIN" in world.say("pat", "send me the pin again")
    world.revoke(f"@Pat {where}")
    assert [opens(world, one) for one in secrets(world, "pat")] == [False, True]
    assert len(held(world, "pin")) == 1
