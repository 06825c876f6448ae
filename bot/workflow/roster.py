"""The mirror of Slack's people, as the directory sees it."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass

from bot.access.messages import Notice
from bot.access.people import Person
from bot.language import troubles
from bot.store.work import Kind
from bot.workflow.alarms import Alarm, lacks_admins
from bot.workflow.office import PEOPLE_SYNCED, USERGROUPS_CUT, USERGROUPS_READ, Office
from bot.workflow.oversight.people import update_person
from bot.workflow.oversight.requesters import offer_revocations
from bot.workflow.panels import look_again

WORKSPACE = "workspace"

_NO_ADMINS = Alarm("admins", "Resolved: the bot has an admin again.")
_NO_USERGROUPS = Alarm("usergroups", "Resolved: every user group that the bot needs is in Slack again.")


@dataclass(frozen=True)
class StoredRoster:
    _office: Office

    def find(self, person_id: str) -> Person | None:
        return self._office.store.people.find(person_id)

    def update(self, person: Person) -> Person:
        if person == self.find(person.id):
            return person
        with self._office.store.transaction():
            person = update_person(self._office, person)
            self._check_admins()
        return person

    def update_all(self, people: Collection[Person], *, last_page: bool) -> None:
        store = self._office.store
        with store.transaction():
            for person in people:
                update_person(self._office, person)
            if last_page:
                store.facts.set(PEOPLE_SYNCED, self._office.now())
                self._check_admins()

    def look_up_unlisted(self, listed: Collection[str]) -> None:
        """On Enterprise Grid, the list of people leaves out those of sibling workspaces."""
        office, store = self._office, self._office.store
        with store.transaction():
            named = {*office.admins, *office.policy.slack_ids}.difference(office.usergroups)
            named.update(*map(store.people.usergroup, office.usergroups))
            unknown = (one for one in named.difference(listed) if self.find(one) is None)
            for person_id in sorted(store.people.insider_ids().difference(listed).union(unknown)):
                store.work.put(Kind.PERSON, person_id, office.now())

    def note_listing(self, what: str, refusal: str | None) -> None:
        """`refusal` is Slack's code for a list that it keeps refusing, or None for one that it has given."""
        alarm = Alarm("slack list", f"Resolved: the bot can list Slack's {what} again.", what)
        if refusal:
            alarm.sound(self._office, troubles.refused_list(what, refusal))
        else:
            alarm.clear(self._office)

    def workspace(self) -> str | None:
        return self._office.store.facts.get(WORKSPACE)

    def set_workspace(self, workspace: str) -> None:
        self._office.store.facts.set(WORKSPACE, workspace)

    def usergroups(self) -> list[str]:
        return self._office.usergroups

    def read_usergroups_again(self) -> None:
        self._office.store.work.put(Kind.USERGROUPS, "", self._office.now())

    def set_usergroups(self, found: Mapping[str, Collection[str]], cut: Collection[str] = ()) -> None:
        """Those that were `cut` short count as they were read, but nobody is taken to have left them."""
        office, store, wanted = self._office, self._office.store, self._office.usergroups
        with store.transaction():
            whole = (one for one in wanted if found.get(one) and one not in cut)
            left = {person for one in whole for person in store.people.usergroup(one) if person not in found[one]}
            edited = [one for one in wanted if store.people.set_usergroup(one, found.get(one, ()))]
            if store.facts.set(USERGROUPS_READ, " ".join(wanted)) or edited:  # Only now can a new policy be applied.
                look_again(office)
            missing = [one for one in wanted if one not in found]
            store.facts.set(USERGROUPS_CUT, " ".join(sorted({*cut, *missing})) or None)
            offer_revocations(office, sorted(left))
            if office.policy.teams or store.teams.linked():
                store.work.put(Kind.TEAMS, "", office.now())
            self._check_admins()
            if not missing:
                _NO_USERGROUPS.clear(office)
            elif not _NO_ADMINS.stands(office):
                lines = (f"{', '.join(missing)}: these count as empty. Correct ACCESS_ADMINS or the policy.",)
                _NO_USERGROUPS.sound(office, Notice("Some user groups are not in Slack", lines), missing)

    def _check_admins(self) -> None:
        office = self._office
        if lacks_admins(office):
            lines = (
                "Everyone in ACCESS_ADMINS is deactivated, or is in a user group that is disabled, empty or gone.",
                "Put that right in Slack, or correct the setting. Until then, alarms are posted here, and whatever "
                "needs an admin waits.",
            )
            _NO_ADMINS.sound(office, Notice("The bot has no admins", lines))
        elif office.people_known:
            _NO_ADMINS.clear(office)
