"""Mirroring Slack's people and user groups."""

import logging
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import datetime, timedelta
from typing import Any

from bot.access.people import Person, Status
from bot.language.mistakes import Mistake
from bot.slack.api import (
    BAD_TOKEN,
    NO_SUCH_USER,
    NO_USERGROUPS,
    Slack,
    SlackDown,
    SlackError,
    SlackRefused,
    next_cursor,
)
from bot.slack.throttle import Throttle
from bot.slack.usergroups import UserGroups
from bot.workflow.ports import Mailroom, Roster
from bot.workflow.retrying import Postponed, backoff

log = logging.getLogger(__name__)

# Events bring changes to people at once, so the listing only catches those that were missed.
_PEOPLE_INTERVAL = timedelta(minutes=15)
_USERGROUP_INTERVAL = timedelta(minutes=5)
_REFUSED_AFTER = 3


@dataclass
class Directory:
    """`quick` is for listeners, which have three seconds."""

    roster: Roster
    now: Callable[[], datetime]
    slack: Slack
    quick: Slack
    _cursor: str | None = None
    _listed: set[str] = field(default_factory=set)

    def __post_init__(self) -> None:
        self._throttle = Throttle(self.slack, self.now)
        self.usergroups = UserGroups(self.quick, self.now)

    def check_workspace(self) -> str:
        """Tie the database to the token's workspace. In any other, everyone would look like an outsider."""
        identity, known = self.quick.call("auth.test"), self.roster.workspace()
        found = f"{identity['team_id']} {identity.get('enterprise_id') or ''}"
        if known and known.split()[0] != identity["team_id"]:
            raise ValueError("belongs to another Slack workspace than the one that ACCESS_DB serves.")
        self.roster.set_workspace(found)
        return found

    def person(self, person_id: str) -> Person:
        if person := self.roster.find(person_id):
            return person
        try:
            return self.absorb(self.quick.call("users.info", user=person_id)["user"])
        except SlackError as error:
            if isinstance(error, SlackRefused) and error.code in NO_SUCH_USER:
                return Person(person_id, person_id, None, Status.OUTSIDER)
            raise Mistake("Slack did not answer when asked who that is. Try again in a moment.") from error

    def absorb(self, user: Mapping[str, Any]) -> Person:
        return self.roster.update(self._read(user))

    def sync_people(self, attempts: int) -> datetime:
        """One page a run, so that a rate limit loses no progress."""
        with self._listing("people", attempts):
            self._workspace()
            cursor, self._cursor = self._cursor, None
            try:
                page = self.slack.call("users.list", limit=500, cursor=cursor)
            except SlackDown:
                self._cursor = cursor
                raise
        self._listed = (self._listed if cursor else set()) | {user["id"] for user in page["members"]}
        cursor = next_cursor(page)
        self.roster.update_all([self._read(user) for user in page["members"]], last_page=cursor is None)
        self._cursor = cursor
        if cursor:
            return self.now()
        self.roster.look_up_unlisted(self._listed)
        return self.now() + _PEOPLE_INTERVAL

    def sync_person(self, person_id: str, attempts: int) -> None:
        """If Slack does not know them, nothing changes: only its word that someone is deactivated counts."""
        with self._patiently("A person", attempts):
            try:
                self.absorb(self._throttle.call("users.info", user=person_id)["user"])
            except SlackRefused as refused:
                if refused.code not in NO_SUCH_USER:
                    raise

    def reach_absent(self, mail: Mailroom, message_id: int, attempts: int) -> None:
        """A mention in a private channel tells nobody who is outside it, so they get the card directly."""
        if (card := mail.find(message_id)) is None:
            return
        with self._patiently("The channel's members", attempts):
            try:
                if self._throttle.call("conversations.info", channel=card.channel)["channel"].get("is_private"):
                    inside = self.slack.pages("conversations.members", "members", channel=card.channel, limit=500)
                    mail.copy_to_deciders(card, but=set(inside))
            except SlackRefused as refused:
                if refused.code in BAD_TOKEN:
                    raise
                mail.copy_to_deciders(card)

    def sync_usergroups(self, attempts: int) -> datetime:
        """With none to follow, the token is tested instead, so that a quiet office soon learns of a dead one too."""
        with self._listing("user groups", attempts):
            if self.roster.usergroups():
                self.roster.set_usergroups(*usergroups(self.slack))
            else:
                self.slack.call("auth.test")
                self.roster.set_usergroups({})
        return self.now() + _USERGROUP_INTERVAL

    def _read(self, user: Mapping[str, Any]) -> Person:
        profile = user.get("profile") or {}
        name = profile.get("real_name") or user.get("real_name") or profile.get("display_name") or user["id"]
        email = (profile.get("email") or "").strip() or None
        return Person(user["id"], " ".join(name.split()), email, self._status(user), int(user.get("updated") or 0))

    def _status(self, user: Mapping[str, Any]) -> Status:
        # A deactivation carries few fields, and may lack those that tell a colleague from an outsider.
        known = self.roster.find(user["id"]) if user.get("deleted") else None
        if known and known.status is not Status.OUTSIDER:
            return Status.DEACTIVATED
        team, enterprise = self._workspace()
        own_enterprise = enterprise and (user.get("enterprise_user") or {}).get("enterprise_id") == enterprise
        if user.get("is_stranger") or not (user.get("team_id", team) == team or own_enterprise):
            return Status.OUTSIDER
        if user.get("deleted"):
            return Status.DEACTIVATED
        if user.get("is_bot") or user["id"] == "USLACKBOT":
            return Status.BOT
        return Status.GUEST if user.get("is_restricted") or user.get("is_ultra_restricted") else Status.MEMBER

    def _workspace(self) -> tuple[str, str]:
        """The ids of the workspace and of its Enterprise organization, if it has one."""
        team, _, enterprise = (self.roster.workspace() or self.check_workspace()).partition(" ")
        return team, enterprise

    @contextmanager
    def _listing(self, what: str, attempts: int) -> Iterator[None]:
        """Unlike an outage, a refusal does not pass by itself. A dead token has an alarm of its own."""
        with self._patiently(f"The list of {what}", attempts):
            try:
                yield
            except SlackRefused as refused:
                if attempts >= _REFUSED_AFTER and refused.code not in BAD_TOKEN:
                    self.roster.note_listing(what, refused.code)
                raise
        self.roster.note_listing(what, None)

    @contextmanager
    def _patiently(self, what: str, attempts: int) -> Iterator[None]:
        try:
            yield
        except SlackError as error:
            log.warning("%s was not read from Slack: %s", what, error)
            wait = error.wait if isinstance(error, SlackDown) else None
            raise Postponed(job=self.now() + (wait or backoff(attempts))) from error


def usergroups(slack: Slack) -> tuple[dict[str, list[str]], list[str]]:
    """The members of every user group that is enabled, and the groups that Slack counts more members of."""
    try:
        listed = slack.call("usergroups.list", include_users="true", include_count="true")["usergroups"]
    except SlackRefused as error:
        if error.code in NO_USERGROUPS:
            return {}, []
        raise
    found = {group["id"]: _members(slack, group) for group in listed}
    return found, [group["id"] for group in listed if len(found[group["id"]]) < int(group.get("user_count") or 0)]


def _members(slack: Slack, group: Mapping[str, Any]) -> list[str]:
    """The list of all groups may cut a large one short."""
    members: list[str] = group.get("users") or []
    if len(members) < int(group.get("user_count") or 0):
        members = slack.call("usergroups.users.list", usergroup=group["id"])["users"]
    return members
