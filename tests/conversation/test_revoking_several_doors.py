"""Several doors joined by “and” are shown together, and revoked together or not at all."""

from tests.conversation.steps import take_form
from tests.world import GUEST


def test_only_the_named_doors_are_revoked(world):
    world.grant("lee", "Lab, Workshop, Server room for 1 week")

    world.say("ada", "remove @lee from lab and workshop")
    shown = world.person("ada").modal.text
    assert [door in shown for door in ("Lab", "Workshop", "Server room")] == [True, True, False]
    world.submit("ada")

    assert [world.level("lee", door) for door in ("Lab", "Workshop", "Server room")] == [None, None, GUEST]


def test_a_door_that_is_refused_by_the_time_of_sending_stops_the_others(world):
    world.grant("lee", "Lab, Workshop for 1 week")
    world.say("ada", "remove @lee from lab and workshop")
    world.revoke("@lee Workshop", by="max")

    world.submit("ada")

    assert world.level("lee", "Lab") == GUEST


def test_a_colleague_cannot_revoke_them(world):
    world.grant("lee", "Lab, Workshop for 1 week")

    assert "Only admins" in world.say("jo", "remove @lee from lab and workshop")
    assert world.person("jo").modal is None


def test_a_door_with_nobody_named_is_ones_own_and_is_asked_about_first(world):
    world.grant("lee", "Lab for 1 week")

    world.say("lee", "revoke lab")

    assert "Give up your access?" in take_form(world, "lee").text
    assert world.level("lee", "Lab") == GUEST
