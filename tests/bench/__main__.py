"""`make bench`: each figure beside its baseline from the same run, as a Markdown table."""

import os
import platform
import sys

from tests.bench import scenarios
from tests.bench.scenarios import Pair


def row(figure, ours, baseline, target, met):
    print(f"| {figure} | {ours} | {baseline} | {target} | {'met' if met else '**missed**'} |", flush=True)


def ratio_row(figure, pair, limit, baseline="empty app"):
    ratio = pair.bot / pair.baseline
    row(figure, f"{pair.bot:.1f} ms ({ratio:.2f}×)", f"{pair.baseline:.1f} ms, {baseline}", f"{limit}×", ratio <= limit)


def acks():
    found = scenarios.acks()
    names = {"why": "`/access why DOOR`", "approve": "Approve ack", "submit": "Form ack"}
    for key, name in names.items():
        ratio_row(f"{name}, p95", Pair(found[key].usual, found[key].empty), 0.5 if key == "why" else 1)
    for key, name in names.items():
        ratio_row(f"{name}, p95, ten times the size", Pair(found[key].large, found[key].usual), 1.5, "usual size")
    memory = found["memory"]
    row("Memory", f"{memory.bot:.0f} MB", f"{memory.baseline:.0f} MB, empty app", "150 MB", memory.bot < 150)
    big, small = found["export"]
    row(
        "Export's peak memory, 1,000,000 events", f"{big:.0f} MB", f"{small:.0f} MB, 100,000", "1.1×", big < 1.1 * small
    )


def confirmation():
    found = scenarios.confirmation()
    ratio_row("Approve to Tedee's confirmation, p95", found["confirm"], 1.25, "two bare calls")
    for key, figure, limit in (
        ("why calls", "for 20 `why`", 0),
        ("lone calls", "for a lone grant", 2),
        ("batch calls", "a grant, 100 approved together", 1.2),
    ):
        row(f"Tedee calls {figure}", f"{found[key]:g}", "", limit, found[key] <= limit)


def crowd():
    for trouble in ("slow", "down"):
        found, setting = scenarios.crowd(trouble), f"50 people, Tedee {trouble}"
        slowest, count, (late, early) = found["slowest"], found["acks"], found["memory"]
        ours, theirs = f"{slowest.bot:.0f} ms of {count.bot:,}", f"{slowest.baseline:.0f} ms of {count.baseline:,}"
        row(f"{setting}: slowest ack", ours, f"{theirs}, empty app", "1 s", slowest.bot < 1000)
        row(f"{setting}: approvals lost, of 200", found["lost"], "", 0, found["lost"] == 0)
        flat = late < min(150, 1.05 * early)
        row(f"{setting}: peak memory, last 10 s", f"{late:.0f} MB", f"{early:.0f} MB, the 10 s before", "1.05×", flat)


def idle():
    for mode, rate in scenarios.idle().items():
        ours, theirs = f"{rate.bot:.2f} ms/s", f"{rate.baseline:.2f} ms/s, empty app over HTTP"
        row(f"Idle CPU, {mode} mode", ours, theirs, "5 ms/s", rate.bot < 5)


PARTS = {part.__name__: part for part in (acks, confirmation, crowd, idle)}

print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}\n")
print("| Figure | Bot | Baseline | Target | |\n|---|---|---|---|---|")
for name in sys.argv[1:] or PARTS:
    PARTS[name]()
