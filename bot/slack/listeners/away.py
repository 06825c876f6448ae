"""/access away."""

from datetime import UTC, datetime

from bot.access.absence import checked
from bot.access.previews import FRESH_FOR
from bot.access.refusals import Cannot, Refused
from bot.access.schedule import Span
from bot.language import absences
from bot.language.grammar.intents import Away
from bot.slack.listeners.turn import Turn
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Button, Drawing, say


def away(turn: Turn, command: Away) -> Drawing:
    setting = turn.screens.setting(turn.actor)
    setting.policy.require_approver(setting.actor)
    if command.period is None:
        return _standing(turn)
    if command.exact:
        return _declare(turn, command.period)
    start, end = period = checked(command.period, setting.now)
    # The question may stay in Slack for months, so its button says when it was asked.
    value = " ".join(f"{edge.timestamp():.0f}" for edge in (setting.now, start, end))
    return say(
        absences.question(period, setting.catalog.zone, setting.now), Button("Send", Action.AWAY, value, "primary")
    )


def confirm(turn: Turn, subject: str) -> Drawing:
    asked_at, start, end = (datetime.fromtimestamp(int(edge), UTC) for edge in subject.split())
    if abs(turn.screens.now() - asked_at) >= FRESH_FOR:
        raise Refused(Cannot.PREVIEW_STALE)
    return _declare(turn, Span(start, end))


def back(turn: Turn) -> Drawing:
    turn.desk.declare_absence(turn.actor, None)
    return say("You are no longer marked as away.")


def _declare(turn: Turn, period: Span) -> Drawing:
    turn.desk.declare_absence(turn.actor, period)
    return _standing(turn)


def _standing(turn: Turn) -> Drawing:
    screens = turn.screens
    return say(absences.standing(screens.absence(turn.actor), screens.catalog().zone, screens.now()))
