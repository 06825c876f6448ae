"""Revoking. Giving up one's own access in the documented form is done at once. All else shows its effect first."""

from bot.access.gate import changes
from bot.access.names import fold
from bot.access.people import Principal
from bot.access.slots import slot_key, slots_key
from bot.language import wording
from bot.language.grammar import commands as c
from bot.language.grammar.subjects import Mention
from bot.language.mistakes import Mistake
from bot.slack.listeners.turn import Turn
from bot.slack.views import replies
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Drawing


def revoke(turn: Turn, command: c.Revoke) -> Drawing | None:
    actor, target, values = turn.actor, command.target, {"reason": command.reason}
    change: changes.Revocation
    if isinstance(target, int):
        change, form, subject = changes.RevokeLine(actor, target, command.reason), Action.REVOKE, str(target)
        principal = turn.screens.removal(change).effects[0].place.holder.principal
    else:
        who, door = target
        named = () if isinstance(door, c.AllDoors) else door if isinstance(door, tuple) else (door,)
        principal = _visitor(turn, who.name) if isinstance(who, c.Visitor) else turn.principal(who, named)
        if isinstance(who, Mention) and who.id not in (None, actor.id):
            principal = turn.screens.address_in_use(principal, named)
        if isinstance(door, c.AllDoors):
            return turn.open_form(Action.REVOKE_EVERYWHERE, principal.key, values)
        if isinstance(door, tuple):
            return turn.open_form(Action.REVOKE_RECORD, slots_key((one.id for one in door), principal), values)
        change = changes.RevokeRecord(actor, principal, door.id, command.reason)
        form, subject = Action.REVOKE_RECORD, slot_key(door.id, principal)
    if command.exact and principal == actor.principal:
        return replies.revoking(turn.carry_out(change))
    return turn.open_form(form, subject, values)


def _visitor(turn: Turn, name: str) -> Principal:
    """One of the typist's own, by words of their name or by the start of their address."""
    wanted = set(fold(name).split())
    found = [
        one
        for one in turn.screens.visitors(turn.actor)
        if wanted <= {*fold(one.name).split(), *one.principal.id.partition("@")[0].split(".")}
    ]
    if len(found) > 1 and any(one.principal.is_secret for one in found):
        raise Mistake(f"You host {len(found)} visitors like that. /access list has a Revoke button for each.")
    if len(found) > 1:
        raise Mistake(f"Say which visitor, by address: {wording.listed(map(wording.full_name, found), 'or')}.")
    if not found:
        raise Mistake(
            f"You host no visitor called “{name}”. For anyone else, pick them with @ or give their address. "
            "An approver finds every PIN and link in /access who DOOR."
        )
    return found[0].principal
