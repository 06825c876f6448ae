"""Prometheus metrics. They hold counts and ages, and nothing about any person or door."""

from collections.abc import Iterator
from contextlib import AbstractContextManager
from typing import Any

from prometheus_client import CollectorRegistry, Histogram, generate_latest
from prometheus_client.core import GaugeMetricFamily
from prometheus_client.registry import Collector

from bot.store.work import Lane
from bot.workflow.budget import Budget
from bot.workflow.office import Office


class Metrics(Collector):
    def __init__(self, office: Office, budget: Budget) -> None:
        self._office, self._budget = office, budget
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
