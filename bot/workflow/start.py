"""What the bot does to its store each time that it starts."""

from bot.store.work import Kind
from bot.workflow import journal
from bot.workflow.adoption import adopt
from bot.workflow.office import Office
from bot.workflow.oversight import restore
from bot.workflow.paths import ACCOUNT
from bot.workflow.planning import replan_door


def start(office: Office) -> None:
    store, now = office.store, office.now()
    with store.transaction():
        store.mirror.put_groups(office.catalog.groups.values())  # Format 1 had no stand-ins.
        restore.hold_everything(office)
        adopt(office, office.policy)
        _note_settings(office)
        if not store.work.has(Kind.ROUND_END):
            store.work.put(Kind.CATALOG, "", now)
        store.work.put(Kind.PEOPLE, "", now)
        store.work.put(Kind.BACKUP, "", now)
        store.work.put(Kind.AUDIT_HEAD, "", journal.next_midnight(now))
        # The key, the policy, the delays or the time zone data may be new. Looking again costs no call if nothing is.
        for door_id in office.catalog.doors:
            replan_door(office, door_id)


def _note_settings(office: Office) -> None:
    facts = office.store.facts
    if office.account:
        facts.set(ACCOUNT, office.account)
    admins = ",".join(office.admins)
    if facts.set("admins", admins):
        journal.record(office, "admins.changed", f"The admins are now: {admins}.")
