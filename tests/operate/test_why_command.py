import json

import pytest

pytestmark = pytest.mark.usefixtures("real_time")


def test_the_terminal_gives_slacks_answer_without_calling_anyone(world, run):
    in_slack = world.say("ada", "why kim@example.com Lab")
    calls = len(world.tedee.calls), len(world.slack.calls)
    headline, *paths = run("why", "Kim@example.com", "lab").stdout.splitlines()[:3]
    assert headline == "Kim Tanaka can open Lab right now, as an Admin. No change is due."
    assert [path[:18] for path in paths] == ["✓ Development Team", "✗ Engineering Team"]
    assert all(path in in_slack for path in paths)
    assert (len(world.tedee.calls), len(world.slack.calls)) == calls


def test_json_holds_the_answer_and_its_paths(world, run):
    world.grant("pat", "Workshop permanently because żółć")
    answer = json.loads(run("why", "--json", "pat@example.com Workshop at 2090-01-01 12:00").stdout)
    assert {name: answer[name] for name in ("principal", "door", "door_id", "at", "level", "opens")} == {
        "principal": "pat@example.com",
        "door": "Workshop",
        "door_id": world.door("Workshop"),
        "at": "2090-01-01T11:00:00+00:00",
        "level": "Guest",
        "opens": True,
    }
    [path] = answer["paths"]
    assert (path["name"], path["outcome"], "“żółć”. Approved by Ada Nowak." in path["text"]) == ("Direct", "wins", True)


def test_without_a_door_there_is_one_answer_for_each(world, run):
    assert len(run("why", "group", "Engineering Team").stdout.splitlines()) == 6
    answers = json.loads(run("why", "--json", "group Engineering Team").stdout)
    assert {one["door"]: one["level"] for one in answers if one["opens"]} == {"Lab": "Admin", "Workshop": "Guest"}


def test_before_the_records_begin_it_is_unknown(world, run):
    answer = json.loads(run("why", "--json", "kim@example.com Lab at 2021-01-01 12:00").stdout)
    assert (answer["headline"].startswith("It is unknown"), answer["level"], answer["opens"]) == (True, None, None)


def test_before_the_first_sync_it_is_unknown_rather_than_nothing(office, run):
    office.start(settle=False)
    result = run("why", "--json", "kim@example.com")
    assert (result.exit_code, result.stdout, "unknown" in result.stderr) == (1, "", True)


def test_peoples_text_cannot_steer_the_terminal(office, run):
    office.tedee.groups[office.group("Development Team")].name = "Dev\x1b]0;x\x07"
    office.start()
    printed = run("why", "kim@example.com Lab").stdout
    assert ("Dev ]0;x" in printed, "\x1b" in printed) == (True, False)


def test_a_question_that_cannot_be_answered_says_why(office, run):
    assert "There is no database at access.db. Set ACCESS_DB" in run("why", "kim@example.com").stderr
    office.start()
    assert "Start with an email address" in run("why", "Lab").stderr
    assert "Did you mean Lab" in run("why", "kim@example.com Lba").stderr
