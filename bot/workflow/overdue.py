"""The alarm for a record that Tedee should have changed by now."""

from bot.access.doors import Door
from bot.access.people import Holder
from bot.access.slots import slot_key
from bot.workflow.alarms import Alarm


def overdue_alarm(door: Door, holder: Holder, outcome: str = "Tedee now has the right access for") -> Alarm:
    slot = (door.id, holder.principal)
    return Alarm("overdue", f"Resolved: {outcome} {holder.name} at {door.label}.", slot_key(*slot), slot)
