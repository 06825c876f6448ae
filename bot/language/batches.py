"""What is said of many people at once. Those who fare alike share a line."""

from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace
from datetime import datetime
from string import Formatter

from bot.access.batches import Miss, Roll, applies
from bot.access.catalog import Catalog
from bot.access.gate.changes import Approve, Cancel, Deny, Extend, Retry, RevokeLine, SignOff
from bot.access.lifecycle import IDLE, IN_FORCE, REVOCABLE, RequestState
from bot.access.messages import Notice, Offer
from bot.access.people import Principal
from bot.access.refusals import Cannot, Forbidden
from bot.access.requests import Recipient
from bot.access.ticket import Ticket
from bot.language import progress, wording
from bot.language.refusals import TEXTS

# From this many colleagues on, a group is less work than a record for each.
_WORTH_A_GROUP = 5
_MOST_NAMED, _MOST_LINES, _LONGEST_NAME, _LONGEST_LINE = 5, 8, 60, 300
# Said after a person's name, so they need not repeat it.
_PERSONAL: dict[Forbidden | Cannot, str] = {
    Cannot.HOLDER_IS_BOT: "Bots cannot hold access.",
    Cannot.HOLDER_HAS_NO_ADDRESS: "Slack has no email address for them, and Tedee knows people by email.",
    Forbidden.HOLDER_LEFT: "Their Slack account is deactivated.",
    Cannot.ADDS_NOTHING: "They have that already.",
    Cannot.ALREADY_FILED: "The same is already filed for them.",
    Cannot.BARRED: "A record in Tedee bars them from {door}. An admin must remove it first.",
    Cannot.NOT_FOR_THEM: "{door} cannot be requested for them. An admin or one of its approvers can see why.",
    Cannot.UNTOUCHABLE: "They own {door} or are the bot's own Tedee account.",
    Cannot.ADDRESS_GIVEN_UP: "That is no longer their address.",
}
# The full sentences for these rest on more than a miss keeps.
_IN_SHORT: dict[Forbidden | Cannot, str] = {
    Forbidden.NO_RULE: "No rule allows that for them at {door}.",
    Forbidden.OWN_GAIN: "Nobody uncovers more access to {door} for themselves.",
    Cannot.TOO_FEW_APPROVERS: "Too few people could approve it. Nobody decides what they asked for or would get.",
    Cannot.WOULD_UNCOVER: "Revoking it would uncover more access, so do that by itself, from Details.",
    Cannot.BREAKS_RULE: "Approved now, it would break its rule.",
    Cannot.DOOR_UNMANAGED: "The bot cannot manage {door}. An admin must put that right first.",
    Cannot.POLICY_MISMATCH: "{door} cannot be requested until an admin corrects the policy.",
    Cannot.ENDS_IN_THE_PAST: "Its end had passed by then.",
    Forbidden.ADDS_TIMES: "Adjusting can only narrow their times.",
    Cannot.LEAVES_A_GAP: "Extending it would also open the door in between.",
}
_OTHERWISE = "It was refused. Do it for them alone to see why."
_QUEUED = {
    Approve: "⏳ Being approved.",
    Deny: "⏳ Being denied.",
    Cancel: "⏳ Being cancelled.",
    SignOff: "⏳ Being signed off.",
    Retry: "⏳ Being tried again.",
    RevokeLine: "⏳ Being revoked.",
}


def why(miss: Miss, catalog: Catalog | None) -> str:
    text = (_PERSONAL | _IN_SHORT).get(miss.refusal) or TEXTS[miss.refusal]
    door = catalog.doors.get(miss.door_id or 0) if catalog else None
    known = {"door": door and door.label, "request": miss.request_id, "holder": miss.name, "name": miss.name}
    blanks = (name for _, name, _, _ in Formatter().parse(text) if name)
    return text.format_map(known) if all(map(known.get, blanks)) else _OTHERWISE


def is_personal(miss: Miss) -> bool:
    return miss.refusal in _PERSONAL


def people(number: int) -> str:
    return wording.counted(number, "person", "people")


