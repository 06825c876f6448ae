"""A batch beside an emergency, an outage and a deleted group."""

from tests.groups.scenes import ENGINEERING, members
from tests.many.crowd import DOORS, headlines, hire
from tests.requests.scenes import rule


def in_the_group(office):
    hire(office, 3)
    world = office.start()
    world.say("lee", f"join {ENGINEERING} for @crowd for 2h because tests")
    world.approve(1)
    return world


def test_an_emergency_is_written_before_a_batch_that_was_approved_earlier(office):
    hire(office, 3)
    emergencies = rule("Emergencies", emergency=True, max_duration="2h", doors=["Workshop"])
    world = office.start(emergencies + rule(recipients=["self", "colleague"]))
    world.say("lee", f"request {DOORS} for @crowd for 2h because tests")
    world.person("ada").click(world.card(1), "Approve")
    world.click("sol", world.person("sol").command("emergency Workshop for 1h because fire"), "Send")
    assert [str(world.door("Workshop")) in call.path for call in world.writes()] == [True, *[False] * 6]


def test_memberships_that_outlast_their_time_are_not_called_granted(office):
    world = in_the_group(office)
    world.tedee.down = True
    world.jump(hours=2)
    world.run(minutes=17)
    assert "being removed. Tedee has not confirmed yet. Its time is up." in world.card(1).text
    assert "They may still be able to get in." in world.dm("ada", "Overdue: removing").text
    assert not any("Delayed" in text for name in ("lee", "p000") for text in world.dms(name))
    world.tedee.down = False
    world.run(minutes=2)
    assert members(world) == {"jo", "kim"}
    assert "ended." in world.card(1).text


def test_a_group_deleted_in_tedee_is_not_reported_as_each_member_leaving(office):
    world = in_the_group(office)
    world.tedee.remove_group(world.group(ENGINEERING))
    world.sync()
    assert headlines(world, "ada") == ["2 changes were made in Tedee, outside the bot"]
    assert "no longer exists in Tedee" in world.dm("p000", "Ended").text
