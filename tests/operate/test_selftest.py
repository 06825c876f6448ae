import signal
from datetime import timedelta

import pytest
from click.testing import CliRunner

from bot.access import trial
from bot.cli import main
from bot.operate.selftest.answers import Question
from bot.sandbox.stage import tedee_settings
from bot.sandbox.tedee.faults import Fault
from bot.sandbox.tedee.reading import READINGS
from tests.world import World

PAT = "pat@example.com"
ASSUMED = {
    Question.WRAPPED: "Bare.",
    Question.HOURS: "As timestamps, which keep the date that was sent.",
    Question.DATES: "With Z, and with 3 decimals.",
    Question.DUPLICATE: "As a duplicate, under status 201.",
    Question.EXPIRED: "Yes, at least at first.",
    Question.BLOCKS: "Yes.",
}
DIFFERENCES = {
    "bare_hours": {Question.HOURS: "As bare times."},
    "hour_dates_replaced": {Question.HOURS: "As timestamps, which lose the date that was sent."},
    "wrapped_create": {Question.WRAPPED: "Wrapped."},
    "codes_under_4xx": {Question.DUPLICATE: "As a duplicate, under status 409."},
    "expired_stays": {Question.BLOCKS: "No. It stays beside the new one."},
    "expired_vanishes": {Question.EXPIRED: "No. It vanishes.", Question.BLOCKS: "No."},
    "timestamps_without_z": {Question.DATES: "Without Z, and with 0 decimals."},
    "timestamps_seven_decimals": {Question.DATES: "With Z, and with 7 decimals."},
}


def selftest(office, email=PAT, door="Lab", answer="y"):
    arguments = ["selftest", "--door", door, "--email", email]
    return CliRunner().invoke(main, arguments, answer, tedee_settings(office.tedee), catch_exceptions=False)


def answers(result):
    return {
        one: line.partition(one)[2].strip() for one in Question for line in result.stdout.splitlines() if one in line
    }


def left(office, email=PAT):
    return [record for record in office.tedee.records(office.door("Lab")) if record.who == email]


@pytest.mark.parametrize("terms", [trial.FIRST, trial.CHANGED, trial.OVERNIGHT, trial.EXPIRED])
def test_no_record_of_the_test_opens_even_if_tedee_reads_it_a_day_off(terms):
    schedule, day = terms.schedule, timedelta(days=1)
    unbounded = type(schedule)(None, None, schedule.days, schedule.hours)
    assert list(unbounded.spans(schedule.start - day, schedule.end + day)) == []


@pytest.mark.parametrize("reading", READINGS)
def test_it_tells_each_reading_and_leaves_nothing(tmp_path, reading):
    with World(tmp_path, reading=READINGS[reading]) as office:
        before = office.tedee.records(office.door("Lab"))
        result = selftest(office)
        assert (result.exit_code, office.tedee.records(office.door("Lab"))) == (0, before), result.output
    expected = ASSUMED | DIFFERENCES.get(reading, {}) | {Question.INVITATION: "Yes. One was sent."}
    assert {question: answers(result)[question] for question in expected} == expected
    assert [text for text in ("@", "Lab", "warn", "Not reached") if text in result.stdout] == []


def test_nothing_is_written_without_a_yes_or_for_someone_who_may_have_access(world):
    world.ask("lee", "Lab tomorrow")
    refusals = {
        "Aborted": selftest(world, answer="\n"),
        "or a record there": selftest(world, "JO@example.com"),
        "through Cleaning Service": selftest(world, "noor@example.com"),
        "or has asked": selftest(world, "lee@example.com"),
        "Did you mean Lab": selftest(world, door="Lba"),
        "is not an email address": selftest(world, "pat"),
    }
    world.tedee.groups[world.group("Engineering Team")].members_error = 403
    refusals["may already have access"] = selftest(world)
    world.tedee.key_expired = True
    refusals["does not accept the bot's key"] = selftest(world)
    assert [says for says, result in refusals.items() if says not in result.stderr or result.exit_code != 1] == []
    assert world.writes() == []


@pytest.mark.parametrize("kind", ["lost_reply", "error_after_write"])
@pytest.mark.parametrize("method", ["POST", "PUT", "DELETE"])
def test_a_lost_reply_is_settled_by_reading(office, method, kind):
    office.tedee.inject(Fault(kind, method))
    result = selftest(office)
    assert (result.exit_code, answers(result)[Question.BLOCKS], left(office)) == (0, "Yes.", [])


def test_a_refused_change_fails_and_is_cleared_up(office):
    office.tedee.inject(Fault("refuse", "PUT"))
    result = selftest(office)
    assert (result.exit_code, "as invalid" in answers(result)[Question.CHANGE], left(office)) == (1, True, [])


def test_a_record_that_tedee_stores_wrongly_fails_and_is_removed(office):
    def drop_the_times(phase, call):
        if (phase, call.method) == ("after", "POST"):
            office.tedee.put_record(office.door("Lab"), PAT)

    office.tedee.on_call.append(drop_the_times)
    result = selftest(office)
    assert (result.exit_code, answers(result)[Question.READ_BACK], left(office)) == (1, "No. Its terms differ.", [])


def test_access_that_someone_gives_meanwhile_is_spared(office):
    def give_access(phase, call):
        if (phase, call.method) == ("before", "POST"):
            office.tedee.put_record(office.door("Lab"), PAT)

    office.tedee.on_call.append(give_access)
    assert (selftest(office).exit_code, office.level("pat", "Lab")) == (1, 0)


def test_what_cannot_be_removed_is_told_alarms_no_admin_and_goes_at_the_next_run(world):
    world.tedee.inject(Fault("refuse", "DELETE"))
    world.tedee.on_call.append(lambda phase, call: (phase, call.method) == ("before", "PUT") and world.sync())
    assert "may be left in Tedee" in selftest(world).stderr
    assert (len(left(world)), world.level("pat", "Lab")) == (1, None)

    assert (selftest(world).exit_code, left(world)) == (0, [])
    world.sync()
    assert world.dms("ada") == []


@pytest.mark.parametrize(("how", "method"), [(signal.SIGINT, "POST"), (signal.SIGTERM, "PUT")])
def test_signals_during_a_write_and_during_the_removal_leave_nothing(office, launch, how, method):
    def interrupt(phase, call):
        if phase == "before" and call.method in (method, "DELETE"):
            command.popen.send_signal(how)

    office.tedee.on_call.append(interrupt)
    command = launch("sh", "-c", f"echo y >yes; exec access-bot selftest --door Lab --email {PAT} <yes")
    assert command.popen.wait(60) == 1
    assert command.log.endswith("The test was interrupted. Nothing of it is left in Tedee.\n")
    assert ([call.method for call in office.writes()][-2:], left(office)) == ([method, "DELETE"], [])
