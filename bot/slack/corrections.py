"""Answers that rested on an old reading of a door, kept until it has been read again.

They are kept in memory alone: a response URL lets its holder post, and a restart costs only a correction.
"""

import logging
import threading
from collections.abc import Callable, Hashable
from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from bot.access.refusals import Refused
from bot.slack.api import SlackError
from bot.slack.views.blocks import Drawing, paragraphs

log = logging.getLogger(__name__)

# Slack takes a response for half an hour.
_KEPT_FOR = timedelta(minutes=29)
_MOST = 200
_LEAD = "Correction: the bot has just read this door from Tedee, and the answer has changed."


@dataclass(frozen=True)
class Answer:
    """`redraw` checks its reader again."""

    door_id: int
    at: datetime
    shown: Drawing
    redraw: Callable[[], Drawing]
    send: Callable[[Drawing], None]


class Corrections:
    def __init__(self) -> None:
        self._answers: dict[Hashable, Answer] = {}
        self._lock = threading.Lock()

    def watch(self, question: Hashable, answer: Answer) -> None:
        """Someone who asks the same again is corrected once. The oldest give way to a flood."""
        with self._lock:
            self._answers.pop(question, None)
            self._answers[question] = answer
            if len(self._answers) > _MOST:
                del self._answers[next(iter(self._answers))]

    def correct(self, door_id: int, now: datetime) -> None:
        with self._lock:
            questions = [question for question, answer in self._answers.items() if answer.door_id == door_id]
            due = list(map(self._answers.pop, questions))
        for answer in (one for one in due if now - one.at < _KEPT_FOR):
            try:
                if _substance(fresh := answer.redraw()) != _substance(answer.shown):
                    answer.send(replace(fresh, blocks=[*paragraphs(_LEAD), *fresh.blocks]))
            except (Refused, SlackError) as error:
                log.warning("An answer was not corrected: %s", type(error).__name__)


def _substance(drawing: Drawing) -> object:
    """The small print says how old the reading is, which always changes."""
    return [block for block in drawing.blocks if block["type"] != "context"]
