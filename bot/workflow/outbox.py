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


def post_card(office: Office, targets: Iterable[str | None], request: Request, occasion: str) -> None:
    """A batch's card goes to each target once on an occasion, however many of its parts call for it."""
    store, wanted = office.store, list(filter(None, targets))
    if request.batch:
        batch = store.batches[request.batch]
        if wanted := [one for one in dict.fromkeys(wanted) if (occasion, one) not in batch.called]:
            store.batches.update(batch, called=(*batch.called, *((occasion, one) for one in wanted)))
    post(office, wanted, Topic.REQUEST, request.card)


def tell(office: Office, targets: Iterable[str | None], notice: Notice, batch: int | None = None) -> None:
    """What is about one of a batch's people is kept back, and sent together with what is said of the others."""
    if batch is None:
        post(office, targets, Topic.NOTICE, "", notice)
        return
    with office.store.transaction():
        for target in dict.fromkeys(filter(None, targets)):
            office.store.messages.add(Message(0, Topic.GATHERED, str(batch), target, "", notice))
        stir(office, batch)


def stir(office: Office, batch: int) -> None:
    """Something has happened to one of its people."""
    office.store.work.put(Kind.BATCH, batch, office.now())


def tell_parties(
    office: Office, ticket: Ticket, write: Callable[[Ticket], Notice | None], *, but: str | None = None
) -> None:
    """Each gets a notice that is written for them. Whoever asked for many gets a summary first, instead."""
    request = ticket.request
    for party in dict.fromkeys(ticket.request.involved):
        batch = None if party == request.subject else request.batch
        left_to_summary = batch and party == request.author and not office.store.batches[batch].summarised
        if party != but and (request.stranded or not left_to_summary) and (notice := write(ticket.read_by(party))):
            tell(office, [party], notice, batch)


def redraw(office: Office, topic: Topic, subject: object) -> None:
    for message_id in office.store.messages.ids_about(topic, str(subject)):
        office.store.work.put(Kind.MESSAGE, message_id, office.now())


def redraw_card(office: Office, request: Request) -> None:
    if request.batch:
        stir(office, request.batch)
    else:
        redraw(office, Topic.REQUEST, request.id)


def redraw_request(office: Office, request: Request) -> None:
    redraw_card(office, request)
    for party in set(request.parties):
        if party == request.subject or not request.batch:
            redraw_home(office, party)


def redraw_leavers(office: Office, address: Principal) -> None:
    for leaver in office.store.people.ever_holding(address):
        redraw(office, Topic.LEAVER, leaver)


def redraw_home(office: Office, person_id: str) -> None:
    """Only for someone who has opened it before."""
    redraw(office, Topic.HOME, person_id)


def show_home(office: Office, person_id: str) -> None:
    with office.store.transaction(may_be_lost=True):
        if office.store.messages.about(Topic.HOME, person_id):
            redraw_home(office, person_id)
        else:
            post(office, [person_id], Topic.HOME, person_id)
