import sqlite3
from contextlib import closing
from datetime import timedelta

import httpx
import pytest
from prometheus_client.parser import text_string_to_metric_families

from bot.sandbox.slack import Fault
from tests.world import GUEST


@pytest.fixture
def get(office):
    with httpx.Client(trust_env=False, timeout=60) as client:
        yield lambda path: client.get(office.bot.url + path)


@pytest.fixture
def health(get):
    def check():
        response = get("/healthz")
        return response.status_code, response.text

    return check


def samples(text):
    families = text_string_to_metric_families(text)
    return {(one.name, *one.labels.values()): one.value for family in families for one in family.samples}


def headlines(world):
    return [message.fallback.partition(":")[0] for message in world.person("ada").dms]


def test_health_waits_for_the_first_sync_and_shows_its_progress(office, health):
    office.start(settle=False)
    assert health()[0] == 503
    [sync] = [worker for worker in office.bot.workers if worker.lane == "sync"]
    while office.bot.office.store.mirror.doors_read() < 2:
        assert sync.step()
    assert "The first sync with Tedee has not finished: 2 of 6 doors read." in health()[1]
    office.settle()
    assert health() == (200, "ok")


def test_a_first_sync_that_runs_out_of_calls_counts_as_healthy(office, health):
    office.tedee.hourly_limit = 5
    office.start()
    assert office.bot.office.store.mirror.doors_read() < 6
    assert health() == (200, "ok")


def test_a_later_outage_is_no_reason_to_restart(world, health):
    world.tedee.down = world.slack.down = True
    world.start().jump(hours=1)
    assert health() == (200, "ok")


def test_health_fails_when_a_worker_is_dead(world, health):
    world.bot.start_workers()
    assert health() == (200, "ok")
    worker = world.bot.workers[0]
    worker.stop()
    worker.thread.join()
    assert health() == (503, "Stopped workers: reconcile.")


def test_health_fails_while_socket_mode_stays_down(office, get, health, eventually):
    office.start(socket_mode=True)
    assert "Request 1 is filed" in office.say("pat", "request Lab for 2h because x")
    office.slack.refuse_connections = True
    office.slack.drop_connections()

    def down_a_minute_later():
        office.jump(seconds=61)
        return health() == (503, "The Socket Mode connection is down.")

    eventually(down_a_minute_later)
    office.jump(minutes=5)
    assert samples(get("/metrics").text)["access_slack_socket_ok",] == 0
    office.slack.refuse_connections = False
    office.start(socket_mode=True)
    assert headlines(office) == ["The bot has lost its connection to Slack", "Resolved"]


def test_a_rate_limit_on_connecting_does_not_hold_up_the_start(office, health):
    office.slack.inject(Fault("rate_limit", "apps.connections.open", seconds=3600))
    office.start(socket_mode=True)
    assert health() == (503, "The Socket Mode connection is down.")


def test_the_bot_connects_once_slack_is_back(office, eventually):
    office.slack.inject(Fault("server_error", "apps.connections.open"))
    office.start(socket_mode=True)
    eventually(lambda: not office.bot.problems())
    assert "Request 1 is filed" in office.say("pat", "request Lab for 2h because x")


def test_metrics_show_the_backlog_the_budget_the_mirrors_age_and_acks(world, get):
    request = world.ask("pat", "Lab for 2h")
    world.tedee.down = True
    world.approve(request)
    world.clock.advance(timedelta(minutes=1))
    text = get("/metrics").text
    found = samples(text)
    assert found["access_work_waiting", "reconcile"] == 1
    assert found["access_work_oldest_seconds", "reconcile"] == found[("access_mirror_age_seconds",)] == 60
    assert found[("access_tedee_calls_left",)] == 700 - len(world.tedee.calls)
    assert found["access_ack_seconds_count", "command"] == found["access_ack_seconds_count", "click"] == 1
    assert not [word for word in ("Pat", "U0", "@", "Lab") if word in text]


@pytest.mark.logs_errors
def test_a_dead_slack_token_is_loud_and_work_with_tedee_goes_on_across_a_restart(office, get, health):
    world = office.start()
    world.grant("lee", "Car park as admin for 2h")
    world.slack.inject(Fault("error", error="token_revoked", times=10**6))
    world.sync()
    assert health() == (503, "Slack does not accept SLACK_BOT_TOKEN.")
    world.start(socket_mode=True).jump(hours=2)
    assert world.level("lee", "Car park") == GUEST
    assert (health()[0], samples(get("/metrics").text)["access_slack_token_ok",]) == (503, 0)
    world.slack.clear_faults()
    world.start()
    assert health() == (200, "ok")
    assert headlines(world)[0] == "Slack stopped accepting the bot's token"
    assert world.dm("ada", "Slack stopped accepting")
    assert world.dm("ada", "Slack accepts the bot's token again")


