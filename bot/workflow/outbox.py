"""Queueing what people are to be told. Delivery happens later, and outlasts a Slack outage."""

from collections.abc import Callable, Iterable
from uuid import uuid4

from bot.access.messages import Message, Notice, Topic
from bot.access.people import Principal
from bot.access.requests import Request
from bot.access.ticket import Ticket
from bot.store.work import Kind
from bot.workflow.office import Office


def post(
    office: Office, targets: Iterable[str | None], topic: Topic, subject: object, notice: Notice | None = None
) -> None:
    with office.store.transaction():
        for target in dict.fromkeys(filter(None, targets)):
            message = office.store.messages.add(Message(0, topic, str(subject), target, uuid4().hex, notice))
            # An invitation waits for Tedee, which must hold up no other message.
            office.store.work.put(
                Kind.INVITATION if topic is Topic.INVITATION else Kind.MESSAGE, message.id, office.now()
            )


def tell(office: Office, targets: Iterable[str | None], notice: Notice) -> None:
    post(office, targets, Topic.NOTICE, "", notice)


def tell_parties(
    office: Office, ticket: Ticket, write: Callable[[Ticket], Notice | None], *, but: str | None = None
) -> None:
    """Each gets a notice that is written for them."""
    for party in dict.fromkeys(ticket.request.involved):
        if party != but and (notice := write(ticket.read_by(party))):
            tell(office, [party], notice)


def redraw(office: Office, topic: Topic, subject: object) -> None:
    for message in office.store.messages.about(topic, str(subject)):
        office.store.work.put(Kind.MESSAGE, message.id, office.now())


def redraw_request(office: Office, request: Request) -> None:
    redraw(office, Topic.REQUEST, request.id)
    for party in set(request.parties):
        redraw_home(office, party)


def redraw_leavers(office: Office, address: Principal) -> None:
    for leaver in office.store.people.ever_holding(address):
        redraw(office, Topic.LEAVER, leaver)


def redraw_home(office: Office, person_id: str) -> None:
    """Only for someone who has opened it before."""
    redraw(office, Topic.HOME, person_id)


def show_home(office: Office, person_id: str) -> None:
    with office.store.transaction():
        if office.store.messages.about(Topic.HOME, person_id):
            redraw_home(office, person_id)
        else:
            post(office, [person_id], Topic.HOME, person_id)
