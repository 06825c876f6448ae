"""Seven days of access at a glance."""

from collections.abc import Sequence
from datetime import date, datetime, time, timedelta
from math import ceil, floor

from bot.access.schedule import DAY, instant, midnight, wall_clock
from bot.access.terms import Stretch, Terms, stretches
from bot.language.wording import DAY_NAMES, time_range

_CELL = timedelta(hours=2)


def week(
    layers: Sequence[Terms], zone: str, since: datetime, before: Sequence[Terms] | None = None, *, levels: bool = True
) -> list[str]:
    """A line for each day: a bar with a cell for every two hours, then the exact hours.

    Days that differ from `before` are marked with a plus.
    """
    first = wall_clock(since, zone).date()
    lines = []
    for day in (first + DAY * offset for offset in range(7)):
        start, end = max(since, instant(midnight(day), zone)), instant(midnight(day + DAY), zone)
        open_ = list(stretches(layers, start, end))
        mark = "+" if before is not None and open_ != list(stretches(before, start, end)) else ""
        hours = ", ".join(_hours(stretch, zone, levels=levels) for stretch in open_) or "shut"
        lines.append(f"{DAY_NAMES[day.weekday()]} {day.day:2} {_bar(open_, day, zone)} {mark}{hours}")
    return lines


def _bar(open_: list[Stretch], day: date, zone: str) -> str:
    filled: set[int] = set()
    for stretch in open_:
        start, end = ((wall_clock(edge, zone) - midnight(day)) / _CELL for edge in (stretch.start, stretch.end))
        filled.update(range(floor(start), ceil(end)))
    return "".join("█" if cell in filled else "·" for cell in range(DAY // _CELL))


def _hours(stretch: Stretch, zone: str, *, levels: bool) -> str:
    start, end = wall_clock(stretch.start, zone).time(), wall_clock(stretch.end, zone).time()
    hours = "all day" if start == end == time() else time_range(start, end)
    return f"{stretch.rank.level.label} {hours}" if levels else hours
