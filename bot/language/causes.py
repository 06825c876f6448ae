"""Causes, put into words."""

from collections.abc import Mapping

from bot.access.causes import Because, Cause
from bot.access.doors import Door
from bot.language import wording

_TEXTS = {
    Because.DENIED: "{text}",
    Because.WITHDRAWN: "",
    Because.UNDECIDED: "Nobody decided within {length}.",
    Because.WINDOW_PASSED: "The time that it asked for has passed.",
    Because.OUTDATED: "Request {number}, which it would change, was ended or changed in the meantime.",
    Because.RECORD_GONE: "The record that it would change was removed or changed in the meantime.",
    Because.INELIGIBLE: "The person who asked, or whom it is for, is no longer eligible.",
    Because.NO_RULE: "It no longer comes under “{text}” at {door}, or under any other rule. Ask again.",
    Because.RULES_DIFFER: "Its doors now have different approvers. Ask again.",
    Because.TOO_FEW_APPROVERS: "Nobody can approve this: too few of the approvers of “{text}” are outside the group.",
    Because.RESTORED: "The bot was restored from a backup, and this may have been decided since. "
    "Ask again if it is needed.",
    Because.REVOKED: "By {by}{reason}",
    Because.LEFT: "{by}'s Slack account was deactivated.",
    Because.OFFBOARDED: "Offboarded by {by}{reason}",
    Because.HOST_OFFBOARDED: "{by} offboarded its host.",
    Because.LEFT_TEAM: "The team's user group in Slack no longer has this person.",
    Because.NO_TEAM: "The policy no longer keeps {door} in step with that user group.",
    Because.MOVED: "It moved to the new address, {text}.",
    Because.REPLACED: "See request {number}.",
    Because.UNDONE: "Undone by {by}.",
    Because.CHANGED_IN_TEDEE: "Someone changed or removed its record in Tedee, and a change made there wins.",
    Because.FENCED: "Access to this door was revoked or cut back after this was asked for. "
    "Ask again if it is still needed.",
    Because.STALE: "It was not taken up again within {length}. Ask again if it is still needed.",
    Because.MISSED: "Its time ran out before Tedee confirmed it.",
    Because.BARRED: "A record made in Tedee stands in its way. An admin must remove that first.",
    Because.NO_KEYPAD: "{door} takes no PIN, since that needs a lock with a keypad and a bridge.",
    Because.NO_LINKS: "Tedee makes no links for {door}. They are for an organization's doors that have a bridge.",
    Because.LINK_SHARED: "The link has other times at its other doors. Ask for a new one for {door}.",
    Because.LINK_DIFFERS: "Tedee did not give the link the doors and the times that it was sent.",
    Because.CHECKING: "The bot was restored from a backup, and is comparing this with Tedee.",
    Because.NOT_IN_TEDEE: "It is in a restored backup but not in Tedee, so it may have been revoked since. "
    "An admin must decide.",
    Because.NO_ANSWER: "Tedee is not answering.",
    Because.SERVER_ERROR: "Tedee is having trouble (error {number}).",
    Because.UNREADABLE_REPLY: "Tedee sent an answer that the bot cannot read.",
    Because.UNREADABLE_RECORD: "Tedee lists this record in a form that the bot cannot read.",
    Because.NO_CALLS_LEFT: "Tedee's hourly limit on calls is used up.{until}",
    Because.KEY_REFUSED: "Tedee does not accept the bot's key. It may have expired: an admin must replace it.",
    Because.NOT_ALLOWED: "The bot's Tedee account is not an active Admin there, or its key lacks a scope.",
    Because.SCOPE_MISSING: "The bot's Tedee key needs the scope {text} for this, and its account must be an admin "
    "there. An admin can make a new key in the Tedee Portal.",
    Because.READ_REFUSED: "Tedee refused to show the bot what it holds.",
    Because.NOT_FOUND: "Tedee cannot find the door or its record.",
    Because.ALREADY_THERE: "Tedee says that there already is an access or an invitation, but does not list it.",
    Because.REJECTED: "Tedee refused the change: {message}",
    Because.DOOR_UNMANAGED: "The bot's Tedee account is not an active Admin or Owner of {door}.",
    Because.DOOR_GONE: "{door} is no longer in the bot's Tedee account.",
    Because.LIST_CUT: "Tedee shows the bot only part of who can open {door}, as it does to an account that is not an "
    "active Admin there.",
    Because.LOCK_SILENT: "The lock of {door} did not answer in time.",
    Because.LOCK_BUSY: "The lock of {door} is busy.",
    Because.LOCK_OFFLINE: "The lock of {door} is offline, or is not paired with a keypad and a bridge.",
    Because.LOCK_FULL: "The lock of {door} has no room for another PIN.",
    Because.PIN_TAKEN: "The lock of {door} already has the PIN that was drawn.",
    Because.PIN_REFUSED: "Tedee refused the PIN or its times.",
    Because.INVITED: "Tedee has invited {text} to the organization, and takes them into the group once they accept.",
    Because.AS_WRITTEN: "{text}",
}
_AT_A_GROUP = {
    Because.CHANGED_IN_TEDEE: "Someone took them out of the group in Tedee, and a change made there wins.",
    Because.FENCED: "This membership, or a door of the group, was taken from them after this was asked for. "
    "Ask again if it is still needed.",
    Because.NOT_ALLOWED: "The bot's Tedee account is not an admin of the group's organization.",
    Because.NOT_FOUND: "Tedee cannot find the group.",
    Because.DOOR_UNMANAGED: "The bot's Tedee account is not an admin of the organization of {door}.",
    Because.DOOR_GONE: "{door} no longer exists in Tedee.",
}
_BY_ERROR_CODE: dict[int | None, str] = {
    1000: "Tedee refused the level or the times as invalid.",
    1001: "That level is above the level of the bot's own Tedee account on this door.",
    1002: "That person owns this door in Tedee, so their access cannot be changed.",
    1005: "This door is in no Tedee organization, so groups cannot be given access to it.",
    1006: "That group no longer exists in Tedee.",
    1008: "That address is the bot's own Tedee account, which cannot change its own access.",
}


def said(cause: Cause | None, door: Door | None = None, names: Mapping[str, str] | None = None) -> str:
    """`names` has the name of whoever is behind the cause."""
    if cause is None:
        return ""
    if cause.kind is Because.REJECTED and cause.number in _BY_ERROR_CODE:
        return _BY_ERROR_CODE[cause.number]
    return ((_AT_A_GROUP if door and door.group else _TEXTS).get(cause.kind) or _TEXTS[cause.kind]).format(
        by=(names or {}).get(cause.by, cause.by) if cause.by else "the bot",
        door=door.label if door else "the door",
        text=cause.text,
        reason=f": {cause.text}" if cause.text else ".",
        message=cause.text or "no reason given",
        number=cause.number,
        length=wording.duration(cause.length) if cause.length else "",
        until=f" This waits until {wording.moment(cause.at, door.zone, cause.at)}." if cause.at and door else "",
    )


def trouble(cause: Cause | None, door: Door) -> str:
    """What holds up a write that the bot has not given up."""
    self_explaining = cause is None or cause.kind in (Because.NO_CALLS_LEFT, Because.INVITED, Because.AS_WRITTEN)
    return said(cause, door) + ("" if self_explaining else " The bot keeps trying.")


def obstacle(door: Door) -> str:
    """Why the bot cannot change access at a door, if it cannot."""
    return said(door.obstacle, door)
