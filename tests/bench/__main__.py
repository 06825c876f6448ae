"""`make bench`: each figure beside its baseline from the same run, as Markdown tables."""

import os
import platform
import sys

from tests.bench import scenarios
from tests.bench.actions import ACTIONS
from tests.bench.process import export_peak, megabytes

AT_TEN_TIMES = 2
MOST_MEMORY, MOST_GROWTH = 100, 10
OTHER_FIGURES = "\n| Figure | Bot | Baseline | Target | |\n|---|---|---|---|---|"


def verdict(met):
    return "met" if met else "**missed**"


def row(figure, ours, baseline, target, met):
    print(f"| {figure} | {ours} | {baseline} | {target} | {verdict(met)} |", flush=True)


def ratio_row(figure, pair, limit, baseline="empty app"):
    ratio = pair.bot / pair.baseline
    row(figure, f"{pair.bot:.1f} ms ({ratio:.2f}×)", f"{pair.baseline:.1f} ms, {baseline}", f"{limit}×", ratio <= limit)


def action_row(action, found):
    usual, growth = found.usual / found.empty, found.large / found.usual
    times = f"{found.empty:.1f} ms | {found.usual:.1f} ms ({usual:.2f}×) | {found.large:.1f} ms ({growth:.2f}×)"
    met = usual <= action.target and growth <= AT_TEN_TIMES
    print(f"| {action.name} | {times} | {action.target}×, {AT_TEN_TIMES}× | {verdict(met)} |", flush=True)


def answers():
    with scenarios.side_by_side() as apps:
        print("| p95 of | Empty app | Usual office | Ten times | Targets | |\n|---|---|---|---|---|---|")
        for action in ACTIONS:
            action_row(action, scenarios.timed(action, apps))
        scenarios.check_approvals(apps.usual)
        scenarios.check_approvals(apps.large)
        print(OTHER_FIGURES)
        sizes(apps)


def sizes(apps):
    for what, large_request in (
        ("ten doors for everyone", scenarios.ten_doors_for_everyone),
        ("a door for 200 people", scenarios.a_door_for_200_people),
    ):
        for size, app in (("", apps.usual), (", ten times", apps.large)):
            behind, alone = scenarios.card_behind(app, large_request)
            figure = f"A card behind {what}{size}"
            row(figure, f"{behind:.0f} ms", f"{alone:.0f} ms, alone", "+500 ms", behind - alone <= 500)
    ours, theirs = megabytes(apps.usual.pid), megabytes(apps.empty.pid)
    row(
        "Memory after all that",
        f"{ours:.0f} MB",
        f"{theirs:.0f} MB, empty app",
        f"{MOST_MEMORY} MB",
        ours < MOST_MEMORY,
    )
    big, small = export_peak(apps.large.office), export_peak(apps.usual.office)
    figure = "Export's peak memory, 1,000,000 events"
    row(figure, f"{big:.0f} MB", f"{small:.0f} MB, 100,000", "1.1×", big < 1.1 * small)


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
        flat, before = late < min(MOST_MEMORY, early + MOST_GROWTH), f"{early:.0f} MB, the 10 s before"
        row(f"{setting}: memory, last 10 s", f"{late:.0f} MB", before, f"+{MOST_GROWTH} MB", flat)


def idle():
    for mode, rate in scenarios.idle().items():
        ours, theirs = f"{rate.bot:.2f} ms/s", f"{rate.baseline:.2f} ms/s, empty app over HTTP"
        row(f"Idle CPU, {mode} mode", ours, theirs, "5 ms/s", rate.bot < 5)


PARTS = {part.__name__: part for part in (answers, confirmation, crowd, idle)}

if __name__ == "__main__":
    chosen = [PARTS[name] for name in sys.argv[1:] or PARTS]
    print(f"{os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()}")
    print("" if chosen[0] is answers else OTHER_FIGURES)
    for part in chosen:
        part()
