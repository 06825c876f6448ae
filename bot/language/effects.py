"""What a change would do, or has done, to someone's access."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from datetime import datetime

from bot.access.doors import Door
from bot.access.effect import Effect, best_level
from bot.access.messages import WayIn
from bot.access.people import Holder, Principal, Status
from bot.access.priority import Access, Path
from bot.access.schedule import DAY
from bot.access.slots import slot_key
from bot.access.terms import Level, adds
from bot.language import memberships, secret, wording
from bot.language.causes import trouble
from bot.language.week import week

_MOST_WAYS_IN = 5


def has_any(effect: Effect) -> bool:
    """Whether the holder has some access there already, or may have."""
    return not effect.place.read or best_level(effect.before, effect.now) is not Level.NONE


def today(effect: Effect) -> str:
    return _layers(effect, effect.before) if effect.place.read else "unknown, not read from Tedee yet"


def afterwards(effect: Effect) -> str:
    return _layers(effect, effect.after)


def picture(effect: Effect) -> list[str]:
    """The coming week, or the first of what is asked for if that is further off."""
    now = effect.now
    opening = (effect.asked and effect.asked.schedule.opening(now)) or now
    start = now if opening < now + 6 * DAY else opening
    levels = not effect.place.holder.principal.is_secret
    return week(effect.after.layers(now), effect.door.zone, start, effect.before.layers(now), levels=levels)


def warnings(effect: Effect) -> list[str]:
    """What could change an approver's mind."""
    door, holder, after = effect.door, effect.place.holder, effect.after
    about_holders = _members(effect) if holder.principal.is_group else [_unread(effect)]
    notes = [
        *about_holders,
        _prior_lifted(effect),
        _remote_lost(effect),
        _ends_hiding(door, holder, after, effect.now),
        wording.zone_note(door),
    ]
    return list(filter(None, notes))


def gain(effect: Effect) -> str:
    """How many of a group's members would be let in by it."""
    if not effect.place.holder.principal.is_group or effect.place.holder.members_unknown:
        return ""
    members = wording.counted(effect.place.members, "member")
    return f"{effect.gaining():,} of {members} would gain access."


def _prior_lifted(effect: Effect) -> str:
    hidden = hidden_access(effect.door, effect.place.holder, effect.before, effect.now) if effect.lifts_prior else ""
    return hidden and f"With this, the record made in Tedee is removed once it has ended. {hidden}"


def standing_notes(effect: Effect) -> list[str]:
    """What is worth knowing for as long as a grant is in force."""
    losing = wording.listed(effect.losing()) if effect.after.own.rivalled else ""
    losses = losing and f"Fewer hours while this lasts, because this group wins over another of theirs: {losing}."
    hiding = _ends_hiding(effect.door, effect.place.holder, effect.after, effect.now)
    return list(filter(None, (losses, _unread(effect), hiding)))


def cautions(door: Door, holder: Holder, access: Access, now: datetime) -> list[str]:
    notes = (_ends_hiding(door, holder, access, now), _counts_on_overnight(access, now), upkeep(door, access, now))
    return list(filter(None, notes))


def _counts_on_overnight(access: Access, now: datetime) -> str:
    base = access.base(now)
    if not (base and base.schedule.hours.backwards):
        return ""
    covered = any(base.rank >= one.terms.rank and base.overlaps(one.terms, now) for one in access.own.in_force)
    return covered * (
        "The usual access here has hours in Tedee that end before they start. The bot assumes that they run "
        "overnight, and writes nothing for the times that they cover. If the door stays shut, tell an admin."
    )


def hidden_access(door: Door, holder: Holder, access: Access, now: datetime) -> str:
    """What a direct record hides, and so what its end brings back."""
    beneath = access.without_own()
    if beneath.winner is None or not adds(beneath.layers(now), [], now):
        return ""
    gets = "you get" if holder.is_reader else f"{holder.name} gets"
    layers = wording.layers(beneath.layers(now), door.zone, now)
    return f"If this direct access ends, {gets} in through {beneath.winner.name} instead: {layers}."


