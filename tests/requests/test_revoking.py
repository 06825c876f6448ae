from tests.requests.scenes import TEDEE_DOWN, rule
from tests.world import ADMIN, GUEST


def test_people_give_up_their_own_access_in_one_step(world):
    world.grant("lee", "Lab today")

    world.say("lee", "revoke 1 because finished")
    world.say("lee", "revoke me Car park")

    assert (world.level("lee", "Lab"), world.level("lee", "Car park")) == (None, None)
    assert "By you: finished\nYou have no access to Lab." in world.dm("lee", "Revoked: Lab").text
    assert "nothing to revoke" in world.say("lee", "revoke 1")


def test_giving_up_a_record_is_no_way_to_a_groups_higher_level(world):
    assert "would leave more access to Lab" in world.say("jo", "revoke me Lab")

    world.say("ada", "change @Jo Lab")
    mornings = {"When": "Permanent", "Weekdays": ["Mon"], "Daily from": "09:00", "Daily until": "12:00"}
    world.submit("ada", mornings | {"Reason": "tests"})

    assert "would leave more access to Lab" in world.say("jo", "revoke 1")
    assert "only admins and the door's approvers" in world.say("jo", "change 1")
    assert world.level("jo", "Lab") == GUEST


def test_revoking_anothers_access_shows_the_effect_first(world):
    world.say("ada", "revoke @Jo Lab because tidying")
    higher = "can still get in through Engineering Team: Admin, always. That is a higher level than before."

    assert f"Afterwards: Jo Silva {higher}" in world.person("ada").modal.text
    assert world.writes() == []
    world.submit("ada")
    assert world.level("jo", "Lab") == ADMIN
    for name, by, who in (("ada", "you", "Jo Silva"), ("jo", "Ada Nowak", "You")):
        assert f"By {by}: tidying\n{who} {higher}" in world.dm(name, "Revoked: Lab").text


def test_revoked_is_said_only_once_tedee_has_confirmed(world):
    world.grant("lee", "Lab today")
    world.tedee.inject(TEDEE_DOWN)

    world.revoke(1)

    assert "You will get a message when Tedee has confirmed it" in world.person("ada").modal.text
    assert "being removed" in world.card(1).text
    assert not any("Revoked" in text for text in world.dms("ada") + world.dms("lee"))
    assert "already being revoked" in world.say("ada", "revoke 1")
    world.tedee.clear_faults()
    world.run(minutes=5)
    assert "Lab: revoked." in world.card(1).text
    assert world.dm("ada", "Revoked: Lab")


def test_revoking_one_request_leaves_the_others_and_the_record_from_tedee(world):
    world.grant("lee", "Car park as admin today")

    world.revoke(1)

    assert world.level("lee", "Car park") == GUEST
    assert "can still get in through a record made in Tedee" in world.dm("ada", "Revoked").text


def test_revoking_a_record_ends_everything_behind_it(world):
    world.grant("lee", "Car park as admin today")

    world.revoke("@Lee Car park")

    assert world.record("lee", "Car park") is None
    assert "Car park: revoked." in world.card(1).text


def test_a_groups_record_can_be_revoked(world):
    world.revoke("group Engineering Team Workshop")

    assert world.level("jo", "Workshop") is None
    assert "Its members keep any access of their own" in world.dm("ada", "Revoked").text


def test_a_host_can_end_their_visitors_access(world):
    world.grant("lee", "Lab for victor@example.com today")

    world.revoke(1, by="lee")

    assert world.level("victor", "Lab") is None


def test_a_host_who_names_their_visitor_revokes_only_what_they_asked_for(world):
    world.grant("lee", "Lab for victor@example.com today")
    world.grant("sam", "Lab for victor@example.com tomorrow")

    assert world.say("kim", "revoke victor@example.com Lab") == "Only admins and the approvers of Lab can do that."
    assert world.level("victor", "Lab") == GUEST

    world.revoke("victor@example.com Lab", by="lee")

    assert world.level("victor", "Lab") is None
    world.run(days=1)
    assert world.level("victor", "Lab") == GUEST


def test_an_approver_revokes_only_on_their_own_doors(office):
    world = office.start(rule("Both", doors=["Lab", "Workshop"]) + rule(doors=["Lab"], approvers=["U0KIM"]))
    world.grant("lee", "Lab, Workshop today")

    world.revoke(1, by="kim")

    assert (world.level("lee", "Lab"), world.level("lee", "Workshop")) == (None, GUEST)


def test_what_cannot_be_revoked_says_what_to_do_instead(world):
    world.grant("lee", "Lab today")
    world.ask("lee", "Workshop today")

    assert "can be cancelled or denied instead" in world.say("ada", "revoke 2")
    assert "The way in is through Development Team" in world.say("ada", "revoke @Kim Lab")
    assert "can only be changed in Tedee" in world.say("ada", "revoke access-bot@example.com Lab")
