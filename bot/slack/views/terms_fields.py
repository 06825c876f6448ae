"""The fields for a level and times, on the doors' own clocks, which several forms share."""

from collections.abc import Sequence
from datetime import date, datetime

from bot.access.doors import Door
from bot.access.schedule import wall_clock
from bot.access.terms import Level
from bot.language import wording
from bot.slack.views import times_form
from bot.slack.views.blocks import Block
from bot.slack.views.inputs import Values, checkboxes, select
from bot.workflow.models import Setting


def draw(
    setting: Setting, doors: Sequence[Door], presets: dict[str, str], values: Values, *, emergency: bool = False
) -> list[Block]:
    rules, level = setting.policy.rulebook.policy.rules, values.get("level", Level.GUEST.name)
    levels = {one.name: one.label for one in (Level.GUEST, Level.ADMIN)}
    if level == Level.OWNER.name or any(Level.OWNER in rule.levels for rule in rules):
        levels[Level.OWNER.name] = Level.OWNER.label
    options = {"remote": "Remote unlock"}
    if emergency and any(rule.emergency for rule in rules):
        options["emergency"] = "Emergency"
    return [
        select(
            "level", "Level", levels, level, hint="A Guest opens the door. An Admin also manages other people's access."
        ),
        *times_form.draw(presets, values, today_at(setting.now, doors), zone_hint(doors)),
        checkboxes("options", "Options", options, values.get("options", ())),
    ]


def with_an_end(setting: Setting, doors: Sequence[Door], presets: dict[str, str], values: Values) -> list[Block]:
    ending = {name: label for name, label in presets.items() if name != times_form.PERMANENT}
    return times_form.draw(ending, values, today_at(setting.now, doors), zone_hint(doors))


def period(setting: Setting, doors: Sequence[Door], presets: dict[str, str], values: Values) -> list[Block]:
    """All that a membership has."""
    return times_form.draw(presets, values, today_at(setting.now, doors), zone_hint(doors), repeats=False)


def today_at(now: datetime, doors: Sequence[Door]) -> date:
    return wall_clock(now, doors[0].zone if doors else "UTC").date()


def zone_hint(doors: Sequence[Door]) -> str:
    return f"Times are in {wording.zone_of(doors) or 'the local time at the door'}."
