"""Storing an address that an admin has linked, and telling of it."""

from bot.access.messages import Topic
from bot.access.steps import SetAddress
from bot.language import links
from bot.workflow import journal
from bot.workflow.journal import About
from bot.workflow.office import Office
from bot.workflow.outbox import redraw, redraw_home, tell


def set_address(office: Office, step: SetAddress) -> None:
    people, person = office.store.people, step.person
    people.put(person)
    if step.old and step.disowns:
        people.drop_former_address(person.id, step.old)
    elif step.old:
        people.add_former_address(person.id, step.old)
    kind, opens = "person.linked" if person.link else "person.unlinked", links.opens(step)
    for address in filter(None, (step.old, person.principal)):
        journal.record(office, kind, links.event(step), About(principal=address), actor=step.by.id, opens=opens)
    tell(office, [person.id], links.notice(step))
    redraw_home(office, person.id)
    redraw(office, Topic.LEAVER, person.id)
