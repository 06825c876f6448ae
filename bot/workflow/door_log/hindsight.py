"""What the mirror's history says of the moment of an opening."""

from dataclasses import dataclass, replace
from datetime import datetime, timedelta

from bot.access.coverage import Coverage
from bot.access.doors import Record
from bot.access.explaining import DRIFT, grant_behind, match_secret, may_have_opened, may_open
from bot.access.openings import Basis, Entry, How, Opening, Result
from bot.access.people import Holder, Principal
from bot.access.priority import Path
from bot.access.requests import Recipient
from bot.access.slots import OrderKind
from bot.access.terms import SHUT
from bot.store.store import Store
from bot.workflow.paths import past_access
from bot.workflow.who import holder_of


@dataclass(frozen=True)
class Hindsight:
    """`lag` is how long a change made in Tedee can take to reach the mirror."""

    store: Store
    coverage: Coverage
    lag: timedelta

    def explain(self, opening: Opening) -> Entry:
        if opening.how in (How.HAND, How.SMART_HOME) or opening.result is Result.WRONG_PIN:
            return Entry(opening, Basis.NOT_NEEDED)
        if opening.secret:
            return self._of_secret(opening)
        if opening.account is None:
            return Entry(opening, Basis.UNCERTAIN)
        if person := self.store.accounts.address_of(opening.account):
            return self._against(Entry(opening, person=person), person)
        return self._of_stranger(opening)

    def _of_secret(self, opening: Opening) -> Entry:
        history = self.store.history
        records = [one for at in self._moments(opening) for one in history.records(opening.door_id, at)]
        match = match_secret(opening, records)
        if match is None:
            return Entry(opening, self._of_no_known_secret(opening, records) if opening.opened else Basis.NOT_NEEDED)
        holder = holder_of(self.store, match.secret)
        person, host = holder.person.principal if holder.person else None, holder.host.id if holder.host else None
        entry = Entry(opening, Basis.NOT_NEEDED, person, match.secret, host=host, inferred=match.inferred)
        if opening.opened and self._was_revoked(opening, match.secret):
            return replace(entry, basis=Basis.NO_ACCESS)
        return self._against(entry, match.secret) if opening.opened else entry

    def _of_no_known_secret(self, opening: Opening, records: list[Record]) -> Basis:
        """One that Tedee names, and the bot never saw, may have come and gone between two reads."""
        valid = (one for one in records if one.principal.means is opening.secret and may_open(one, opening.at))
        doubt = opening.label or any(valid) or self._in_the_dark(opening) or not self._secrets_read_after(opening)
        return Basis.UNCERTAIN if doubt else Basis.NO_ACCESS

    def _was_revoked(self, opening: Opening, secret: Principal) -> bool:
        """Whether it opened while its removal was waiting, as it does for a lock that is offline."""
        store, door_id = self.store, opening.door_id
        orders = (*store.orders.open_on(door_id, secret), *store.orders.done_on(door_id, secret))
        ordered = (one.cause.at for one in orders if one.kind is not OrderKind.UNDO)
        return any(
            at + DRIFT < opening.at <= (store.history.removed(door_id, secret, at) or opening.at)
            for at in filter(None, ordered)
        )

    def _secrets_read_after(self, opening: Opening) -> datetime | None:
        read_at = opening.secret and self.store.door_log.secrets_read_at(opening.door_id, opening.secret)
        return read_at if read_at and read_at >= opening.at else None

    def _of_stranger(self, opening: Opening) -> Entry:
        """It was nobody with access only if the bot knows the account of everybody who had some."""
        unknown = self.store.history.ever_reaching(opening.door_id) - self.store.accounts.identified()
        suspects = (one for one in unknown if not self._never_joined(opening, one))
        doubt = self._in_the_dark(opening) or any(self._may_have_opened(opening, one) for one in suspects)
        return Entry(opening, Basis.UNCERTAIN if doubt else Basis.NO_ACCESS)

    def _against(self, entry: Entry, principal: Principal) -> Entry:
        opening = entry.opening
        access = past_access(self.store, opening.door_id, Holder(principal, ""), opening.at)
        if access.winner and access.rank_at(opening.at) != SHUT:
            return self._allowed(entry, access.winner)
        doubt = self._in_the_dark(opening) or self._may_have_opened(opening, principal)
        return replace(entry, basis=Basis.UNCERTAIN if doubt else Basis.NO_ACCESS)

    def _allowed(self, entry: Entry, path: Path) -> Entry:
        entry = replace(entry, basis=Basis.ALLOWED, via=path.principal)
        if grant := grant_behind(path.membership or path, entry.opening.at):
            request = self.store.requests[grant.request_id]
            hosted = request.recipient is Recipient.VISITOR and not request.restricts
            host = request.requester if hosted else entry.host
            return replace(entry, request_id=request.id, card=request.card, host=host)
        return entry

    def _may_have_opened(self, opening: Opening, principal: Principal) -> bool:
        versions = (
            past_access(self.store, opening.door_id, Holder(principal, ""), at) for at in self._moments(opening)
        )
        return may_have_opened(versions, opening.at)

    def _never_joined(self, opening: Opening, person: Principal) -> bool:
        record = self.store.history.record(opening.door_id, person, self._moments(opening)[-1])
        return record is not None and record.pending

    def _in_the_dark(self, opening: Opening) -> bool:
        store, door_id, at = self.store, opening.door_id, opening.at
        if self.coverage.was_blind(at) or store.history.bracket(door_id, at) is None:
            return True
        if opening.secret:
            return False
        groups = store.mirror.catalog().groups
        open_ = (one for one in store.history.records(door_id, at) if not one.terms.is_void(at))
        unread = (one for one in open_ if one.principal.is_group and not groups[one.principal.id].readable)
        return bool(store.mirror.unreadable(door_id)) or any(unread)

    def _moments(self, opening: Opening) -> list[datetime]:
        """The history has a change made in Tedee from the read that found it, which may be after the opening."""
        at, bracket = opening.at, self.store.history.bracket(opening.door_id, opening.at)
        next_read = bracket.after if bracket and bracket.after and not bracket.steady else at
        return [at - DRIFT, at, next_read, max(next_read + self.lag, self._secrets_read_after(opening) or at)]
