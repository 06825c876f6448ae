"""Watching the policy file, and putting what it says in force."""

import logging
import threading
from datetime import datetime, timedelta
from pathlib import Path
from typing import NamedTuple

from bot.access.policy import Policy
from bot.access.slack_names import bound
from bot.language.policy_file import PolicyError, parse_policy
from bot.slack.api import Slack
from bot.slack.lookup import look_up
from bot.textfile import UnreadableFile, read_text
from bot.workflow import name_bindings
from bot.workflow.adoption import accept, adopt, last_good, reject
from bot.workflow.office import Office

log = logging.getLogger(__name__)

_SECONDS_BETWEEN_LOOKS = 1
_ASK_SLACK_EVERY = timedelta(minutes=5)


class _Content(NamedTuple):
    text: str = ""
    fault: str = ""

    @property
    def looks_needed(self) -> int:
        """Half a policy can be valid, and looser than the whole. One that is missing or ends mid-line gets longer."""
        return 3 if self.text.endswith("\n") else 6


class PolicyWatch:
    """It goes by the file's content, so it does not matter how an editor, a link or a mount replaces the file."""

    def __init__(self, office: Office, slack: Slack, path: Path | None) -> None:
        self.thread = threading.Thread(target=self._run, name="policy", daemon=True)
        self._office, self._slack, self._path = office, slack, path
        self._seen = _Content(office.policy.source)
        self._handled: _Content | None = None if last_good(office) else self._seen
        self._looks = 0
        # When Slack last failed to match a name in it, which may yet be put right there.
        self._unmatched_at: datetime | None = None
        self._busy, self._bell = threading.Lock(), threading.Event()
        self._asked = self._stopping = False

    def look(self) -> bool:
        """Read the file, and act on a change that has held still. Returns whether there was a change."""
        with self._busy:
            asked, self._asked = self._asked, False
            if self._path is None or self._stopping:
                if asked:
                    log.warning("There is no policy to reload, since ACCESS_POLICY is not set.")
                return False
            content = _read(self._path)
            self._seen, self._looks = content, self._looks + 1 if content == self._seen else 1
            if content == self._handled and not asked and not self._names_are_due:
                return False
            if asked or self._looks >= content.looks_needed:
                return self._take(content)
            return True

    def reload(self) -> None:
        """Have the file read now, and taken as finished. A signal handler may call this."""
        self._asked = True
        self._bell.set()

    def stop(self) -> None:
        self._stopping = True
        self._bell.set()
        if self.thread.is_alive():
            self.thread.join(_SECONDS_BETWEEN_LOOKS)

    @property
    def _names_are_due(self) -> bool:
        return self._unmatched_at is not None and abs(self._office.now() - self._unmatched_at) >= _ASK_SLACK_EVERY

    def _take(self, content: _Content) -> bool:
        try:
            self._handled = self._unmatched_at = None
            self._apply(content)
            self._handled = content
        except Exception:
            log.exception("The policy was not reloaded")
            self._looks = 0
        return self._handled is not None

    def _apply(self, content: _Content) -> None:
        try:
            if content.fault:
                raise PolicyError([content.fault])
            policy = self._with_ids(parse_policy(content.text))
        except PolicyError as error:
            log.warning("The policy in %s cannot be used. access-bot policy check says why.", self._path)
            reject(self._office, error.problems)
        else:
            adopt(self._office, policy)
            accept(self._office)
            log.info("The policy was reloaded from %s", self._path)

    def _with_ids(self, policy: Policy) -> Policy:
        found = look_up(self._slack, policy, name_bindings.bindings(self._office.store))
        if found.problems:
            self._unmatched_at = self._office.now()
            raise PolicyError(found.problems)
        name_bindings.bind(self._office, found.ids)
        return bound(policy, found.ids)

    def _run(self) -> None:
        while not self._stopping:
            self._bell.wait(_SECONDS_BETWEEN_LOOKS)
            self._bell.clear()
            self.look()


def _read(path: Path) -> _Content:
    try:
        return _Content(read_text(path))
    except UnreadableFile as error:
        return _Content(fault=str(error))
