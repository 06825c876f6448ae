from tests.requests.scenes import cards, details, rule
from tests.world import ADMIN, GUEST, local


def level_at(world, moment, name="lee", door="Lab"):
    return world.level(name, door, local(f"2027-01-{moment}"))


def test_a_message_shortly_before_the_end_offers_to_extend(world):
    world.grant("lee", "Lab, Workshop for 8h")
    world.jump(hours=6, minutes=59)
    assert not any("Ending soon" in text for text in world.dms("lee"))
    world.jump(minutes=1)
    warning = world.dm("lee", "Ending soon: Lab and Workshop")
    assert "It ends on Mon 11 Jan, 18:00." in warning.text
    assert "Warsaw time" in warning.text

    world.click("lee", warning, "Extend")
    assert world.submit("lee", {"When": "2 more hours"}) == {}

    assert (level_at(world, "11 17:59"), level_at(world, "11 18:01")) == (GUEST, None)
    assert "replaces request 1" in world.card(2).text
    world.approve(2)
    assert (world.level("lee", "Lab"), level_at(world, "11 19:59"), level_at(world, "11 20:01")) == (GUEST, GUEST, None)
    assert "Lab and Workshop: replaced. See request 2." in world.card(1).text


def test_repeated_extensions_and_changes_cannot_pass_the_longest_duration(office):
    world = office.start(rule(max_duration="8h", approvals=0))
    world.ask("lee", "Lab for 3h")
    for request in (1, 2):
        world.jump(hours=2)
        assert "is filed" in world.say("lee", f"extend {request} for 2h")
    world.jump(hours=2, minutes=30)

    assert "8 hours at most, counted from when the access began" in world.say("lee", "extend 3 for 61 min")
    world.say("lee", "change 3")
    assert "8 hours at most" in world.submit("lee", {"When": "2 hours"})["When"]
    assert "is filed" in world.say("lee", "extend 3 for 1h")


def test_time_before_the_approval_does_not_count_towards_the_longest_duration(office):
    world = office.start(rule(max_duration="8h", approvals=0))
    world.ask("lee", "Lab today until 2pm")

    assert "is filed" in world.say("lee", "extend 1 for 2h")
    assert "is filed" in world.say("lee", "extend 2 for 2h")
    assert "8 hours at most" in world.say("lee", "extend 3 for 1 min")


def test_extending_keeps_the_days_and_hours(world):
    world.grant("lee", "Lab until friday weekdays 9am-5pm")

    assert "Mon–Fri 09:00–17:00, until the end of Fri 22 Jan." in world.say("lee", "extend 1 until 22 Jan")


def test_an_extension_that_is_none_is_refused(world):
    dated = world.grant("lee", "Lab until friday weekdays 9am-5pm")
    short, endless = world.grant("lee", "Server room for 2h"), world.grant("lee", "Workshop permanently")
    waiting = world.ask("lee", "Meeting room today")
    for text, refusal in (
        (f"{dated} until thursday", "not later than the present end"),
        (f"{dated} for 1 day", "would add nothing"),
        (f"{short} tomorrow 9am-5pm", "would also open the door in between"),
        (f"{short} from friday for 2h", "would also open the door in between"),
        (f"{endless}", "has no end"),
        (f"{waiting} for 2h", "is not in force"),
        ("99 for 2h", "There is no request 99"),
    ):
        assert refusal in world.say("lee", f"extend {text}")
    assert len(cards(world)) == 4


def test_an_extension_that_was_not_understood_opens_the_form(world):
    world.grant("lee", "Lab today")

    world.say("lee", "extend 1 a bit because running late")

    assert "did not understand “a bit”" in world.person("lee").modal.text
    assert world.submit("lee", {"When": "Until a date", "End date": "2027-01-13"}) == {}
    assert "until the end of Wed 13 Jan\n" in world.card(2).text
    assert "running late" in world.card(2).text


def test_extending_twice_at_once_extends_once(office):
    world = office.start(rule(approvals=0))
    world.ask("lee", "Lab for 2h")

    replies = [world.person("lee").command("extend 1 for 2h").text for _ in range(2)]
    world.settle()

    assert "Request 2 is filed" in replies[0]
    assert "Request 2 is already filed" in replies[1]
    assert world.record("lee", "Lab").end == local("2027-01-11 14:00")


def test_an_extension_cannot_bring_back_revoked_access(world):
    world.grant("lee", "Lab today")
    world.say("lee", "extend 1 for 1d")
    world.revoke(1)

    world.person("max").forge_click("approve", "2")
    world.settle()

    assert "was ended or changed in the meantime" in world.told("max")
    assert world.level("lee", "Lab") is None


def test_the_old_grant_stands_until_a_change_is_approved(world):
    world.grant("lee", "Lab as admin until 3pm")
    world.say("lee", "change 1")
    assert "Nothing is different" in world.submit("lee")["When"]

    assert world.submit("lee", {"Level": "Guest", "When": "Today"}) == {}

    assert world.level("lee", "Lab") == ADMIN
    assert "Afterwards: Guest, until the end of Mon 11 Jan.\n" in details(world, 2)
    world.approve(2)
    assert (world.level("lee", "Lab"), level_at(world, "12 10:00")) == (GUEST, None)


def test_an_admin_narrows_a_record_made_in_tedee_at_once(world):
    world.say("ada", "change victor@example.com Workshop")
    assert "Nothing is different" in world.submit("ada", {"Reason": "contract ends"})["When"]

    assert world.submit("ada", {"Level": "Guest", "Options": [], "When": "Today"}) == {}

    assert world.level("victor", "Workshop") == GUEST
    world.run(days=1)
    assert world.level("victor", "Workshop") is None


def test_widening_a_record_made_in_tedee_needs_another_approver(world):
    world.say("ada", "change @Jo Lab")
    assert world.submit("ada", {"Level": "Admin", "Reason": "runs the lab"}) == {}
    assert world.level("jo", "Lab") == GUEST
    assert "replaces a record made in Tedee" in world.card(1).text

    world.approve(1, by="max")

    assert (world.level("jo", "Lab"), level_at(world, "11 17:30", "jo")) == (ADMIN, None)


def test_a_record_that_cannot_be_changed_says_why(world):
    assert "no record made in Tedee" in world.say("ada", "change @Lee Lab")
    assert "can only be changed in Tedee" in world.say("ada", "change access-bot@example.com Lab")
