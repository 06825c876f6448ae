"""All that the oracle knows at one moment, and who would gain by a change to it."""

from contextlib import contextmanager
from dataclasses import replace

from tests.proof.simulation.cast import addresses, is_group, owner
from tests.proof.simulation.ledger import Ledger, members
from tests.proof.simulation.paths import Access, Path, gains
from tests.proof.simulation.times import bars


class Facts:
    def __init__(self, tedee, cast, policy):
        self.tedee, self.now, self.cast, self.policy = tedee, tedee.clock, cast, policy
        self.ledger = Ledger()
        # The groups whose members have changed since the bot could last read them.
        self.unseen_groups = set()
        # Tedee has refused something since all was last quiet, so a grant may fail.
        self.refusals = False

    @property
    def hidden_groups(self):
        return {group.id for group in self.tedee.groups.values() if group.members_error}

    def is_known(self, door):
        """A change made in Tedee counts from the sync that sees it."""
        return not self.unseen_groups and all(edit.seen_at for edit in self.ledger.edits if edit.slot[0] == door)

    def access(self, door, address):
        groups = sorted(self.tedee.groups.values(), key=lambda group: group.name.casefold())
        paths = (self.ledger.path((door, group.id)) for group in groups if address in group.members)
        return Access(self.ledger.path((door, address)), tuple(path for path in paths if path != Path()))

    def is_barred(self, slot):
        """Whether the bot may know of a record, on any address of this person's, that no grant can overwrite."""
        door, who = slot
        slots = [(door, one) for one in (addresses(owner(who)) if owner(who) else [who])]
        unseen = filter(None, map(self.ledger.unseen_edit, slots))
        return any(map(bars, [*(self.ledger.slots[one].made for one in slots), *(edit.replaced for edit in unseen)]))

    def uncovered_without(self, slot, record):
        """Who would get more with the slot empty than they are due, and than they had by this record."""
        door, who = slot
        path, uncovered = self.ledger.path(slot), []
        for address in members(self.tedee, who):
            access = self.access(door, address)
            others = tuple(one for one in access.groups if one != path)
            bare = replace(access, groups=others) if is_group(who) else Access(Path(), access.groups)
            if gains(access, bare, self.now(), beyond=replace(record, overnight="from_named_day")):
                uncovered.append(address)
        return uncovered

    @contextmanager
    def gainers(self, slot, beyond=None):
        """Yields a list that afterwards holds the addresses that gained by what was entered meanwhile."""
        door, who = slot
        before, found = {address: self.access(door, address) for address in members(self.tedee, who)}, []
        yield found
        if self.is_known(door):
            found += (one for one, had in before.items() if gains(had, self.access(door, one), self.now(), beyond))

    def seen(self, edit):
        edit.seen_at = edit.seen_at or self.now()
        while edit.cancels:
            entry, approvals = edit.cancels.pop()
            if not entry.allowance:
                entry.approvals -= approvals

    def caught_up(self):
        """The bot has now read all that Tedee lets it."""
        self.unseen_groups &= self.hidden_groups
        self.refusals = False
        for edit in self.ledger.edits:
            self.seen(edit)
