"""A join for many is a batch like any other."""

from tests.many.crowd import MOST, admitted, everyone, headlines, hire
from tests.requests.scenes import cards, rule
from tests.world import ADMIN, email


def test_the_most_people_whom_tedee_knows_join_a_group_with_one_card_in_fifteen_calls(office):
    names = hire(office, MOST)
    office.tedee.add_group("Staff", map(email, names))
    world = office.start()
    calls = len(world.tedee.calls)

    assert "filed for 200 people" in world.say("lee", "join Engineering Team for @crowd until friday because project")
    [card] = cards(world)
    assert "asks to put 200 people from @crowd into Engineering Team" in card.text
    assert "Lab: Admin, until the end of Fri 15 Jan.\n" in card.text
    assert "A Tedee group is less work" not in card.text
    world.click("ada", card, "Approve")

    assert len(world.tedee.calls) - calls <= 15
    assert admitted(world, names, "Workshop") == names
    assert (len(world.dms("lee")), world.dms("ada"), world.dms("max")) == (1, [], [])
    assert {len(world.dms(name)) for name in names} == {1}


def test_a_doors_approver_sees_everyone_and_who_would_be_invited(office):
    office.tedee.add_account("ana@example.org", "Ana", in_organization=False)
    world = office.start(rule(levels=["guest", "admin"], recipients=["colleague", "visitor"], approvers=["U0SOL"]))
    world.say("lee", "join Engineering Team for @sam and ana@example.org until friday because project")
    assert "Approving invites them. (ana@example.org)" in world.card(1).text
    assert "Workshop: Guest, until" in everyone(world, 1, by="sol").text


def test_revoking_all_leaves_whoever_would_get_more_for_a_look_at_the_effect(office):
    door = office.door("Server room")
    office.tedee.put_record(door, office.tedee.add_group("Alpha"), level=ADMIN, weekdays=64)
    office.tedee.put_record(door, office.tedee.add_group("Zulu", [email("sam")]), level=ADMIN)
    world = office.start()
    world.say("lee", "join Alpha for @sam and @sol until 30 Jun because weekend duty")
    world.approve(1)
    assert world.level("sam", "Server room") is None

    world.revoke(1)
    world.jump(minutes=1)

    assert world.tedee.groups[world.group("Alpha")].members == {email("sam")}
    assert headlines(world, "ada") == ["News of Alpha (group) for 2 people"]
    assert "Not done for Sam Okafor. Revoking it would uncover more access" in world.dms("ada")[0]
    world.click("ada", everyone(world, 1), "Revoke", near="Sam")
    assert "more than now" in world.person("ada").modal.text
    assert world.submit("ada") == {}
    assert world.level("sam", "Server room") == ADMIN