def _ends_hiding(door: Door, holder: Holder, access: Access, now: datetime) -> str:
    ends = access.own.restriction and all(grant.terms.schedule.end for grant in access.own.in_force)
    return hidden_access(door, holder, access, now) if ends else ""


def what_it_hides(ending: Effect) -> str:
    """`ending` is the effect of taking all of it away, which is the most that narrowing it can uncover."""
    if not ending.place.holder.principal.is_group:
        hides = ending.before.own.restriction or ending.after.own.prior != ending.before.own.prior
        return hidden_access(ending.door, ending.place.holder, ending.before, ending.now) if hides else ""
    gaining = wording.listed(ending.more())
    return gaining and f"If this access ends or is lowered, another group may win instead, and give more to {gaining}."


def removals(each: Sequence[Effect]) -> Iterator[list[str]]:
    """Each says which address it is about, if one is a former address."""
    mixed = any(one.place.holder.is_former for one in each)
    for effect in each:
        address, lines = effect.place.holder.principal, removal(effect)
        yield [f"As {address.id}:", *lines] if mixed and not address.is_secret else lines


def removal(effect: Effect) -> list[str]:
    door, level = effect.door, best_level(effect.before, effect.now)
    if door.group and not effect.partial:
        return memberships.leaving(effect)
    if (holder := effect.place.holder).principal.is_secret:
        held = (
            wording.terms(one, door.zone, effect.now, means=holder.principal.means)
            for one in effect.before.layers(effect.now)
        )
        return [f"{door.label}: {'; '.join(held) or 'not in Tedee'}.", f"Afterwards: {secret.gone(holder, door)}"]
    if effect.partial:
        return [f"{door.label}: {_layers(effect, effect.before)}.", "Afterwards: this request gives no access."]
    lines = [
        f"{door.label}, now: {_layers(effect, effect.before)}.",
        f"Afterwards: {what_remains(door, effect.place.holder, effect.after, level, effect.now)}",
    ]
    if effect.place.holder.principal.is_group:
        return [*lines, *filter(None, [_uncovered_members(effect)])]
    unread = wording.listed((path.name for path in effect.place.unread), most=5)
    return [*lines, f"The bot cannot see who is in {unread}, which may let them in."] if unread else lines


def uncovering(effect: Effect) -> str:
    """Who gets in through a group once a record is gone."""
    if effect.place.holder.principal.is_group:
        return _uncovered_members(effect)
    if effect.door.group:
        return " ".join(memberships.leaving(effect)) if effect.more() else ""
    return hidden_access(effect.door, effect.place.holder, effect.before, effect.now) if effect.more() else ""


def what_remains(door: Door, holder: Holder, access: Access, level_before: Level, now: datetime) -> str:
    own, level = access.own, best_level(access, now)
    if door.group:
        return f"{wording.who(holder, 'is')} {'no longer' if level is Level.NONE else 'still'} in {door.name}."
    if level is Level.NONE and own.principal.is_secret:
        return secret.gone(holder, door)
    if level is Level.NONE:
        members = " Its members keep any access of their own or through other groups." if own.principal.is_group else ""
        return f"{wording.who(holder, 'has')} no access to {door.label}.{members}"
    sources = [f"request {grant.request_id}" for grant in own.in_force]
    if own.standing_prior(now):
        sources.append("a record made in Tedee")
    elif access.ranked_groups and not own.restriction:
        sources.append(access.ranked_groups[0].name)
    higher = " That is a higher level than before." if level > level_before else ""
    left = wording.layers(access.layers(now), door.zone, now)
    return f"{wording.who(holder, 'can')} still get in through {wording.listed(sources)}: {left}.{higher}"


def left_on_other_addresses(door: Door, holder: Holder, addresses: Iterable[Principal]) -> str:
    """Once the holder's address has nothing more at this door."""
    still = f"{wording.who(holder, 'is')} still in" if door.group else f"{wording.who(holder, 'has')} access to"
    others = wording.listed(one.id for one in addresses)
    return f"That was for {holder.principal.id}. {still} {door.name if door.group else door.label} as {others}."


