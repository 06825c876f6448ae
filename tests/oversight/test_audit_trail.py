"""What the audit log records, its daily head, and /access history."""

import re

from bot.store.audit import Head


def heads(world):
    return [Head(int(m[1]), m[2]) for one in world.channel if (m := re.search(r"--head (\d+):(\w+)", one.text))]


def test_life_of_a_request_is_recorded_with_who_did_each_step(world, events):
    request = world.grant("lee", "Lab for 2h")
    world.revoke(request, by="max")
    assert [(one.kind, one.actor) for one in events() if one.request_id == request] == [
        ("request.filed", "U0LEE"),
        ("request.approved", "U0ADA"),
        ("tedee.write", None),
        ("grant.granted", None),
        ("grant.revoking", "U0MAX"),
        ("tedee.write", None),
        ("grant.revoked", None),
    ]


def test_write_has_its_terms_before_and_after_and_its_correlation_id(world, events):
    world.grant("jo", "Lab as admin for 2h")
    [write] = events("tedee.write")
    assert (write.door_id, write.principal) == (world.door("Lab"), "jo@example.com")
    assert write.detail["before"] == {
        "level": "Guest",
        "remote": False,
        "start": None,
        "end": None,
        "days": "Mon-Fri",
        "hours": "08:00:00-16:00:00",
        "zone": "UTC",
    }
    assert (write.detail["after"]["level"], write.detail["after"]["end"]) == ("Admin", "2027-01-11T11:00:00+00:00")
    assert re.fullmatch("[0-9a-f-]{36}", write.detail["correlation_id"])


def test_refused_actions_are_recorded_and_typing_mistakes_are_not(world, events):
    world.approve(world.ask("lee", "Lab for 2h"), by="kim")
    world.say("kim", "why @jo Lab")
    world.say("kim", "why Labb")
    assert [one.actor for one in events("refused")] == ["U0KIM", "U0KIM"]
    assert "You are not an approver" in events("refused")[0].summary


def test_policy_is_recorded_when_it_changes_and_not_at_each_start(world, events):
    policy = '[[rule]]\nname = "Anyone"'
    world.start(policy).start()
    assert [one.detail["source"] for one in events("policy.changed")] == ["", policy]


def test_head_is_posted_on_each_day_that_it_moved(world):
    audit = world.bot.office.store.audit
    world.jump(days=1)
    assert heads(world) == [audit.head()]
    world.jump(days=1)
    assert len(heads(world)) == 1
    world.grant("lee", "Lab permanently")
    world.jump(hours=1)
    assert len(heads(world)) == 1
    world.jump(days=1)
    assert audit.verify(heads(world)) == heads(world)[1]


def test_head_that_fell_due_while_the_bot_was_down_is_posted_at_its_start(world):
    world.stop_bot()
    world.jump(days=1)
    assert len(heads(world.start())) == 1


def test_history_tells_the_story_newest_first_in_local_time(world):
    world.grant("lee", "Lab for 2h because spare parts")
    world.jump(minutes=5)
    world.tedee.groups[world.group("Development Team")].members.add("lee@example.com")
    world.sync()
    text = world.say("lee", "history")
    steps = (
        "Mon 11 Jan, 10:10",
        "joined Development Team",
        "granted",
        "Ada Nowak approved",
        "spare parts",
        "Warsaw time",
    )
    places = [text.index(step) for step in steps]
    assert places == sorted(places)


def test_doors_history_shows_others_only_to_those_who_oversee_it(world):
    world.grant("lee", "Lab for 2h")
    world.grant("sol", "Lab for 2h")
    assert "Sol Rivera" in world.say("ada", "history Lab")
    assert "Sol Rivera" not in world.say("lee", "history Lab")
    assert "Lee Moreau filed" in world.say("lee", "history Lab")


def test_history_is_paged_to_its_end(world):
    for hours in range(1, 18):
        world.person("lee").command(f"request Lab for {hours}h because step {hours}.")
    first = world.person("lee").command("history")
    assert "1–15 of 17 ·" in first.text
    world.click("lee", first, "Next")
    assert "16–17 of 17 ·" in world.told("lee")
    assert "step 1." in world.told("lee")
