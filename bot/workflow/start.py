"""What the bot does to its store each time that it starts."""

from bot.store.work import Kind
from bot.workflow import journal
from bot.workflow.office import DOOR_BINDINGS, POLICY, Office
from bot.workflow.oversight import restore
from bot.workflow.paths import ACCOUNT
from bot.workflow.planning import replan_door
from bot.workflow.sync.doors import check_configuration


def start(office: Office) -> None:
    store, now = office.store, office.now()
    with store.transaction():
        restore.hold_everything(office)
        _note_configuration(office)
        if not store.work.has(Kind.ROUND_END):
            store.work.put(Kind.CATALOG, "", now)
        for kind in (Kind.USERGROUPS, Kind.PEOPLE, Kind.REVIEWS):
            store.work.put(kind, "", now)
        store.work.put(Kind.AUDIT_HEAD, "", journal.next_midnight(now))
        # The key, the policy, the delays or the time zone data may be new. Looking again costs no call if nothing is.
        for door_id in office.catalog.doors:
            replan_door(office, door_id)
        for request in store.requests.open():
            store.work.put(Kind.WAITING, request.id, now)


def _note_configuration(office: Office) -> None:
    facts, policy = office.store.facts, office.policy
    if facts.set(POLICY, policy.source):
        facts.set(DOOR_BINDINGS, None)
        names = ", ".join(f"“{rule.name}”" for rule in policy.rules)
        journal.record(office, "policy.changed", f"The policy now has these rules: {names}.", source=policy.source)
    if office.account:
        facts.set(ACCOUNT, office.account)
    admins = ",".join(office.admins)
    if facts.set("admins", admins):
        journal.record(office, "admins.changed", f"The admins are now: {admins}.")
    if office.catalog.doors:
        check_configuration(office)
