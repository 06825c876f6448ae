"""What a host is owed for a PIN or a link. A queued invitation names the secret's principal, and nothing more."""

from bot.access.doors import Door
from bot.access.lifecycle import IN_FORCE, GrantState
from bot.access.messages import ADMINS, Topic
from bot.access.people import INSIDERS, Means, Person, Principal
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.requests import Grant
from bot.language import secret as words
from bot.language import wording
from bot.workflow import journal
from bot.workflow.journal import About
from bot.workflow.office import Office
from bot.workflow.outbox import post, tell
from bot.workflow.who import holder_of


def note_written(office: Office, door: Door, secret: Principal) -> None:
    """The mirror is about to hear of a write. If it has the secret on no door, Tedee has made it anew."""
    store, holder = office.store, holder_of(office.store, secret)
    if holder.host and not store.mirror.doors_of(secret) and store.grants.where(IN_FORCE, door.id, secret):
        if secret.means is Means.PIN and not store.pin_seeds.note_made(secret):
            return
        if store.history.name_of(secret):
            tell(office, [holder.host.id], words.replaced(holder.read_by(holder.host.id), door))
        _invite(office, holder.host, secret)


def note_new_digits(office: Office, door: Door, pin: Principal) -> None:
    """The host is not sent them unasked, since they may have been changed to keep someone out."""
    holder, grants = holder_of(office.store, pin), honoured(office, pin)
    if not (grants and holder.host):
        return
    request_id, host = grants[0].request_id, holder.host
    notice = words.new_digits_for_admins(holder, door, host, request_id)
    journal.record(office, "outside.digits", f"{notice.headline}.", About(door.id, pin, request_id))
    tell(office, [ADMINS], notice)
    tell(office, [host.id], words.new_digits(holder.read_by(host.id), door, request_id))


def show_again(office: Office, actor: Person, request_id: int) -> None:
    """Any of a line's numbers names its secret."""
    with office.store.transaction():
        secret = office.request(request_id).principal
        holder = holder_of(office.store, secret)
        if not holder.is_host(actor.id):
            raise Refused(Forbidden.NOT_HOST)
        if not (grants := honoured(office, secret)):
            raise Refused(Cannot.NO_SECRET, request_id=request_id)
        summary = f"{actor.name} asked to be sent the {wording.noun(secret)} for {holder.name} again."
        journal.record(office, "secret.resent", summary, About(grants[0].door_id, secret, request_id), actor=actor.id)
        _invite(office, actor, secret)


def honoured(office: Office, secret: Principal) -> list[Grant]:
    """For each door that the secret opens as approved, the grant that speaks for it. None, once its host has left."""
    store, host, now = office.store, holder_of(office.store, secret).host, office.now()
    written = {door_id for door_id, record in store.mirror.records_of(secret).items() if record.ours}
    grants = sorted(store.grants.where(IN_FORCE, None, secret), key=lambda one: one.state is GrantState.GRANTED)
    # Between two openings, Tedee may be without a PIN for a while.
    written |= {one.door_id for one in grants if one.state is GrantState.GRANTED and one.terms.schedule.opening(now)}
    live = {one.door_id: one for one in grants if one.door_id in written and not one.terms.schedule.expired(now)}
    return list(live.values()) if host and host.status in INSIDERS else []


def _invite(office: Office, host: Person, secret: Principal) -> None:
    if not office.store.messages.about(Topic.INVITATION, secret.key):
        post(office, [host.id], Topic.INVITATION, secret.key)
