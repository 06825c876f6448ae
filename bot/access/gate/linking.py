"""Linking the address that a person uses in Tedee. It hands them whatever that address can open."""

from collections.abc import Iterator
from dataclasses import replace

from bot.access.effect import Effect, Place, best_level
from bot.access.gate import following
from bot.access.gate.changes import LinkAddress
from bot.access.gate.hearing import Hearing
from bot.access.gate.verdict import Allowed
from bot.access.lifecycle import REVOCABLE
from bot.access.people import INSIDERS, Link, Person, Status
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.requests import Request
from bot.access.steps import MoveRequest, SetAddress
from bot.access.terms import Level


def link(hearing: Hearing, change: LinkAddress) -> Allowed:
    """The hearing is about the address that the person will have, and its one part about the one that they leave."""
    hearing.policy.require_admin(hearing.actor)
    was = _linkable(hearing, change)
    new = hearing.holder.principal
    old = next((part for part in hearing.parts() if part.holder.principal != new), None)
    person = replace(was, link=None if new == was.slack_address else Link(new, was.slack_address))
    _check_address(hearing, was, person)
    # A visitor's request was approved for an address that Slack never vouched for, so it stays there.
    lines = following.lines_of(old, with_visitors=was.link is None) if old else []
    moves = [step for request in lines for step in following.move(old, request, new)] if old else []
    moved = {step.request.line for step in moves if isinstance(step, MoveRequest)}
    staying = [request for request in lines if request.line not in moved]
    left = _standing(old) if old else ()
    handed = sorted(
        (one for place in _standing(hearing) for one in place.spread()),
        key=lambda one: (bool(one.door.group), one.door.label.casefold(), one.door.id),
    )
    step = SetAddress(
        person=person,
        old=old.holder.principal if old else None,
        by=hearing.actor.person,
        opens=tuple(Effect(one, one.access, hearing.now) for one in handed),
        visits=tuple(_visits(hearing)),
        moving=tuple(request.id for request in lines if request.line in moved),
        staying=tuple(request.id for request in staying),
        left_behind=tuple(door for one in left if one.access.made_in_tedee for door in one.doors),
        disowns=old is not None and change.address is None and not staying,
    )
    if change.seal not in (None, step.seal):
        raise Refused(Cannot.LINK_STALE)
    return Allowed((step, *moves))


def _linkable(hearing: Hearing, change: LinkAddress) -> Person:
    person = hearing.facts.subject.person if hearing.facts.subject else None
    if person is None or person.status is Status.OUTSIDER:
        raise Refused(Cannot.NOT_IN_SLACK)
    if person.status is Status.BOT:
        raise Refused(Cannot.HOLDER_IS_BOT, name=person.name)
    if person.id == hearing.actor.id:
        raise Refused(Forbidden.OWN_ADDRESS)
    if change.address is None and person.link is None:
        raise Refused(Cannot.NOT_LINKED, name=person.name)
    if change.address is None and person.slack_address is None:
        raise Refused(Cannot.HOLDER_HAS_NO_ADDRESS, name=person.name)
    return person


def _check_address(hearing: Hearing, was: Person, person: Person) -> None:
    """Their own address in Slack may have been a leaver's. Any other must never have been anyone else's."""
    holder = hearing.holder
    if person.principal == was.principal and (person.link or not was.link):
        raise Refused(Cannot.SAME_ADDRESS, holder=holder, name=was.name)
    if person.link and was.status not in INSIDERS:
        raise Refused(Forbidden.HOLDER_LEFT, holder=replace(holder, name=was.name))
    for other in (one for one in hearing.facts.claimants if one.id != was.id):
        if person.link or (other.status in INSIDERS and other.principal == holder.principal):
            raise Refused(Forbidden.ADDRESS_TAKEN, holder=holder, name=other.name)
    if person.link and hearing.is_account:
        raise Refused(Forbidden.ACCOUNT_ADDRESS, holder=holder)


def _standing(hearing: Hearing) -> Iterator[Place]:
    for place in hearing.facts.places.values():
        if best_level(place.access, hearing.now) is not Level.NONE or place.access.own.barred:
            yield place


def _visits(hearing: Hearing) -> Iterator[Request]:
    """What is asked for or granted to the address as a visitor's."""
    live = {grant.request_id for grant in hearing.facts.grants if grant.state in REVOCABLE}
    for request in hearing.facts.requests.values():
        if request.subject is None and not request.restricts and (request.is_waiting or request.id in live):
            yield request
