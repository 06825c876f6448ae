from datetime import timedelta

import httpx
import pytest
from prometheus_client.parser import text_string_to_metric_families

from bot.sandbox.slack import Fault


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


def test_health_fails_while_socket_mode_stays_down(office, health, eventually):
    office.start(socket_mode=True)
    assert "Request 1 is filed" in office.say("pat", "request Lab for 2h because x")
    office.slack.refuse_connections = True
    office.slack.drop_connections()

    def down_a_minute_later():
        office.jump(seconds=61)
        return health() == (503, "The Socket Mode connection is down.")

    eventually(down_a_minute_later)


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