def test_a_dead_tedee_key_is_unhealthy_until_a_good_one_is_set(world, get, health):
    world.start(TEDEE_PERSONAL_KEY="expired")
    assert health() == (503, "Tedee does not accept the bot's key.")
    found = samples(get("/metrics").text)
    assert (found["access_tedee_key_ok",], found["access_alarms", "tedee key"]) == (0, 1)
    world.overrides.clear()
    world.start()
    assert health() == (200, "ok")
    assert headlines(world) == ["The bot cannot use Tedee", "Resolved"]


def test_a_long_silence_of_tedee_is_an_alarm_even_with_nothing_waiting(world):
    for world.tedee.down in (True, False):
        for _ in range(20):
            world.sync()
    assert headlines(world) == ["Tedee has not answered for a long time", "Resolved"]


def change_database(world, sql):
    with closing(sqlite3.connect(world.db, isolation_level=None)) as db:
        db.execute(sql)


@pytest.mark.parametrize(
    "job",
    [
        "'reconcile.teleport', '1', 'reconcile', '2027-01-01T00:00:00+00:00'",
        "'future.job', '1', 'future', '2027-01-01T00:00:00+00:00'",
        "'reconcile.slot', cast(x'ff' as text), 'reconcile', '2027-01-01T00:00:00+00:00'",
        "'reconcile.slot', '1', 'reconcile', 'soon'",
    ],
    ids=["kind", "lane", "key", "time"],
)
def test_a_job_that_cannot_be_read_is_set_aside_and_reported(world, get, health, job):
    change_database(world, f"insert into work values (null, {job}, 1, 0, 0, null)")
    world.grant("lee", "Lab for 2h")
    assert world.level("lee", "Lab") == GUEST
    world.start().start()
    assert (health()[0], samples(get("/metrics").text)["access_work_set_aside",]) == (200, 1)
    change_database(world, "delete from work where lane = 'aside'")
    world.settle()
    assert headlines(world) == ["Some stored work was set aside", "Resolved"]


@pytest.mark.logs_errors
def test_a_job_that_keeps_raising_is_reported_once_and_holds_up_no_other(world):
    job = "'delivery.message', '999', 'delivery', '2027-01-01T00:00:00+00:00'"
    change_database(world, "insert into messages values (999, 'notice', '', 'U0LEE', 'not JSON')")
    change_database(world, f"insert into work values (null, {job}, 1, 0, 0, null)")
    assert world.card(world.ask("sol", "Lab for 30d"))
    world.run(minutes=10)
    world.start().run(minutes=30)
    change_database(world, "delete from messages where id = 999")
    world.run(minutes=5)
    assert headlines(world) == ["A job keeps failing as the bot is sending messages", "Resolved"]


@pytest.mark.logs_errors
def test_a_job_that_hangs_is_left_behind_and_its_lane_goes_on(world, get, health, eventually):
    hanging, next_in_line = world.ask("lee", "Lab for 2h"), world.ask("lee", "Workshop for 2h")
    world.bot.start_workers()
    calls = len(world.tedee.calls)
    with world.bot.office.door_locks[world.door("Lab")]:
        for request in (hanging, next_in_line):
            world.person("ada").click(world.card(request), "Approve")
        eventually(lambda: "Approved by" in world.card(next_in_line).text)
        assert len(world.tedee.calls) == calls
        world.clock.advance(timedelta(minutes=3))
        eventually(lambda: world.bot.health.look() or world.level("lee", "Workshop") == GUEST)
        eventually(lambda: health() == (503, "Stuck lanes: reconcile."))
        assert samples(get("/metrics").text)["access_lane_stuck", "reconcile"] == 1
    eventually(lambda: world.bot.health.look() or "Resolved" in headlines(world))
    eventually(lambda: world.level("lee", "Lab") == GUEST)
    assert (health()[0], len(world.writes())) == (200, 2)
    assert headlines(world) == ["The bot is stuck in giving and removing access", "Resolved"]
