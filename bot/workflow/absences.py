"""An approver says that they are away, or back. Nobody can say it of another."""

from bot.access.absence import checked
from bot.access.people import Person
from bot.access.schedule import Span
from bot.language import absences
from bot.workflow import journal
from bot.workflow.office import Office
from bot.workflow.panels import look_again
from bot.workflow.who import actor_of


def declare(office: Office, person: Person, absence: Span | None) -> None:
    store = office.store
    with store.transaction():
        if absence:
            office.authority.require_approver(actor_of(store, person))
            absence = checked(absence, office.now())
        if store.absences.set(person.id, absence):
            summary = absences.event(person.name, absence, office.catalog.zone)
            journal.record(office, "approver.away" if absence else "approver.back", summary, actor=person.id)
            look_again(office)
