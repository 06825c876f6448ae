"""Putting a policy in force, at the start or while the bot runs."""

import json
from dataclasses import replace

from bot.access.messages import ADMINS, CHANNEL, Notice
from bot.access.policy import Policy
from bot.language.policy_edits import differences
from bot.language.policy_file import parse_policy
from bot.store.work import Kind
from bot.workflow import journal
from bot.workflow.alarms import Alarm
from bot.workflow.office import DOOR_BINDINGS, POLICY, USERGROUPS_READ, Office
from bot.workflow.outbox import redraw_card, tell
from bot.workflow.panels import look_again
from bot.workflow.sync.doors import check_configuration
from bot.workflow.tallies import note_allowances

_UNUSABLE = Alarm("policy file", "Resolved: the policy file can be used again.")
# Running without a policy may be meant, and so is no alarm that stands. This fact is kept only for the all-clear.
_DROPPED = "policy_dropped"


def adopt(office: Office, policy: Policy) -> None:
    """Changes are judged inside a transaction, so each meets the old policy or the new one, and never a mixture."""
    store, earlier = office.store, office.policy
    try:
        with store.transaction():
            office.policy = policy
            _note_change(office)
            note_allowances(office)
            _forget_unfollowed_usergroups(office)
            if office.catalog.doors:
                check_configuration(office)
            for kind in (Kind.USERGROUPS, Kind.REVIEWS):
                store.work.put(kind, "", office.now())
            look_again(office)
    except BaseException:
        office.policy = earlier
        raise


def reject(office: Office, problems: list[str]) -> None:
    meanwhile = "The last good policy stays in force. Correct the file, and the bot reads it again by itself."
    _UNUSABLE.sound(office, Notice("The policy file cannot be used", (*problems, meanwhile)))


def accept(office: Office) -> None:
    _UNUSABLE.clear(office)


def last_good(office: Office) -> Policy | None:
    """The policy that is in force in place of the file's, if the admins have been told that this cannot be used."""
    source = office.store.facts.get(POLICY)
    return parse_policy(source) if source and _UNUSABLE.stands(office) else None


def _note_change(office: Office) -> None:
    facts, policy = office.store.facts, office.policy
    earlier, bindings = facts.get(POLICY), office.bindings
    if not facts.set(POLICY, policy.source):
        return
    facts.set(DOOR_BINDINGS, json.dumps(bindings))
    changes = [] if earlier is None else differences(earlier, policy.source)
    names = ", ".join(f"“{rule.name}”" for rule in policy.rules)
    summary = " ".join([f"The policy now has these rules: {names}.", *changes])
    journal.record(office, "policy.changed", summary, source=policy.source)
    if changes:
        tell(office, [CHANNEL], Notice("The policy has changed", tuple(changes)))
        for request in office.store.requests.open():  # A card names its rule's approvers.
            redraw_card(office, request)
    if earlier and not policy.source:
        replace(_UNUSABLE, all_clear="Resolved: the bot no longer reads the policy file.").clear(office)
        lines = (
            "ACCESS_POLICY is no longer set, so the default applies: any member may ask for any door, and one admin "
            "decides.",
            "If that was not meant, set ACCESS_POLICY again and restart the bot.",
        )
        tell(office, [ADMINS], Notice("The bot has started without its policy", lines))
        facts.set(_DROPPED, office.now())
    elif facts.get(_DROPPED):
        facts.set(_DROPPED, None)
        tell(office, [ADMINS], Notice("Resolved: the bot has a policy again."))


def _forget_unfollowed_usergroups(office: Office) -> None:
    """Their members would go stale, and count again if a later policy named them."""
    store, followed = office.store, office.usergroups
    read = (store.facts.get(USERGROUPS_READ) or "").split()
    if dropped := set(read).difference(followed):
        for usergroup_id in dropped:
            store.people.set_usergroup(usergroup_id, ())
        store.facts.set(USERGROUPS_READ, " ".join(one for one in read if one not in dropped))
