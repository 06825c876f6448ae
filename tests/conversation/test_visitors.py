from tests.conversation.steps import answer, take_form
from tests.world import GUEST

ANA, BOB = "ana@example.org", "bob.kay@example.org"


def host(world, name, visitor):
    world.grant(name, f"Lab for {visitor} for 1 day")
    world.tedee.accept_invitation(visitor, visitor.partition("@")[0].replace(".", " ").title())


def test_a_host_revokes_their_visitor_by_name(world):
    for visitor, line in ((ANA, "remove Ana from the lab"), (BOB, "revoke bob")):
        host(world, "jo", visitor)

        assert world.say("jo", line) == ""
        assert visitor in world.person("jo").modal.text
        assert world.level(visitor, "Lab") == GUEST
        world.submit("jo")
        take_form(world, "jo")

        assert world.level(visitor, "Lab") is None


def test_nobody_revokes_or_learns_of_someone_elses_visitor(world):
    host(world, "jo", ANA)
    host(world, "lee", BOB)

    for line in ("revoke bob", "revoke bob lab", "remove Bob Kay from all doors"):
        assert BOB not in world.say("jo", line)
        assert world.person("jo").modal is None, line
    for line in ("revoke {} Lab", "revoke {} all"):
        stranger = world.say("jo", line.format("nobody@example.org"))
        assert world.say("jo", line.format(BOB)) == stranger.replace("nobody@example.org", BOB)
        assert world.person("jo").modal is None, line


def test_a_host_ends_only_their_own_invitation(world):
    host(world, "jo", ANA)
    world.grant("lee", f"Workshop for {ANA} for 1 day")

    world.say("jo", "remove ana from all doors")
    assert "Workshop" not in world.person("jo").modal.text
    world.submit("jo")

    assert (world.level(ANA, "Lab"), world.level(ANA, "Workshop")) == (None, GUEST)


def test_two_visitors_of_one_name_are_told_apart_first(world):
    host(world, "jo", "ana.diaz@example.org")
    host(world, "jo", "ana.roth@example.org")

    reply = world.say("jo", "revoke ana lab")

    assert "ana.diaz@example.org" in reply
    assert "ana.roth@example.org" in reply
    world.say("jo", "revoke ana roth lab")
    assert "ana.roth@example.org" in take_form(world, "jo").text


def test_a_visitor_is_not_advised_to_join_a_group(world):
    reply = answer(world, "ada", f"why {ANA} Lab")

    world.click("ada", reply, "Request access")

    assert "add them" not in reply.text.lower()
    assert take_form(world, "ada").values["Visitor's email"] == ANA
