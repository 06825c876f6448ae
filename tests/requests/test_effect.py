from datetime import time

from tests.requests.scenes import details
from tests.world import ADMIN, GUEST

RELIES = "relies on the bot running"


def test_the_card_shows_today_and_its_details_afterwards_and_the_week(world):
    request = world.ask("jo", "Lab saturday 10:00-14:00")
    card = details(world, request)

    assert "Now: Guest, Mon–Fri 09:00–17:00, with no end.\n" in world.card(request).text
    assert "Lab\nAfterwards: Guest, Sat 16 Jan, 10:00–14:00; Guest, Mon–Fri 09:00–17:00" in card
    assert (
        "Mon 11 ·····████··· Guest 10:00–17:00\n"
        "Tue 12 ····█████··· Guest 09:00–17:00\n"
        "Wed 13 ····█████··· Guest 09:00–17:00\n"
        "Thu 14 ····█████··· Guest 09:00–17:00\n"
        "Fri 15 ····█████··· Guest 09:00–17:00\n"
        "Sat 16 ·····██····· +Guest 10:00–14:00\n"
        "Sun 17 ············ shut\n"
    ) in card
    assert "Each mark is two hours, and + is a day that changes." in card
    assert "Warsaw time" in card


def test_a_request_far_ahead_shows_its_own_first_week(world):
    card = details(world, world.ask("lee", "Lab from 1 Mar to 2 Mar"))

    assert "Mon  1 ████████████ +Guest all day\nTue  2 ████████████ +Guest all day\nWed  3 ············ shut" in card


def test_the_card_says_when_a_grant_relies_on_the_bot(office):
    office.tedee.add_door("Studio", "America/Los_Angeles")
    world = office.start()

    def card(name, text):
        request = world.ask(name, text)
        shown = details(world, request)
        assert (RELIES in world.card(request).text) == ("If the bot is down" in shown)
        return shown

    assert RELIES not in card("lee", "Lab until 29 Jan weekdays 9am-5pm").lower()
    assert "If the bot is down then, this access starts late" in card("jo", "Lab saturday")
    assert "renewed in Tedee on Fri 26 Mar," in card("lee", "Lab until 30 Apr weekdays 9am-5pm")
    daily = card("lee", "Studio until 29 Jan weekdays 9am-5pm")
    assert "as often as daily. If the bot is down then, the door stays shut" in daily
    assert "Los Angeles time" in daily


def test_why_describes_the_approved_schedule_with_the_cards_picture(office):
    office.tedee.add_door("Studio", "America/Los_Angeles")
    world = office.start()
    request = world.ask("lee", "Studio until 29 Jan weekdays 9am-5pm")
    picture = [line.replace("+", "") for line in details(world, request).splitlines() if "···" in line]
    world.approve(request)

    world.click("lee", world.person("lee").command("why Studio"), "Details")
    why = world.told("lee")

    assert len(picture) == 7
    assert "\n".join(picture) in why
    assert "Guest, Mon–Fri 09:00–17:00, until the end of Fri 29 Jan." in why
    assert "Los Angeles time" in why
    assert RELIES in world.card(request).text


def test_the_card_warns_that_a_higher_level_takes_remote_unlock_away(world):
    warning = "Admin without remote unlock replaces the present remote unlock"

    assert warning in world.card(world.ask("sam", "Car park as admin today")).text
    assert warning not in world.card(world.ask("sam", "Car park as admin today remote")).text


def test_a_group_is_suggested_only_if_joining_it_would_give_the_access(office):
    office.tedee.put_record(office.door("Workshop"), "sam@example.com", weekdays=1)
    world = office.start()
    suggestion = "Joining Engineering Team would also give this."

    assert suggestion in details(world, world.ask("lee", "Workshop tomorrow"))
    assert "Joining" not in details(world, world.ask("lee", "Workshop as admin tomorrow"))
    assert "Joining" not in details(world, world.ask("lee", "Lab tomorrow"))
    assert "Joining" not in details(world, world.ask("sam", "Workshop tomorrow"))


def test_a_groups_card_counts_who_gains_and_names_who_loses_hours(world):
    request = world.ask("lee", "Main entrance for group Development Team permanently weekends")
    card = world.card(request).text

    assert "1 of 1 member would gain access." in card
    assert "Kim Tanaka would lose hours, because this group would win over another of theirs." in card
    assert world.level("kim", "Main entrance") is not None
    world.approve(request)
    assert world.level("kim", "Main entrance") is None


def test_members_whose_other_access_wins_neither_gain_nor_lose(office):
    night_shift = office.tedee.add_group("Night shift", ["jo@example.com", "lee@example.com", "pat@example.com"])
    office.tedee.put_record(office.door("Workshop"), "lee@example.com", day_start=time(8), day_end=time(9))
    world = office.start()

    request = world.ask("sam", "Workshop for group Night shift as admin today")

    assert "2 of 3 members would gain access." in world.card(request).text
    assert "lose hours" not in world.card(request).text
    world.approve(request)
    assert world.tedee.record(world.door("Workshop"), night_shift).level == ADMIN
    assert world.level("jo", "Workshop") == ADMIN
    world.run(days=1)
    assert world.level("jo", "Workshop") == GUEST


def test_narrowing_a_group_is_not_blamed_on_another_group(world):
    world.grant("lee", "Server room for group Engineering Team this week")
    world.say("lee", "change 1")
    world.submit("lee", {"When": "Permanent", "Weekdays": ["Mon"]})

    assert "would win over another" not in world.card(2).text
