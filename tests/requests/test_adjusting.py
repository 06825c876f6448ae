import pytest

from bot.slack.views.times_form import PERMANENT
from tests.requests.scenes import adjust, forge_adjust, rule
from tests.world import GUEST, local

CUSTOM = "Custom dates and hours"


def test_an_approver_narrows_everything_and_the_requester_sees_what_changed(world):
    request = world.ask("lee", "Lab, Workshop as admin for 1 week remote")

    assert adjust(world, request, {"Doors": ["Lab"], "Level": "Guest", "Options": [], "When": "Today"}) == {}

    notice = world.dm("lee", "Adjusted: Lab").text
    assert "Asked for: Admin with remote unlock at Lab and Workshop, 7 days from approval." in notice
    assert "Ada Nowak changed it to: Guest at Lab, until the end of Mon 11 Jan." in notice
    assert "adjusted from Admin" in world.card(request).text
    assert (world.level("lee", "Lab"), world.level("lee", "Workshop")) == (GUEST, None)
    assert not world.record("lee", "Lab").remote
    assert world.level("lee", "Lab", local("2027-01-12 00:01")) is None


def test_adjusting_never_widens(world):
    request = world.ask("lee", "Lab from 18 Jan to 29 Jan weekdays 9am-5pm")
    dates = {"When": CUSTOM, "End date": "2027-01-22"}
    for values, field in (
        (dates | {"End date": "2027-02-01"}, "When"),
        (dates | {"Start date": "2027-01-15"}, "When"),
        (dates | {"Weekdays": ["Sat"], "End date": "2027-01-24"}, "When"),
        (dates | {"Daily from": "08:59", "Daily until": "12:00"}, "When"),
    ):
        errors = adjust(world, request, values)
        assert errors[field].startswith("Adjusting can"), values
    for block, value in (("level", "ADMIN"), ("options", ["remote"]), ("when", PERMANENT), ("when", "today")):
        assert forge_adjust(world, request, **{block: value})[block].startswith("Adjusting can"), value
    other_door = {"doors": {"doors": {"selected_options": [{"value": str(world.door("Workshop"))}]}}}
    assert "not add any" in world.person("ada").forge_submit("adjust", str(request), other_door)["doors"]
    assert "Waiting for approval." in world.card(request).text
    assert world.dms("lee") == []


def test_the_form_offers_nothing_that_would_widen(world):
    request = world.ask("lee", "Lab from 18 Jan to 29 Jan weekdays 9am-5pm")

    world.click("ada", world.card(request), "Adjust")

    assert world.person("ada").modal.labels == ["When"]
    for preset in ("Today", "Permanent"):
        with pytest.raises(LookupError, match="When offers"):
            world.person("ada").fill({"When": preset})


def test_an_earlier_end_keeps_the_start_days_and_hours_that_were_asked_for(world):
    request = world.ask("lee", "Lab from 18 Jan to 30 Apr weekdays 9am-5pm")

    assert adjust(world, request, {"When": CUSTOM, "End date": "2027-01-29"}) == {}

    assert "Guest · Mon–Fri 09:00–17:00, from Mon 18 Jan to Fri 29 Jan\n" in world.card(request).text


def test_a_later_second_approval_cannot_move_narrowed_times_past_the_asked_end(office):
    world = office.start(rule(approvals=2))
    request = world.ask("lee", "Lab from 9:30am for 3h")
    adjust(world, request, {"When": "2 hours"})
    world.jump(minutes=90)

    world.approve(request, by="max")

    assert world.level("lee", "Lab") == GUEST
    assert world.level("lee", "Lab", local("2027-01-11 12:01")) is None


def test_sending_the_form_unchanged_is_a_plain_approval(world):
    request = world.ask("lee", "Lab today")

    assert adjust(world, request, {}) == {}

    assert "adjusted" not in world.card(request).text.lower()
    assert world.level("lee", "Lab") == GUEST


def test_a_few_hours_of_a_later_day_need_their_start(world):
    request = world.ask("lee", "Lab tomorrow")

    assert "would start at midnight" in forge_adjust(world, request, when="for 2h")["when"]

    times = {"Start date": "2027-01-12", "Start time": "14:00", "End date": "2027-01-12", "End time": "16:00"}
    assert adjust(world, request, {"When": CUSTOM, **times}) == {}
    levels = [world.level("lee", "Lab", local(f"2027-01-12 {clock}")) for clock in ("01:00", "15:00")]
    assert levels == [None, GUEST]


def test_a_few_hours_count_from_a_start_time_that_was_asked_for(world):
    request = world.ask("lee", "Lab tomorrow 9am-5pm")

    assert adjust(world, request, {"When": "2 hours"}) == {}

    levels = [world.level("lee", "Lab", local(f"2027-01-12 {clock}")) for clock in ("08:59", "10:59", "11:01")]
    assert levels == [None, GUEST, None]
