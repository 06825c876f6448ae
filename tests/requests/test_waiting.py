from tests.requests.scenes import rule
from tests.world import GUEST, local


def test_approvers_are_reminded_then_the_admins_then_it_lapses(office):
    world = office.start(rule(approvers=["U0KIM", "U0SOL"], approvals=2))
    request = world.ask("lee", "Lab for 30d")
    world.approve(request, by="sol")

    world.jump(hours=3, minutes=59)
    assert world.dms("kim") == []
    world.jump(minutes=1)
    assert "open since Mon 11 Jan, 10:00" in world.dm("kim", "Request 1").text
    assert world.dms("sol") == world.dms("ada") == []

    world.jump(hours=20)
    assert "now with the admins too" in world.dm("ada", "Request 1").text

    world.jump(days=6)
    assert "Nobody decided within 7 days." in world.dm("lee", "Lapsed").text
    assert world.card(request).buttons == world.dm("kim", "Request 1").buttons == []
    assert world.writes() == []


def test_the_delays_are_settings_and_an_admin_can_decide_once_it_has_gone_to_them(office):
    delays = {"ACCESS_REMIND_AFTER": "10m", "ACCESS_ESCALATE_AFTER": "20m", "ACCESS_LAPSE_AFTER": "1h"}
    world = office.start(rule(approvers=["U0KIM"]), **delays)
    decided, ignored = world.ask("lee", "Lab today"), world.ask("lee", "Workshop today")
    world.jump(minutes=10)
    world.start()
    world.jump(minutes=10)

    world.click("ada", world.dm("ada", f"Request {decided}"), "Approve")
    world.jump(minutes=40)

    assert len(world.dms("kim")) == 2
    assert world.level("lee", "Lab") == GUEST
    assert "Lapsed: Nobody decided within 1 hour." in world.card(ignored).text


def test_a_request_lapses_when_its_window_has_passed(world):
    fixed, floating = world.ask("lee", "Lab until 11:00"), world.ask("lee", "Workshop for 30 min")

    world.jump(local("2027-01-11 11:00"))

    assert "The time that it asked for has passed." in world.card(fixed).text
    assert "Waiting for approval." in world.card(floating).text


def test_approving_after_the_last_opening_lapses_the_request(world):
    request = world.ask("lee", "Lab until tomorrow mon 10:00-11:00")
    world.jump(hours=2)

    world.approve(request)

    assert "has lapsed" in world.told("ada")
    assert world.writes() == []
