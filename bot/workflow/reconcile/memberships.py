"""Writing memberships. Tedee's reply to a change of members proves nothing, so a read afterwards decides."""

from collections.abc import Iterable, Mapping, Sequence

from bot.access.causes import Because
from bot.access.doors import membership
from bot.access.people import Group, Principal
from bot.language import wording
from bot.tedee.client import Receipt, Tedee
from bot.tedee.errors import NoRights, NotFound, Pending, Rejected, TedeeError, Unauthorized, Unavailable
from bot.tedee.organization import Organization, User
from bot.workflow import journal
from bot.workflow.journal import About
from bot.workflow.office import Office
from bot.workflow.reconcile.step import Step
from bot.workflow.sync.members import read_group
from bot.workflow.sync.users import find_users

# Each takes a call of its own, and a revocation must not wait behind hundreds. The rest follow in later writes.
_MOST_INVITATIONS = 25


class Memberships:
    together = True

    def read(self, office: Office, tedee: Tedee, step: Step) -> frozenset[str]:
        if not (group := _group(office, step)).gone:
            read_group(office, tedee, group)
        return frozenset()

    def prepare(self, office: Office, tedee: Tedee, step: Step) -> None:
        pass

    def write(self, office: Office, tedee: Tedee, steps: Sequence[Step]) -> dict[Principal, Receipt | TedeeError]:
        group = _group(office, steps[0])
        if group.gone or group.organization is None:
            raise NoRights(Because.DOOR_GONE)
        organization = tedee.organization(group.organization)
        users = find_users(office, organization, [step.principal for step in steps])
        outcomes: dict[Principal, Receipt | TedeeError] = {}
        for step in [one for one in steps if one.wanted and one.principal not in users][:_MOST_INVITATIONS]:
            try:
                users[step.principal] = _invite(office, organization, step)
            except Rejected as error:
                outcomes[step.principal] = error
        ready = [step for step in steps if step.principal in users or not step.wanted]
        refusals = organization.remove_members(group.id, _numbers((one for one in ready if not one.wanted), users))
        refusals |= organization.add_members(group.id, _numbers((one for one in ready if one.wanted), users))
        try:
            members = organization.members(group.id)
        except (NoRights, NotFound, Unauthorized) as error:
            raise Unavailable(error.cause.kind) from error
        return outcomes | {one.principal: _outcome(one, members, users.get(one.principal), refusals) for one in ready}


def _group(office: Office, step: Step) -> Group:
    return office.catalog.groups[step.door.group or ""]


def _invite(office: Office, organization: Organization, step: Step) -> User:
    user = organization.invite(step.principal.id, step.holder.name)
    summary = f"The bot invited {wording.full_name(step.holder)} to the Tedee organization, to join {step.door.name}."
    journal.record(office, "tedee.invited", summary, About(step.door.id, step.principal))
    return user


def _numbers(steps: Iterable[Step], users: Mapping[Principal, User]) -> list[int]:
    found = (users[step.principal].number for step in steps if step.principal in users)
    return [number for number in found if number is not None]


def _outcome(step: Step, members: dict[str, User], user: User | None, refusals: dict[int, str]) -> Receipt | TedeeError:
    member = members.get(step.principal.id)
    if (member is None) == (step.wanted is None):
        return Receipt(
            membership(step.principal, member.name, pending=bool(user and user.pending)) if member else None, None
        )
    if step.wanted and user and user.pending:
        return Pending(Because.INVITED, text=step.principal.id)
    return Rejected(Because.REJECTED, text=refusals.get(user.number or 0, "") if user else "")