def whom(roll: Roll) -> str:
    """“12 people from @design”."""
    crowd = roll.batch.crowd
    sources = wording.listed([*(f"@{handle}" for handle in crowd.usergroups), *["elsewhere"] * crowd.mixed])
    return people(roll.size) + (f" from {sources}" if crowd.usergroups else "")


def subject_line(roll: Roll) -> str:
    return f"{wording.listed((door.label for door in roll.doors), most=3)} for {whom(roll)}"


def asked(roll: Roll, style: wording.Style = wording.Style.BRIEF) -> list[str]:
    """The terms: once if they are the same for everyone, and else with whom they are for."""
    return _shared(roll, ((f"{terms(part, style)}.", part) for part in roll.parts))


def terms(part: Ticket, style: wording.Style = wording.Style.BRIEF) -> str:
    """Once it is decided, they stay worded as they were then."""
    request = part.request
    return progress.asked(part if request.is_waiting else replace(part, now=request.filed_at), style)


def outcomes(roll: Roll) -> list[str]:
    """Where everyone stands, and who was left out. What needs attention comes first, so it is never cut."""
    waiting_first = sorted(roll.parts, key=lambda part: not part.request.is_waiting)
    troubled_first = sorted(roll.parts, key=lambda part: not applies(Retry, part))
    split = len(roll.parts) > roll.headcount
    return [
        *_shared(roll, ((_decision(roll, part, split=split), part) for part in waiting_first)),
        *_shared(roll, ((line, part) for part in troubled_first for line in _progress(part))),
        *([f"⏳ Still being filed for {people(roll.unfiled)}."] if roll.unfiled else ()),
        *_misses("⚠️ Not done for", roll.setbacks, roll.catalog),
        *left_out(roll),
    ]


def left_out(roll: Roll) -> list[str]:
    repeats = roll.batch.crowd.repeats
    again = [f"{wording.counted(repeats, 'name was', 'names were')} given again. Everyone counts once."]
    return [*_misses("Left out:", roll.left_out, roll.catalog), *(again if repeats else ())]


def nobody(misses: Sequence[Miss], catalog: Catalog | None) -> str:
    return "\n".join(["That leaves nobody to ask for, so nothing was filed.", *_misses("Left out:", misses, catalog)])


def by_line(roll: Roll, lines: Iterable[tuple[str, Ticket]]) -> list[str]:
    """What there is to know of those who wait, warnings first."""
    return _shared(roll, sorted(lines, key=lambda one: "⚠️" not in one[0]), 2 * _MOST_LINES)


def visitors(roll: Roll) -> str:
    """An approver should not have to look for the strangers in a long list."""
    guests = {one.holder.principal: one.holder for one in roll.parts if one.request.recipient is Recipient.VISITOR}
    names = wording.listed(
        (wording.shorten(wording.full_name(one), 2 * _LONGEST_NAME) for one in guests.values()), most=10
    )
    return names and f"{wording.counted(len(guests), 'is a visitor', 'are visitors')}: {names}."


def suggestion(roll: Roll) -> str:
    colleagues = {one.holder.principal for one in roll.waiting if one.request.recipient is not Recipient.VISITOR}
    if len(colleagues) < _WORTH_A_GROUP or any(door.group for door in roll.doors):
        return ""
    return (
        f"💡 {people(len(colleagues))} would get the same. A Tedee group is less work: it takes one record for each "
        "door, and people join it with /access join."
    )


def summary(roll: Roll) -> Notice:
    state = "Outcome" if roll.is_settled else "So far"
    later = [] if roll.is_settled else ["You will hear of the rest together."]
    return _about(roll, f"{state}: {subject_line(roll)}", [*asked(roll), *outcomes(roll), *later])


def ending(roll: Roll, names: Sequence[str], door_ids: Collection[int], end: datetime) -> Notice:
    doors = [door for door in roll.doors if door.id in door_ids]
    headline = f"Ending soon: {wording.listed((door.label for door in doors), most=3)} for {people(len(names))}"
    line = f"It ends on {wording.moment(end, doors[0].zone, roll.now)}, for {_names(names)}."
    return replace(_about(roll, headline, [line]), offers=(Offer.EXTEND_ALL, Offer.SHOW_EVERYONE))


