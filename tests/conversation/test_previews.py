import pytest

from tests.conversation.steps import SENTENCE, STALE, answer, nothing_was_done, take_form
from tests.gate.scenes import old_button
from tests.requests.scenes import EXAMPLE_POLICY, cards, rule
from tests.world import GUEST, local


def test_send_files_what_the_preview_showed(world):
    preview = answer(world, "lee", SENTENCE)

    for shown in ("Lab", "Tue 12 Jan, 14:00–16:00", "Guest", "test the prototype", "Ada Nowak", "Max Weber"):
        assert shown in preview.text
    assert (preview.only_for, preview.buttons) == ("U0LEE", ["Send", "Edit"])
    assert nothing_was_done(world)

    world.click("lee", preview, "Send")
    world.approve(1)

    assert "Send" not in preview.buttons
    levels = [world.level("lee", "Lab", local(f"2027-01-12 {time}")) for time in ("13:59", "14:01", "15:59", "16:01")]
    assert levels == [None, GUEST, GUEST, None]


def test_only_the_documented_form_with_nothing_assumed_skips_the_preview(office):
    world = office.start(rule(approvals=0))
    for line in (
        "Lab for 2h because tests",
        "request the lab tomorrow afternoon please to run tests",
        "request Lab tomorrow 2:00-4:00 because tests",
        "lab and workshop every tuesday evening until end of march - pottery",
    ):
        assert answer(world, "lee", line).buttons == ["Send", "Edit"], line
    assert nothing_was_done(world)

    world.say("lee", "request Lab for 2h because tests")

    assert world.level("lee", "Lab") == GUEST


def test_times_that_are_easily_misread_open_the_door_when_meant(office):
    world = office.start(rule(approvals=0))
    for door, when, opens, shut in (
        ("Lab", "monday through friday", "2027-01-13 12:00", "2027-01-16 12:00"),
        ("Workshop", "wednesday for 3 days", "2027-01-15 12:00", "2027-01-12 12:00"),
        ("Server room", "tomorrow 2:00-4:00", "2027-01-12 15:00", "2027-01-12 03:00"),
    ):
        world.click("lee", answer(world, "lee", f"request {door} {when} because tests"), "Send")

        assert [world.level("lee", door, local(at)) for at in (opens, shut)] == [GUEST, None], when


def test_send_works_once_even_after_a_restart_or_a_cancellation(world):
    send = old_button(world, answer(world, "lee", SENTENCE), "Send")

    send("lee")
    send("lee")
    assert "already been sent" in world.told("lee")
    world.say("lee", "cancel 1")
    world.start()
    send("lee")

    assert len(cards(world)) == 1


def test_nobody_else_can_send_or_read_a_preview(world):
    preview = answer(world, "lee", SENTENCE)

    for label in ("Send", "Edit"):
        old_button(world, preview, label)("ada")
        assert "prototype" not in world.told("ada")

    assert world.person("ada").modal is None
    assert nothing_was_done(world)
    world.click("lee", preview, "Send")
    assert "Lee Moreau" in world.card(1).text


def test_tomorrow_stays_the_day_that_was_shown_when_midnight_passes(world):
    world.jump(local("2027-01-11 23:55"))
    preview = answer(world, "lee", SENTENCE)
    world.jump(minutes=10)

    world.click("lee", preview, "Send")

    assert "Tue 12 Jan, 14:00–16:00" in world.card(1).text


def test_a_preview_sent_a_month_late_says_that_it_is_stale(world):
    previews = [answer(world, "lee", line) for line in (SENTENCE, "lab for 2h to run tests")]
    world.jump(days=30)

    for preview in previews:
        world.click("lee", preview, "Send")
        assert STALE in preview.text

    assert nothing_was_done(world)


@pytest.mark.parametrize("policy", [rule(approvals=0), rule(max_duration="1h")], ids=["looser", "tighter"])
def test_a_preview_is_not_sent_once_the_policy_would_treat_it_differently(world, policy):
    preview = answer(world, "lee", SENTENCE)
    world.start(policy)

    world.click("lee", preview, "Send")

    assert nothing_was_done(world)
    assert world.person("lee").ephemerals[-1].buttons == ["Edit"]


def test_a_preview_is_not_sent_for_another_lock_that_took_its_doors_name(world):
    preview = answer(world, "lee", SENTENCE)
    world.tedee.remove_door(world.door("Lab"))
    world.tedee.add_door("Lab")
    world.jump(minutes=20)

    world.click("lee", preview, "Send")

    assert nothing_was_done(world)


def test_a_preview_is_judged_for_who_its_writer_is_when_it_is_sent(office):
    world = office.start(rule(approvals=0))
    previews = {name: answer(world, name, SENTENCE) for name in ("lee", "sol", "pat")}
    world.slack.deactivate("U0LEE")
    world.slack.users["U0SOL"].guest = True
    world.slack.change_email("U0SOL", "sol@example.com")
    world.slack.change_email("U0PAT", "pn@example.com")
    world.settle()

    for name, preview in previews.items():
        world.click(name, preview, "Send")
        assert cards(world) == [], name


def test_edit_opens_the_form_with_all_that_was_shown_and_takes_the_place_of_send(world):
    preview = answer(world, "lee", SENTENCE)
    send = old_button(world, preview, "Send")

    world.click("lee", preview, "Edit")
    assert world.submit("lee", {"End time": "15:00"}) == {}
    send("lee")

    [card] = cards(world)
    assert "Tue 12 Jan, 14:00–15:00" in card.text
    assert "test the prototype" in card.text


def test_a_form_sent_unchanged_from_edit_asks_for_what_send_would(world):
    for times in ("for 90 minutes", "tonight", "next week", "every tuesday evening for a month", "friday 10pm-6am"):
        line = f"workshop {times} because tests"
        world.click("lee", answer(world, "lee", line), "Edit")
        assert world.submit("lee") == {}, line
        take_form(world, "lee")

        assert "already filed" in world.say("lee", line), line


def test_a_preview_that_needs_no_approval_does_not_count_from_one(office):
    world = office.start(EXAMPLE_POLICY)

    preview = answer(world, "lee", "server room emergency for 1h because water leak")

    assert "emergency" in preview.text
    assert "granted at once" in preview.text
    assert "from approval" not in preview.text
    assert nothing_was_done(world)


def test_a_preview_from_before_a_revocation_does_not_bring_the_access_back(office):
    world = office.start(rule(approvals=0))
    world.say("lee", "request Lab for 1h because tests")
    preview = answer(world, "lee", "lab today for tests")
    world.revoke(1)

    world.click("lee", preview, "Send")

    assert STALE in world.told("lee")
    assert world.level("lee", "Lab") is None
