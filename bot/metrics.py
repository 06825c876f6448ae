"""Prometheus metrics. They hold counts and ages, and nothing about any person or door."""

from collections.abc import Iterator
from contextlib import AbstractContextManager
from typing import Any

from prometheus_client import CollectorRegistry, Histogram, generate_latest
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

from bot.health import Health
from bot.store.work import Lane
from bot.workflow.alarms import standing
from bot.workflow.budget import Budget
from bot.workflow.office import Office


class Metrics(Collector):
    def __init__(self, office: Office, budget: Budget, health: Health) -> None:
        self._office, self._budget, self._health = office, budget, health
        self._registry = CollectorRegistry()
        self._registry.register(self)
        self._acks = Histogram(
            "access_ack_seconds",
            "Time to answer Slack",
            ["kind"],
            buckets=(0.002, 0.005, 0.01, 0.025, 0.1, 0.25, 1, 3),
            registry=self._registry,
        )

    def timed(self, kind: str) -> AbstractContextManager[Any]:
        return self._acks.labels(kind).time()

    def render(self) -> bytes:
        return generate_latest(self._registry)

    def collect(self) -> Iterator[GaugeMetricFamily]:
        store, now = self._office.store, self._office.now()
        waiting = GaugeMetricFamily("access_work_waiting", "Jobs that are due or being retried", labels=["lane"])
        age = GaugeMetricFamily("access_work_oldest_seconds", "How long the oldest has waited", labels=["lane"])
        for lane in Lane:
            count, since = store.work.backlog(lane, now)
            waiting.add_metric([lane], count)
            age.add_metric([lane], (now - since).total_seconds() if since else 0)
        yield from (waiting, age)
        yield GaugeMetricFamily("access_tedee_calls_left", "Calls left in the hourly budget", self._budget.left())
        if oldest := store.mirror.oldest_read():
            yield GaugeMetricFamily(
                "access_mirror_age_seconds", "Age of the stalest door", (now - oldest).total_seconds()
            )
        yield from self._troubles()

    def _troubles(self) -> Iterator[GaugeMetricFamily]:
        health, aside = self._health, self._office.store.work.set_aside()
        yield GaugeMetricFamily("access_slack_token_ok", "0 while Slack refuses the token", not health.token_is_dead)
        yield GaugeMetricFamily("access_tedee_key_ok", "0 while Tedee refuses the key", not health.key_is_dead)
        if health.socket:
            yield GaugeMetricFamily("access_slack_socket_ok", "0 while Socket Mode is down", health.socket.healthy)
        yield GaugeMetricFamily("access_work_set_aside", "Jobs that this version cannot read", sum(aside.values()))
        stuck = GaugeMetricFamily("access_lane_stuck", "1 while a lane is stopped, stalled or hung", labels=["lane"])
        stuck_lanes = health.stuck_lanes
        for lane in Lane:
            stuck.add_metric([lane], lane in stuck_lanes)
        alarms = GaugeMetricFamily("access_alarms", "Alarms that have had no all-clear yet", labels=["kind"])
        for kind, count in standing(self._office).items():
            alarms.add_metric([kind], count)
        yield from (stuck, alarms)