def news(roll: Roll, notices: Sequence[Notice]) -> Notice:
    """One message in the place of several. Of those that begin alike, the first stands for the rest."""
    ended = {part.request.id for part in roll.parts if _has_ended_at_a_door(part)}
    if len(notices) == 1 and notices[0].request_id not in ended:  # Or it may no longer be true.
        return notices[0]
    alike: dict[str, list[Notice]] = defaultdict(list)
    for notice in notices:
        alike[notice.headline.split()[0]].append(notice)
    lines: list[str] = []
    for first, *others in alike.values():
        more = f", and {len(others):,} more like it" if others else ""
        body = " ".join(line if isinstance(line, str) else progress.plain(line) for line in first.lines)
        lines.append(wording.shorten(f"{first.headline.rstrip('.')}{more}. {body}".strip(), 2 * _LONGEST_LINE))
    whole = _about(roll, f"News of {subject_line(roll)}", [*_limited(lines), "As it stands now:", *outcomes(roll)])
    revocable = any(Offer.REVOKE in notice.offers for notice in notices)
    return replace(whole, offers=(*whole.offers, Offer.REVOKE_ALL)) if revocable else whole


def _has_ended_at_a_door(part: Ticket) -> bool:
    newest = {grant.door_id: grant for grant in part.grants}
    return any(grant.state not in REVOCABLE for grant in newest.values())


def _about(roll: Roll, headline: str, lines: Sequence[str]) -> Notice:
    offered = {
        Offer.SHOW_EVERYONE: True,
        Offer.RETRY_ALL: roll.offers(Retry),
        Offer.EXTEND_ALL: roll.offers(Extend),
        Offer.ASK_AGAIN: any(part.request.state is RequestState.LAPSED for part in roll.parts),
    }
    footer = wording.footer(f"Request {roll.batch.id}", wording.zone_of(roll.doors))
    return Notice(headline, tuple(lines), roll.batch.id, tuple(one for one in offered if offered[one]), footer)


def _decision(roll: Roll, part: Ticket, *, split: bool) -> str:
    """`split`: someone's doors come under several rules, and so make several parts."""
    verb = roll.queued.get(part.request.id)
    doors = f"{wording.listed(door.label for door in part.doors)}: " if split else ""
    return doors + (_QUEUED[verb] if verb else progress.standing(part))


def _progress(part: Ticket) -> list[str]:
    """Why a grant ended often names a request of its own, so that is left to Details."""
    grants = (one if one.state in (*IN_FORCE, *IDLE) else replace(one, cause=None) for one in part.grants)
    return progress.progress(replace(part, grants=tuple(grants)))


def _shared(roll: Roll, lines: Iterable[tuple[str, Ticket]], most: int = _MOST_LINES) -> list[str]:
    """Each line once, followed by whom it is true of, unless that is everyone."""
    everyone = roll.headcount
    found: dict[str, dict[Principal, str]] = defaultdict(dict)
    for line, part in lines:
        found[wording.shorten(line, _LONGEST_LINE)][part.holder.principal] = wording.whom(part.holder)
    whose = ((line, list(names.values())) for line, names in found.items() if line)
    return _limited((line if len(names) == everyone else f"{line} ({_names(names)})" for line, names in whose), most)


def _misses(lead: str, misses: Iterable[Miss], catalog: Catalog | None) -> list[str]:
    names: dict[str, list[str]] = defaultdict(list)
    for miss in misses:
        names[why(miss, catalog)].append(miss.name)
    return _limited(f"{lead} {_names(whose)}. {reason}" for reason, whose in names.items())


def _names(names: Sequence[str]) -> str:
    return (
        wording.listed(wording.shorten(one, _LONGEST_NAME) for one in names)
        if len(names) <= _MOST_NAMED
        else people(len(names))
    )


def _limited(lines: Iterable[str], most: int = _MOST_LINES) -> list[str]:
    found = list(lines)
    if len(found) > most:
        found[most - 1 :] = [f"There are {len(found) - most + 1} more such lines. The list of everyone has them all."]
    return found
