"""Mirroring Slack's people and user groups."""

import logging
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass
from datetime import datetime, timedelta
from typing import Any

from bot.access.people import Person, Status, is_usergroup
from bot.slack.api import NO_SUCH_USER, Slack, SlackDown, SlackError, SlackRefused, next_cursor
from bot.store.messages import Notice
from bot.store.work import Job
from bot.workflow.office import PEOPLE_SYNCED, Office
from bot.workflow.outbox import alert, clear_alert
from bot.workflow.oversight.people import update_person
from bot.workflow.refusals import Refused
from bot.workflow.worker import Postponed, backoff

log = logging.getLogger(__name__)

WORKSPACE = "workspace"
# Events bring changes to people at once, so the listing only catches those that were missed.
_PEOPLE_INTERVAL = timedelta(minutes=15)
_USERGROUP_INTERVAL = timedelta(minutes=5)


@dataclass
class Directory:
    """`quick` is for listeners, which have three seconds."""

    office: Office
    slack: Slack
    quick: Slack
    _cursor: str | None = None

    def check_workspace(self) -> str:
        """Tie the database to the token's workspace. In any other, everyone would look like an outsider."""
        identity, facts = self.quick.call("auth.test"), self.office.store.facts
        known = facts.get(WORKSPACE)
        found = f"{identity['team_id']} {identity.get('enterprise_id') or ''}"
        if known and known.split()[0] != identity["team_id"]:
            raise ValueError("belongs to another Slack workspace than the one that ACCESS_DB serves.")
        facts.set(WORKSPACE, found)
        return found

    def person(self, person_id: str) -> Person:
        if person := self.office.store.people.find(person_id):
            return person
        try:
            return self.absorb(self.quick.call("users.info", user=person_id)["user"])
        except SlackError as error:
            if isinstance(error, SlackRefused) and error.code in NO_SUCH_USER:
                return Person(person_id, person_id, None, Status.OUTSIDER)
            raise Refused("Slack did not answer when asked who that is. Try again in a moment.") from error

    def absorb(self, user: Mapping[str, Any]) -> Person:
        profile = user.get("profile") or {}
        name = profile.get("real_name") or user.get("real_name") or profile.get("display_name") or user["id"]
        email = (profile.get("email") or "").strip() or None
        known = self.office.store.people.find(user["id"])
        status, updated = self._status(user, known), int(user.get("updated") or 0)
        person = Person(user["id"], " ".join(name.split()), email, status, updated)
        return person if person == known else update_person(self.office, person)

    def sync_people(self, job: Job) -> datetime:
        """One page a run, so that a rate limit loses no progress."""
        with self._patiently(job):
            self._workspace()
            cursor, self._cursor = self._cursor, None
            try:
                page = self.slack.call("users.list", limit=500, cursor=cursor)
            except SlackDown:
                self._cursor = cursor
                raise
        with self.office.store.transaction():
            for user in page["members"]:
                self.absorb(user)
            self._cursor = next_cursor(page)
            if self._cursor:
                return self.office.now()
            self.office.store.facts.set(PEOPLE_SYNCED, self.office.now())
        return self.office.now() + _PEOPLE_INTERVAL

    def sync_usergroups(self, job: Job) -> datetime:
        office = self.office
        wanted = sorted(one for one in {*office.admins, *office.policy.slack_ids} if is_usergroup(one))
        if wanted:
            with self._patiently(job):
                found = usergroups(self.slack)
            for usergroup_id in wanted:
                office.store.people.set_usergroup(usergroup_id, found.get(usergroup_id, ()))
            if missing := [one for one in wanted if one not in found]:
                lines = (f"{', '.join(missing)}: these count as empty. Correct ACCESS_ADMINS or the policy.",)
                alert(office, "usergroups", Notice("Some user groups are not in Slack", lines))
            else:
                clear_alert(office, "usergroups")
        return office.now() + _USERGROUP_INTERVAL

    def _status(self, user: Mapping[str, Any], known: Person | None) -> Status:
        # A deactivation carries few fields, and may lack those that tell a colleague from an outsider.
        if user.get("deleted") and known and known.status is not Status.OUTSIDER:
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
        team, _, enterprise = (self.office.store.facts.get(WORKSPACE) or self.check_workspace()).partition(" ")
        return team, enterprise

    @contextmanager
    def _patiently(self, job: Job) -> Iterator[None]:
        try:
            yield
        except SlackError as error:
            log.warning("%s was not read from Slack: %s", job.kind, error)
            wait = error.wait if isinstance(error, SlackDown) else None
            raise Postponed(job=self.office.now() + (wait or backoff(job.attempts))) from error


def usergroups(slack: Slack) -> dict[str, list[str]]:
    """The members of every user group that is enabled."""
    try:
        listed = slack.call("usergroups.list", include_users="true")["usergroups"]
    except SlackRefused as error:
        if error.code in ("plan_upgrade_required", "paid_teams_only"):
            return {}
        raise
    return {group["id"]: group.get("users") or [] for group in listed}
