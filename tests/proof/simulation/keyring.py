"""The oracle for PINs and links. It knows what was asked and decided, and sees only what Tedee and Slack hold."""

import json
import re
from collections import Counter
from dataclasses import dataclass, field

from tests.proof.simulation import wording
from tests.proof.simulation.ledger import State
from tests.proof.simulation.times import instants, opens_again
from tests.visitors.scenes import is_in


@dataclass(eq=False)
class Visit:
    """`wishes` are by request, and `terms` are those last approved. `told` has each secret that the host was sent."""

    name: str
    way: str
    host: str
    doors: tuple[int, ...]
    wishes: dict = field(default_factory=dict)
    approved: list = field(default_factory=list)
    terms: object = None
    revoked: bool = False
    # Someone has removed it in Tedee, or Tedee has refused a write, so it may or may not stand.
    in_doubt: bool = False
    # Something has happened by which Tedee may have dropped its secret.
    may_be_new: bool = False
    told: list = field(default_factory=list)
    warnings: int = 0


def secret_of(thing):
    return getattr(thing, "code", None) or thing.url


class Keyring:
    def __init__(self, world, desk):
        self.world, self.tedee, self.desk = world, world.tedee, desk
        self.visits, self.cards, self.checked = [], {}, Counter()
        self._owners, self._written = {}, []
        self.tedee.on_call.append(self._on_call)

    def held(self, visit):
        """Each PIN or link that Tedee has for a visit, with its doors."""
        pins = [(pin.alias, pin, (door.id,)) for door in self.tedee.doors.values() for pin in door.pins.values()]
        links = [(link.name, link, link.doors) for link in self.tedee.listed_links().values()]
        return [(thing, doors) for name, thing, doors in (*pins, *links) if name.startswith(visit.name)]

    def state(self, number):
        return wording.card_state(self.cards[number])

    def read_cards(self):
        for message in self.world.channel:
            if number := wording.card_number(message):
                self.cards[number] = message.text

    def look(self):
        """After a step is in the book."""
        written, self._written = self._written, []
        for at, visit, before, held in written:
            self._check_write(at, visit, before, held)
        self.read_cards()
        for message, is_new in self.desk.news():
            self._check_message(message, is_new)
        for visit in self.visits:
            if any(self.state(number) is State.REVOKED for number in visit.wishes):
                self.checked["revoked"] += 1
                assert not self._live(visit), f"{visit} is called revoked"

    def check_at_rest(self):
        """The secret that the host was last sent opens just when it should."""
        now = self.tedee.clock()
        for visit in self.visits:
            if visit.revoked or not visit.terms or visit.terms.ended(now):
                assert not self._live(visit), f"{visit} is left behind"
            elif not visit.in_doubt and opens_again(visit.terms, now):
                self.checked["at rest"] += 1
                [(thing, doors)] = self.held(visit)
                assert (sorted(doors), visit.told[-1:]) == (sorted(visit.doors), [secret_of(thing)]), (
                    f"{visit}: {thing}"
                )
                assert thing.covers(now) == visit.terms.is_open(now), f"{visit}: {thing}"
            assert len(set(visit.told)) <= 1 + visit.warnings, f"{visit} has a new secret, and nobody said so"

    def check_nothing_is_kept(self, logs):
        kept = b"".join(
            [
                logs.encode(),
                *(file.read_bytes() for file in self.world.folder.glob("*.db*") if file.suffix in (".db", ".db-wal")),
            ]
        )
        for secret in self._owners:
            assert not is_in(kept, secret), secret

    def _live(self, visit):
        return [thing for thing, _ in self.held(visit) if not thing.expired(self.tedee.clock())]

    def _on_call(self, phase, call):
        if call.method != "GET" and phase == "before":
            self._before = {visit: self.held(visit) for visit in self.visits}
        elif call.method != "GET":
            for visit in (one for one in self.visits if self.held(one) != self._before.get(one, [])):
                self._owners |= {secret_of(thing): visit for thing, _ in self.held(visit)}
                self._written.append((call.at, visit, self._before.get(visit, []), self.held(visit)))

    def _check_write(self, at, visit, before, held):
        """The bot could die after any of them."""
        assert len(held) <= 1, f"{visit} has {held}"
        for thing, doors in held:
            self.checked["rewrite" if before else "write"] += 1
            assert visit.terms, f"{thing} was written for {visit}, which nobody approved"
            assert not visit.revoked, f"{thing} was written for {visit} after its revocation"
            assert thing.end, f"{thing} has no end"
            assert visit.way == "link" or (thing.weekdays, thing.day_start) == (None, None), f"{thing} has hours"
            assert set(doors) <= set(visit.doors), f"{thing} opens other doors than {visit}"
            times = filter(thing.covers, instants(at, [thing, visit.terms], far=True))
            breach = next((one for one in times if not visit.terms.is_open(one)), None)
            assert not breach, f"{thing} opens at {breach}, which {visit} does not allow"
            assert all(secret_of(old) == secret_of(thing) for old, _ in before), f"{visit} was given other digits"

    def _check_message(self, message, is_new):
        reader, text = self.desk.reader(message), json.dumps([message.fallback, message.blocks])
        for secret, visit in self._owners.items():
            if re.search(rf"(?<![0-9a-f]){re.escape(secret)}(?![0-9a-f])", text):
                self.checked["invitation"] += 1
                assert (reader, is_new) == (visit.host, True), f"{reader} can read the secret of {visit}"
                assert not visit.revoked, f"{visit} was sent after its revocation"
                visit.told.append(secret)
        for visit in self.visits:
            if is_new and re.match(f"New (PIN|link): .* for {visit.name}", message.text):
                assert visit.may_be_new, f"{visit} lost its secret while nothing was wrong"
                visit.warnings += 1
