"""Giving a grant another try: one that failed, is stuck, or is held after a restore."""

from bot.access.people import Person
from bot.access.requests import IN_FORCE, GrantState
from bot.workflow import permissions
from bot.workflow.grants import move, replan
from bot.workflow.office import Office
from bot.workflow.refusals import Forbidden, Refused
from bot.workflow.requests import vetting


def retry(office: Office, actor: Person, request_id: int) -> None:
    with office.store.transaction():
        request = office.request(request_id)
        permissions.require_party_or_overseer(office, actor, request)
        grants = office.store.grants.of_request(request.id)
        troubled = [grant for grant in grants if grant.is_stuck or grant.state is GrantState.HELD]
        if not troubled:
            raise Refused(f"Request {request.id} has nothing to retry.")
        vetting.identify(office, request.requester, request.principal)
        for grant in troubled:
            if grant.state is GrantState.HELD:
                permissions.require_admin(office, actor)
                if permissions.is_party(actor, request) or permissions.holds(office, actor.id, grant.principal):
                    raise Forbidden("You cannot restore access that you asked for or hold. Another admin must.")
                if office.store.slots.get(grant.door_id, grant.principal).unverified:
                    raise Refused("The bot is still comparing this with Tedee. Try again in a moment.")
            if grant.state not in IN_FORCE:
                move(office, grant, GrantState.APPLYING, actor=actor.id)
            replan(office, grant.door_id, grant.principal)
