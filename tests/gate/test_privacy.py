"""Asking for someone, or hosting them, shows nothing of what else they can open."""

from tests.gate.scenes import MONDAY_MORNINGS, NO_LEVEL, attempt, change, leave, readdress
from tests.world import email

# Noor gets into the Lab through Cleaning Service, on weekdays from 18:00 to 22:00.
VISIT = "Lab for noor@example.com today 10:00-12:00"


def leaks(text):
    return [secret for secret in ("Cleaning Service", "18:00", "still get in") if secret in text]


def test_a_host_who_revokes_sees_none_of_their_visitors_other_access(world):
    request = world.grant("lee", VISIT)

    shown = attempt(world, "lee", f"revoke {request}")

    assert world.level("noor", "Lab") is None
    assert leaks(shown) == []


def test_a_hosts_notices_name_none_of_their_visitors_other_access(world):
    world.revoke(world.grant("lee", VISIT), by="lee")

    assert world.dm("lee", "Revoked: Lab")
    assert leaks("\n".join(world.dms("lee"))) == []


def test_details_show_a_visitors_other_access_to_an_admin_and_not_to_the_host(world):
    request = world.ask("lee", VISIT)

    for name in ("ada", "lee"):
        world.person(name).forge_click("details", str(request))

    assert "18:00" in world.person("ada").modal.text
    assert f"Request {request}" in world.person("lee").modal.text
    assert leaks(world.person("lee").modal.text) == []


def test_asking_for_what_someone_already_has_is_simply_filed(world):
    reply = world.say("lee", "request Workshop for @Kim today because tests")

    assert "Request 1 is filed" in reply
    assert "already" not in reply
    assert "Engineering Team" not in reply


def test_a_refusal_does_not_tell_a_colleague_that_someone_is_shut_out(office):
    office.tedee.put_record(office.door("Server room"), email("kim"), level=NO_LEVEL)
    world = office.start()

    reply = world.say("lee", "request Server room for @Kim today because tests")

    assert "no access on purpose" not in reply


def test_a_request_that_other_access_already_covers_is_granted_like_any_other(world):
    request = world.grant("lee", "Workshop for @Kim today")

    assert "Workshop: granted." in world.card(request).text
    assert "Nothing is in Tedee" not in world.dm("lee", "Granted: Workshop").text


def test_the_next_holder_of_an_address_does_not_read_why_a_leaver_was_restricted(world):
    change(world, "ada", "@jo Lab", MONDAY_MORNINGS | {"Reason": "under investigation"})
    leave(world, "jo")
    readdress(world, "lee", email("jo"))

    own = world.say("lee", "why Lab")

    assert "Set for an earlier holder of this address." in own
    assert "investigation" not in own
    assert "investigation" in world.say("ada", "why @lee Lab")
