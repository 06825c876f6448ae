"""What admins do to one whole person: link another address, or offboard them."""

from contextlib import contextmanager

from bot.sandbox.tedee import Fault
from tests.proof.simulation import cast, events, outside, wording
from tests.proof.simulation.ledger import LIVE, PARKED, State
from tests.proof.simulation.paths import Access, Path, gains
from tests.proof.simulation.story import step
from tests.proof.simulation.times import NO_LEVEL


def _edit_profile(story, name, address):
    story.world.slack.change_email(cast.slack_id(name), address)
    story.world.settle()


@step(0.3)
def link_address(story, name=None, by=None):
    """To their other address, or back. Meanwhile their Slack profile has a third, which must change nothing."""
    name, by = name or story.dice.choice([*cast.HOLDERS, "sam"]), by or story.actor(*cast.ADMINS)
    if name not in story.cast.present:
        return False
    events.before_people_change(story)
    old, links = story.cast.address(name), story.cast.links
    [new] = set(cast.addresses(name)) - {old}
    if name in links:
        _edit_profile(story, name, new)
    linked = wording.is_linked(story.desk.type(by, f"address {old} {new}", {}))
    assert linked == (by in cast.ADMINS), f"{by} {'linked' if linked else 'could not link'} {new}"
    story.cast.former |= {old, new} if linked or name in links else set()
    if linked and not links.pop(name, None):
        links[name] = new
    if name in links:
        _edit_profile(story, name, f"{name}@example.edu")
    if linked:
        _follow(story, name, old, new)
    return linked


def _follow(story, name, old, new):
    story.busy |= {(door, address) for door in story.doors for address in (old, new)}
    notice = [text for text in story.world.dms(name) if text.startswith("Your address for doors is now")][-1]
    moved = wording.moved_by_link(notice)
    for entry in story.ledger.where(lambda one: one.who == old and one.shown in (State.WAITING, *LIVE, *PARKED)):
        has_moved = any(one.number in moved for one in story.ledger.line(entry))
        if has_moved or not entry.first.for_visitor:  # What was asked for a visitor may stay on the address.
            outside.readdressed(story.facts, entry, new, moved=has_moved)


@step(0.3)
def offboard(story, name=None, by=None):
    """From quiet to quiet, among passing faults."""
    name, by = name or story.dice.choice([*cast.HOLDERS, cast.HOST, "ada", None]), by or story.actor(*cast.ADMINS)
    address = story.cast.address(name) if name else cast.VISITOR
    theirs = {address, *(one for one in story.cast.former if name and cast.owner(one) == name)}
    story.quiet()
    events.before_people_change(story)
    reports = _reports(story, by)
    if story.dice.chance(0.6):
        story.troubled = True
        kind, path = story.dice.choice(events.PASSING_FAULTS[:-1]), story.dice.choice(["/members", "/access"])
        story.tedee.inject(Fault(kind, "DELETE", path, story.dice.randint(1, 2)))
    with _never_gaining(story, theirs):
        begun = wording.is_offboarding(story.desk.type(by, f"offboard {address} because tests", {}))
        assert begun == (by in cast.ADMINS and by != name), f"{by} offboarding {address} went wrong"
        if begun:
            outside.offboarded(story.facts, name, theirs)
            assert _reports(story, by) == reports or not _holdings(story, theirs), "The report came too soon"
            story.watch.look()
        story.quiet()
    if begun:
        assert not _holdings(story, theirs), f"{address} still has {_holdings(story, theirs)}"
        assert _reports(story, by) == reports + 1, f"{by} did not get exactly one report"
    return begun


def _reports(story, name):
    return sum(map(wording.is_offboarded, story.world.dms(name)))


def _holdings(story, theirs):
    records = filter(None, (story.tedee.record(door, address) for door in story.doors for address in theirs))
    live = [one for one in records if one.level != NO_LEVEL and not one.expired(story.now())]
    return [*live, *(group.name for group in story.tedee.groups.values() if group.members & theirs)]


@contextmanager
def _never_gaining(story, theirs):
    """After no write may they have more than before. Two groups that share both doors may have no safe order."""
    tedee, gained = story.tedee, []
    had = {(door, address): story.facts.access(door, address) for door in story.doors for address in theirs}
    everywhere = [one for one in tedee.groups.values() if all(tedee.record(door, one.id) for door in story.doors)]
    tangled = {address for address in theirs if sum(address in one.members for one in everywhere) > 1}

    def look(phase, call):
        for (door, address), before in had.items() if phase == "after" and call.method != "GET" else ():
            own = before.own if tedee.record(door, address) else Path()
            now = Access(own, story.facts.access(door, address).groups)
            if address not in tangled and gains(before, now, story.now()):
                gained.append(f"{address} at door {door}, after {call.method} {call.path}")

    tedee.on_call.append(look)
    yield
    tedee.on_call.remove(look)
    assert not gained, f"Offboarding gave more to {gained}"
