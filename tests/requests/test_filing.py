from concurrent.futures import ThreadPoolExecutor

from tests.requests.scenes import cards, details, fill_in, rule
from tests.world import GUEST


def test_a_colleague_and_whoever_asked_both_hear_the_outcome(world):
    request = world.grant("lee", "Workshop for @Sam today")

    assert "@Lee Moreau asked for Workshop for @Sam Okafor" in world.card(request).text
    assert world.dm("sam", "Granted: Workshop\n")
    assert world.dm("lee", "Granted: Workshop for Sam Okafor")
    assert (world.level("sam", "Workshop"), world.level("lee", "Workshop")) == (GUEST, None)


def test_a_visitors_host_is_recorded_and_gets_the_notices(world):
    fill_in(world, "lee", {"Doors": ["Lab"], "For": "A visitor", "Visitor's email": " Vi@Example.org "})
    world.approve(1)

    assert "@Lee Moreau asked for Lab for a visitor, vi@example.org" in world.card(1).text
    assert "Tedee has emailed vi@example.org an invitation" in world.dm("lee", "Granted").text
    assert "Request 1: Lab for vi@example.org" in world.say("lee", "list")
    world.jump(minutes=110)
    assert world.dm("lee", "Ending soon: Lab for vi@example.org")


def test_an_address_counts_as_whoever_has_it_in_slack(office):
    world = office.start(rule(recipients=["visitor"], approvals=0))
    world.slack.deactivate("U0KIM")

    assert "not for yourself" in world.say("lee", "request Lab for LEE@example.com today because tests")
    assert "not for a colleague" in world.say("lee", "request Lab for pat@example.com today because tests")
    assert "deactivated" in world.say("lee", "request Server room for kim@example.com today because tests")
    assert "for a visitor, @Gus Berg" in world.card(world.ask("lee", "Lab for @Gus today")).text


def test_a_group_chosen_in_the_form_lets_its_members_in(world):
    fill_in(world, "lee", {"Doors": ["Server room"], "For": "A Tedee group", "Group": "Engineering Team"})
    world.approve(1)

    assert [world.level(name, "Server room") for name in ("jo", "kim", "lee")] == [GUEST, GUEST, None]


def test_an_approver_does_not_decide_for_their_own_group(office):
    office.tedee.add_group("Leads", ["ada@example.com"])
    office.tedee.add_group("Board", ["ada@example.com", "max@example.com"])
    world = office.start()

    world.approve(world.ask("lee", "Workshop for group Leads today"), by="ada")
    assert "cannot decide" in world.told("ada")
    world.ask("lee", "Workshop for group Board today")
    assert "Nobody can approve this" in world.dm("lee", "Lapsed").text
    assert world.writes() == []


def test_filing_twice_gives_one_request(world):
    with ThreadPoolExecutor(4) as pool:
        replies = list(pool.map(world.person("lee").command, ["request Lab for 2h because tests"] * 4))
    world.settle()

    assert sorted(reply.text.partition(".")[0] for reply in replies) == [
        *["Request 1 is already filed"] * 3,
        "Request 1 is filed",
    ]
    answer = world.say("lee", "request Lab, Workshop for 2 hours because other words")
    assert "Request 1 is already filed" in answer
    assert "Request 2 is filed.\nGuest at Workshop," in answer
    assert len(cards(world)) == 2


def test_filing_twice_under_an_automatic_rule_gives_one_grant(office):
    world = office.start(rule(approvals=0))
    world.ask("lee", "Lab for 2h")
    world.jump(seconds=20)

    assert "Request 1 is already filed" in world.say("lee", "request Lab for 2h because tests")
    assert len(world.writes()) == 1


def test_a_request_that_adds_nothing_is_answered_and_not_filed(world):
    answer = world.say("kim", "request Lab today because tests")

    assert "You have that already at Lab through Development Team: Admin, always." in answer
    assert cards(world) == []
    assert "have that already at Lab" in world.say("kim", "request Lab, Server room today because tests")
    assert "asks for Server room\n" in world.card(1).text


def test_asking_for_someone_else_does_not_reveal_their_access(office):
    world = office.start(rule("Lab", doors=["Lab"], recipients=["colleague"]) + rule())

    answer = world.say("lee", "request Lab for @Kim today because tests")
    assert answer.startswith("Request 1 is filed")
    assert "already" not in answer
    assert "No rule allows that" in world.say("lee", "request Workshop for @Kim today because tests")
    assert "through Development Team" in world.say("ada", "request Lab for @Kim today because tests")


def test_a_reason_has_a_stated_limit(world):
    assert "the limit is 1,000" in world.say("lee", f"request Lab today because {'x' * 1001}")
    assert "x" * 1000 in details(world, world.ask("lee", f"Lab today because {'x' * 1000}"))


def test_waiting_requests_have_a_stated_limit_for_each_person(world):
    lee = world.person("lee")
    for minutes in range(1, 101):
        assert "is filed" in lee.command(f"request Server room for {minutes} min because tests").text

    assert "100 requests waiting, which is the limit" in lee.command("request Lab today because tests").text
    assert "is filed" in world.person("pat").command("request Lab today because tests").text
    lee.command("cancel 1")
    assert "is filed" in lee.command("request Lab today because tests").text
