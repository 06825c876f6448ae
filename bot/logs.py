"""Logs: one JSON object a line on standard error, with no secret in it."""

import json
import logging
import re
import threading
from collections.abc import Sequence
from datetime import UTC, datetime

from bot.network import CREDENTIALS_PATTERN
from bot.slack.api import TOKEN_PATTERN

_CONTEXT = ("request_id", "door_id", "actor")
# Slack's tokens, and the addresses that it hands out, which are credentials too.
_SLACK_SECRET = rf"{TOKEN_PATTERN}|wss?://\S+|https://hooks\.slack\.com/\S+"


class JsonFormatter(logging.Formatter):
    def __init__(self, secrets: Sequence[str]) -> None:
        super().__init__()
        self._secret = re.compile("|".join([*map(re.escape, secrets), _SLACK_SECRET, CREDENTIALS_PATTERN]))

    def format(self, record: logging.LogRecord) -> str:
        entry = {
            "at": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "message": self._redact(record.getMessage()),
            **{name: value for name in _CONTEXT if (value := getattr(record, name, None)) is not None},
        }
        if record.exc_info:
            entry["traceback"] = self._redact(self.formatException(record.exc_info))
        return json.dumps(entry)

    def _redact(self, text: str) -> str:
        return self._secret.sub("[secret]", text)


def configure(secrets: Sequence[str], level: int = logging.INFO) -> None:
    handler = logging.StreamHandler()
    handler.setFormatter(JsonFormatter(secrets))
    # Libraries stay at WARNING: below it, Bolt logs whole request bodies.
    logging.basicConfig(level=logging.WARNING, handlers=[handler], force=True)
    logging.getLogger("bot").setLevel(level)
    # Python would print these as they are, past the formatter that removes secrets.
    logging.captureWarnings(True)
    threading.excepthook = _log_death


def _log_death(death: threading.ExceptHookArgs) -> None:
    name = death.thread.name if death.thread else "unknown"
    logging.getLogger(__name__).critical("The %s thread has died", name, exc_info=death.exc_value)
