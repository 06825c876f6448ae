"""A linked address, put into words."""

from collections.abc import Iterator, Sequence

from bot.access.messages import Notice
from bot.access.people import Person, Principal
from bot.access.steps import SetAddress
from bot.language import effects, wording


def question(step: SetAddress) -> str:
    person, new = step.person, step.new.id
    return f"Link {person.name} to {new}?" if person.link else f"Put {person.name} back on {new}?"


def preview(step: SetAddress) -> list[list[str]]:
    """In paragraphs: what changes, what the person is handed, and what becomes of the rest."""
    name, new = step.person.name, step.new.id
    instead = f", instead of {step.old.id}" if step.old else ""
    handed = ["That address opens no door so far."]
    if doors := opens(step):
        handed = [f"⚠️ That address already has access, which will count as {name}'s:", *(f"• {one}" for one in doors)]
    if step.visits:
        numbers = _requests([request.id for request in step.visits])
        handed.append(f"⚠️ It is a visitor's address in {numbers}. Go on only if that visitor is {name}.")
    return [
        [f"Requests, /access why, reviews and leaving will go by {new}{instead}."],
        handed,
        list(_what_follows(step)),
    ]


def opens(step: SetAddress) -> list[str]:
    return [f"{effect.door.label}: {effects.today(effect)}" for effect in step.opens]


def done(step: SetAddress) -> list[str]:
    undo = f"To undo it: /access address {step.new.id} off" if step.person.link else ""
    return [f"{step.person.name} now uses {step.new.id} in Tedee, and is told so.", undo]


def event(step: SetAddress) -> str:
    by, name, new = step.by.name, step.person.name, step.new.id
    instead = f", instead of {step.old.id}" if step.old else ""
    return f"{by} linked {name} to {new}{instead}." if step.person.link else f"{by} put {name} back on {new}{instead}."


def notice(step: SetAddress) -> Notice:
    set_by = f"{step.by.name} set this. Sign in to the Tedee app with that address. If it is not yours, tell an admin."
    return Notice(f"Your address for doors is now {step.new.id}", (set_by, *_what_follows(step)))


def claimed(person: Person, address: Principal, linked: Person) -> Notice:
    """Someone's Slack profile has the address that is linked to another person."""
    meanwhile = f"goes on using {person.principal.id} for them" if person.principal else "has no address for them"
    return Notice(
        f"{person.name}'s Slack profile has {address.id}, which is linked to {linked.name}",
        (f"The bot {meanwhile}. If the link is wrong: /access address {address.id} off",),
    )


def _what_follows(step: SetAddress) -> Iterator[str]:
    old = step.old.id if step.old else ""
    if step.moving:
        yield f"Moves to {step.new.id}: {_requests(step.moving)}."
    if step.staying:
        yield f"Stays with {old}, because moving it could uncover more: {_requests(step.staying)}."
    if groups_last := sorted(step.left_behind, key=lambda door: (bool(door.group), door.label)):
        doors = wording.listed(door.label for door in groups_last)
        yield f"Stays with {old}, because it was set up in Tedee: {doors}."
    if step.disowns:
        yield f"The bot forgets that {old} was linked, so an offboarding will not cover it."


def _requests(numbers: Sequence[int]) -> str:
    return f"{'request' if len(numbers) == 1 else 'requests'} {wording.listed(map(str, numbers))}"