def ways_in(accesses: Iterable[Access], now: datetime) -> tuple[WayIn, ...]:
    """The groups that let the person in, or would once the better ones are left."""
    found = (
        WayIn(path.name, slot_key(path.stand_in, access.own.principal))
        for access in accesses
        for path in access.ranked_groups
        if best_level(Access(path), now) is not Level.NONE
    )
    return tuple(dict.fromkeys(found))[:_MOST_WAYS_IN]


def needless(effect: Effect) -> str:
    access, door, holder = effect.before, effect.door, effect.place.holder
    if stuck := trouble(effect.place.slot.trouble, door):
        return (
            f"{wording.who(holder, 'should')} already have that at {door.label}, but Tedee is not up to date. {stuck}"
        )
    if door.group:
        return f"{wording.who(holder, 'is')} in {door.name} already: {_layers(effect, access)}."
    through = f" through {access.winner.name}" if access.winner and access.winner is not access.own else ""
    return f"{wording.who(holder, 'has')} that already at {door.label}{through}: {_layers(effect, access)}."


def left_out(effect: Effect) -> str:
    return f"{needless(effect)} So it is left out."


def _layers(effect: Effect, access: Access) -> str:
    return wording.layers(access.layers(effect.now), effect.door.zone, effect.now, means=access.own.principal.means)


def _members(effect: Effect) -> Iterator[str]:
    if effect.place.holder.members_unknown:
        yield "The group's members have not been read from Tedee, so who gains or loses is unknown."
        return
    if losing := wording.listed(effect.losing()):
        yield f"{losing} would lose hours, because this group would win over another of theirs."
    if effect.before.own.grants or effect.before.own.prior:
        yield _uncovered_members(effect)


def _uncovered_members(effect: Effect) -> str:
    gaining = wording.listed(effect.more())
    return gaining and f"{gaining} would get more access, through another group that this one hides."


def group_instead(effect: Effect, others: Sequence[Path]) -> str:
    """`others` are the groups on the door that the person is not in. A visitor belongs in none of them."""
    access, asked, now, person = effect.before, effect.asked, effect.now, effect.place.holder.person
    if asked is None or person is None or person.status is not Status.MEMBER:
        return ""
    # A group at a higher level also covers the request, but suggesting it would give more than was asked.
    alike = (path for path in others if path.level is asked.level)
    fitting = [
        one.name for one in alike if not adds([asked], replace(access, groups=(*access.groups, one)).layers(now), now)
    ]
    return f"Joining {wording.listed(sorted(fitting), 'or', 5)} would also give this." if fitting else ""


def _unread(effect: Effect) -> str:
    if effect.place.holder.principal.is_group or not effect.place.unread:
        return ""
    names = wording.listed((path.name for path in effect.place.unread), most=5)
    return f"The bot cannot see who is in {names}, so this could hide access through it."


def _remote_lost(effect: Effect) -> str:
    asked, now = effect.asked, effect.now
    lower = (one for one in effect.before.layers(now) if asked and one.level < asked.level and one.overlaps(asked, now))
    if asked and not asked.remote and any(one.remote for one in lower):
        return f"While it is open, {asked.level.label} without remote unlock replaces the present remote unlock."
    return ""


def upkeep(door: Door, access: Access, now: datetime) -> str:
    """How the grants depend on the bot running, if they do."""
    if door.group:
        return memberships.RELIES_ON_THE_BOT if memberships.is_timed(access) else ""
    record, grants = access.plan(now).record, [grant.terms for grant in access.own.in_force]
    if access.base(now):
        if record and record.schedule.end is None:
            return ""
        return (
            "Relies on the bot running: this access is written to Tedee just as it starts, and the usual access is "
            "put back afterwards. If the bot is down then, this access starts late or the usual access returns late."
        )
    if access.own.held_back(now):
        return "Relies on the bot running: it is written to Tedee as it starts, so that it hides no other group before."
    if record is None or record.schedule.end is None or not adds(grants, [record], now):
        return ""
    daily = not record.schedule.repeats and any(terms.schedule.repeats for terms in grants)
    renewal = (
        "after each opening, as often as daily"
        if daily
        else f"on {wording.moment(record.schedule.end, door.zone, now)}"
    )
    return (
        f"Relies on the bot running: it is renewed in Tedee {renewal}. "
        "If the bot is down then, the door stays shut until it is back."
    )
