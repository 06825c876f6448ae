"""The oracle for memberships. It knows what was asked and decided, and sees only what Tedee and Slack hold."""

import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from datetime import datetime

from tests.proof.oracle import SHUT, Allowance
from tests.proof.simulation import wording
from tests.proof.simulation.cast import ADMINS, APPROVERS, EVERYONE, SLACK_GUEST, addresses, owner, slack_id
from tests.proof.simulation.charter import USER_GROUP
from tests.proof.simulation.ledger import LIVE, State
from tests.proof.simulation.times import DAY, HOUR, MINUTE, WEEK, Wish, span
from tests.world import email

STAFF = tuple(name for name in EVERYONE if name != SLACK_GUEST)
ALWAYS = Allowance(0)
_UNDECIDED = (None, State.WAITING, State.UNAPPROVED)
_FINISHED = (State.REPLACED, State.OVERRIDDEN, State.CLOSED)


@dataclass(eq=False)
class Join:
    """A reason to be in a group: a request or, with no number, a membership made in Tedee."""

    group: str
    who: str
    number: int = 0
    author: str = ""
    wish: Wish = field(default=Wish(ALWAYS), repr=False)
    revises: "Join | None" = field(default=None, repr=False)
    by_team: bool = False
    # As it was asked for, if an approver has adjusted it.
    original: Wish | None = field(default=None, repr=False)
    follows_a_fence: bool = False
    approvals: set = field(default_factory=set)
    # The admins who approved once it had gone to them, and so count under any rule.
    stand_ins: set = field(default_factory=set)
    filed_at: datetime | None = field(default=None, repr=False)
    # As approved.
    terms: Allowance | None = field(default=None, repr=False)
    shown: State | None = None
    # Nothing may bring back one that is `over`. One that is `loose` may stay or go.
    over: bool = False
    loose: bool = False
    # Where a linked address has taken it.
    address: str = ""

    @property
    def at(self):
        return self.address or email(self.who)

    @property
    def first(self):
        return self.revises.first if self.revises else self

    @property
    def stands(self):
        return bool(self.terms) and not self.over and self.shown not in _FINISHED

    def holds(self, at):
        return self.stands and self.shown is not State.FAILED and self.terms.is_open(at)

    def goes_to_admins_at(self):
        """Three quarters of the way to when it is needed, but not within five minutes, and after a day at most."""
        filed = self.filed_at
        start, end = span(self.wish.at(filed))
        needed = [start if start and start > filed else end and filed + (end - filed) / 2]
        needed += [span(self.revises.terms)[1]] if self.revises else []
        return filed + min([DAY, *(max((at - filed) * 3 / 4, 5 * MINUTE) for at in needed if at)])


@dataclass(eq=False)
class Edit:
    """Of a group's members, in Tedee. `joins` are the memberships made there that it began or ended."""

    group: str
    who: str
    at: datetime
    joins: list
    added: bool
    fenced: bool = False


class Register:
    def __init__(self, world, desk, charter):
        self.world, self.tedee, self.desk, self.charter, self.now = world, world.tedee, desk, charter, world.clock
        self.joins = [Join(group, who, terms=ALWAYS) for group, who in sorted(self.held())]
        self.batches, self.checked, self.fenced = {}, Counter(), set()
        # `adopted` were in both groups when those were linked. `doomed` are groups that an admin has had deleted.
        self.linked, self.team_card, self.adopted, self.doomed = False, "", set(), set()
        # Those who left the user group with too many others, and those in it whom the team has asked about.
        self.withheld, self.asked = set(), set()
        # The addresses that were last linked, and whose memberships are on their way to theirs.
        self._addresses, self._moving = {}, None
        # Who has just pressed Retry or Undo, and what an Undo could reverse.
        self.reviver, self._edits = None, []
        # For each person, whoever has lately changed their groups.
        self.meddlers = defaultdict(set)
        self._cards, self._notices, self._writes, self._seen = {}, [], [], [self.held()]
        self.tedee.on_call.append(self._on_call)

    def held(self):
        return {(group.id, owner(one)) for group in self.tedee.groups.values() for one in group.members}

    def address(self, who):
        return self._addresses.get(who, email(who))

    def of(self, group=None, who=None):
        return [one for one in self.joins if group in (None, one.group) and who in (None, one.who)]

    def records(self, group):
        return {door: one for door in self.tedee.doors if (one := self.tedee.record(door, group))}

    def line(self, join):
        return [one for one in self.joins if one.first is join.first]

    def state(self, join):
        self.read_slack()
        return wording.card_state(self._cards[join.number].replace(f"{self._label(join)}:", "Group:"))

    def rows(self, batch):
        rows, _ = wording.everyone(self.desk.look_behind("ada", "show_everyone", batch))
        self._cards |= {row.number: row.text for row in rows}
        return rows

    def read_lists(self):
        """A batch's card is redrawn at a pace, but its list is always up to date."""
        for batch in self.batches:
            self.rows(batch)

    def has_just_been_revoked(self, join):
        gone = (State.REMOVING, State.REVOKED)
        return join.shown in (*LIVE, State.FAILED) and self.state(join) in gone

    def read_slack(self):
        for message, is_new in self.desk.news():
            reader, number = self.desk.reader(message), wording.card_number(message)
            if number and not reader:
                self._read_card(number, message)
            elif reader == "ada" and re.search("in step with|linked to Slack|waits? for you", message.fallback):
                self.team_card = message.text
            elif reader and is_new:
                self._notices.append((reader, message.text))

    def _read_card(self, number, message):
        """Nobody types a team's requests, so they are known from their cards."""
        many = re.search(r" for \d+ (people|person)", message.fallback)
        people = {row.number: owner(row.address) for row in self.rows(number)} if many else {}
        if not many:
            self._cards[number], people[number] = message.text, message.text.split()[0].strip("@").lower()
        if "joined the Slack user group" in message.text:
            for part, who in people.items():
                if not any(one.number == part for one in self.joins):
                    fenced = (self.charter.team, who) in self.fenced
                    self.file(Join(self.charter.team, who, part, who, by_team=True, follows_a_fence=fenced))
                    if many:
                        self.batches.setdefault(number, []).append(self.joins[-1])
                    assert who not in self.asked, f"The team asked again about {who}, who never left the user group"
                    self.asked.add(who)

    def _label(self, join):
        found = re.search(r"^\S+ (.* \(group\)):", self._cards[join.number], re.MULTILINE)
        return found[1] if found else "Group"

    # What people do.

    def file(self, *joins):
        for join in joins:
            join.filed_at = self.now()
            self.joins.append(join)

    def approve(self, join, by):
        """Of a press, whether or not the bot takes it."""
        if join.shown is State.WAITING:
            join.approvals.add(by)
            if by in ADMINS and self.now() >= join.goes_to_admins_at():
                join.stand_ins.add(by)

    def fence(self, group, who):
        self.fenced.add((group, who))
        for edit in self._edits:
            edit.fenced |= (edit.group, edit.who) == (group, who)
        for join in self.of(group, who):
            if join.shown is State.WAITING:
                join.approvals, join.stand_ins = set(), set()
            join.over |= join.shown in (State.FAILED, State.OVERRIDDEN)
            join.over |= join.shown is State.WAITING and bool(join.revises)

    def end(self, joins, by):
        for join in joins:
            self.meddlers[join.who] |= {by} if by else set()
            join.over |= bool(join.terms)

    def edited_in_tedee(self, group, who):
        """An edit made there wins, and ends the requests that were in force."""
        self._seen.append(self.held())
        if added := (group, who) in self.held():
            self.joins += (joins := [Join(group, who, terms=ALWAYS)])
        else:
            self.fence(group, who)
            self.end(joins := [one for one in self.of(group, who) if not one.number and one.stands], "someone in Tedee")
        self._edits.append(Edit(group, who, self.now(), joins, added))
        return self._edits[-1]

    def undone(self, edit, by):
        """A membership that was made in Tedee goes, or comes back. The cards tell of the requests."""
        assert by in set(ADMINS) - {edit.who}, f"{by} undid {edit}"
        if edit.added:
            self.end(edit.joins, by)
        elif edit.joins:
            assert not edit.fenced, f"{edit} was undone after a revocation"
            assert self.now() - edit.at < WEEK + HOUR, f"{edit} was undone too late"
            self.joins.append(Join(edit.group, edit.who, terms=ALWAYS))

    def readdressed(self, who, new, moved):
        """Only requests follow a person. The bot says which, since it may keep one back."""
        for join in self.of(who=who):
            if any(one.number in moved for one in self.line(join)):
                join.address = new
        self._moving, self._addresses[who] = who, new
        self.look()
        self._moving = None
        for group, address in ((group, one) for group in self.tedee.groups.values() for one in addresses(who)):
            due = [one for one in self.of(group.id, who) if one.holds(self.now()) and one.at == address]
            waits = address in self.tedee.invited or all(one.loose for one in due)
            assert due or address not in group.members, f"{address} is left in {group.name}"
            assert address in group.members or waits, f"{due} is not in Tedee"
        self.checked["moved"] += bool(moved)

    def staying(self, who):
        """What is left on another address than their usual one."""
        alive = (one for one in self.of(who=who) if one.stands or one.shown is State.WAITING)
        return [one for one in alive if one.at != email(who)]

    def listed(self):
        """The members of the user group, and whether Slack shows all of them."""
        slack = self.world.slack
        group = slack.usergroups[USER_GROUP]
        whole = not group.disabled_at and 0 < len(group.members) <= (slack.most_listed_members or len(STAFF))
        return {name for name in STAFF if slack_id(name) in group.members}, whole

    def leaving_team(self):
        """What the team gave to those who are no longer known to be in the user group."""
        listed, whole = self.listed()
        theirs = (
            one for one in self.of(self.charter.team) if one.stands and (one.first.by_team or self._is_adopted(one))
        )
        # One whose time is up lasts until the bot has got through to Tedee.
        lasting = (one for one in theirs if not one.terms.ended(self.now()) or one.shown in (*LIVE, State.REMOVING))
        return [one for one in lasting if not (whole and one.who in listed)]

    def _is_adopted(self, join):
        return not join.number and join.who in self.adopted

    def follow_team(self, *, released=False):
        leaving = [one for one in self.leaving_team() if not one.loose]
        names, whole = {one.who for one in leaving}, self.listed()[1]
        self.withheld = names if whole and len(names) > 5 else self.withheld & names
        if released or whole:
            for join in (one for one in leaving if released or one.who not in self.withheld):
                self.meddlers[join.who].add("ada or max" if released else join.who)
                for one in self.of(join.group, join.who) if self._is_adopted(join) else [join]:
                    one.loose |= one.stands

    # The checks.

    def look(self):
        """After a step is in the book."""
        self.read_slack()
        for batch, parts in self.batches.items():
            if any(one.shown in (State.APPLYING, State.REMOVING) for part in parts for one in self.line(part)):
                self.rows(batch)  # While it waits for Tedee, its card is some seconds behind.
        self.asked &= self.listed()[0]
        self.end((one for one in self.joins if one.group in self.doomed.difference(self.tedee.groups)), None)
        self.follow_team()
        states = {one: self.state(one) for one in self.joins[:] if one.number}
        moves = {join: state for join, state in states.items() if state is not join.shown}
        for check in (self._check_move, self._check_claim):
            for join, state in moves.items():
                check(join, state)
        self.follow_team()
        writes, self._writes = self._writes, []
        for write in writes:
            self._check_write(*write)
        for reader, text in self._notices:
            self._check_notice(reader, text)
        self._notices, self._seen, self.reviver = [], [self.held()], None

    def _check_move(self, join, state):
        before, join.shown, now = join.shown, state, self.now()
        if before in _UNDECIDED and state not in _UNDECIDED:
            assert not join.over, f"{join} took effect after a revocation"
            join.terms = join.wish.at(now)
            self._check_decision(join)
        elif before in (State.FAILED, State.OVERRIDDEN) and state in LIVE:
            self.checked["revived"] += 1
            assert self.reviver, f"{join} came back by itself"
            assert not join.over, f"{join} came back after a revocation"
            self._check_approvals(join, join.approvals | {self.reviver})
        elif before is State.WAITING and join.by_team and not (join.over or self.listed()[1]):
            self.asked.discard(join.who)  # It lapsed because Slack did not list them.

    def _check_claim(self, join, state):
        now = self.now()
        if state is State.GRANTED:
            self.checked["granted"] += 1
            assert any((join.group, join.who) in held for held in self._seen), f"{join} is called granted"
        has_run_out = state is State.REMOVING and join.terms.ended(now)  # It is not “ended” until Tedee confirms.
        if state in (State.REVOKED, State.REMOVING) and not has_run_out:
            assert join.over or join.loose or self._is_superseded(join), f"Nobody revoked {join}"
            join.over = True
        if state in (State.REVOKED, State.ENDED) and not any(one.holds(now) for one in self.of(join.group, join.who)):
            self.checked[state.name.lower()] += 1
            assert any((join.group, join.who) not in held for held in self._seen), f"{join} is called {state}"

    def check_denial(self, join, by):
        """The rule may have changed since it was filed, so any approver will do."""
        assert join.shown is State.WAITING, f"{by} denied {join}"
        assert by in {*ADMINS, *APPROVERS, "kim"} - {join.who, join.author}, f"{by} denied {join}"
        join.over = True

    def _is_superseded(self, join):
        return any(one.revises is join and self.state(one) not in _UNDECIDED for one in self.joins)

    def _check_decision(self, join):
        old = join.revises
        if not (old and _lies_within(join.terms, old.terms, self.now())):
            self._check_approvals(join, join.approvals)
        else:
            assert join.author in {join.who, *self.charter.overseers(join.group)} or join.approvals, f"{join}"
            if join.author != join.who and not join.approvals:
                self.fence(join.group, join.who)
        if old and not _lies_within(old.terms, join.terms, self.now()):
            self.end((one for one in self.line(join) if one is not join), "a change")

    def _check_approvals(self, join, approvals):
        if join.revises and not join.approvals and _lies_within(join.terms, join.revises.terms, self.now()):
            assert self.reviver != join.who, f"{join} was restored by its holder"
            return
        wishes = (*filter(None, [join.original and join.original.at(self.now())]), join.terms)
        ways = (self.charter.approvals_for(join, terms, self.records(join.group), self.now()) for terms in wishes)
        needed = next(filter(None, ways), None)
        assert needed, f"No rule allows {join}"
        for approvers, number in needed:
            counted = (approvals.intersection(approvers) | join.stand_ins) - {join.who, join.author}
            assert len(counted) >= number, f"{join} needs {number} of {approvers}"
        if join.by_team:
            assert self.linked, f"{join} came before the link"
            assert join.who in self.listed()[0], f"{join} is not in the user group"
        self.checked["team" if join.by_team else "own rule" if join.group == self.charter.ruled else "doors"] += 1

    def _on_call(self, phase, call):
        if call.method != "GET" and phase == "before":
            self._before = self.held(), self._ranks()
        elif call.method != "GET":
            (held, ranks), after = self._before, self._ranks()
            gainers = {who for (who, *_), rank in after.items() if rank > ranks[who, *_]}
            self._seen.append(self.held())
            self._writes.append((call, self.held() - held, held - self.held(), gainers))

    def _ranks(self):
        """Each person's level at each door on each day, for as long as no membership of theirs is due to change."""
        now, ranks = self.now(), {}
        for who in STAFF:
            edges = [edge for one in self.of(who=who) if one.terms for edge in span(one.terms) if edge and edge > now]
            times = [at for n in range(7) if (at := now + n * DAY) < min(edges, default=now + WEEK)]
            for door, at in ((door, at) for door in self.tedee.doors for at in times):
                entry = self.tedee.entry(door, self.address(who), at)
                ranks[who, door, at] = (entry.level, entry.remote) if entry else SHUT
        return ranks

    def _check_write(self, call, added, removed, gainers):
        at, skewed = call.at, bool(self.world.skew)
        for slot in added:
            self.checked["added"] += 1
            open_now = (one for one in self.of(*slot) if one.stands and one.terms.is_open(at))
            assert any(one.shown is not State.FAILED or self.reviver for one in open_now), (
                f"{slot} was added for nothing"
            )
        for slot in (one for one in removed if one[1] != self._moving):
            self.checked["removed"] += 1
            kept = [one for one in self.of(*slot) if one.holds(at) and not one.loose and not (skewed and one.number)]
            assert not kept, f"{slot} was removed in spite of {kept}"
        for who in gainers - {who for _, who in added} - {self._moving}:
            self.checked["uncovered"] += 1
            ran_out = any(one.stands and one.terms.ended(at + self.world.skew) for one in self.of(who=who))
            unwritten = any(one.stands and one.shown in (State.APPLYING, State.FAILED) for one in self.of(who=who))
            assert self.meddlers[who] - {who} or ran_out or unwritten, f"{who} gained by their own doing: {call}"

    def _check_notice(self, reader, text):
        ids = {group.name: group.id for group in self.tedee.groups.values()}
        for name, group in re.findall(r"^(\w+).* (?:is|are) no longer in (\w+)\.", text, re.MULTILINE):
            slot = ids.get(group), reader if name == "You" else name.lower()
            self.checked["notice"] += 1
            assert any(slot not in held for held in self._seen), f"{reader} was told “{text}”"
        if "user group in Slack no longer has this person" in text:
            # Even if a newer request keeps them in the group, the membership that the team adopted is gone.
            self.end((one for one in self.of(self.charter.team, reader) if one.loose and not one.number), None)
        if (found := re.match(r"Granted: (\w+) \(group\)\n", text)) and found[1] in ids:
            assert any((ids[found[1]], reader) in held for held in self._seen), f"{reader} was told “{text}”"

    def check_at_rest(self):
        now, held, names = self.now(), self.held(), self.team_card.partition("would get more")[2].partition("\n")[0]
        for join in (one for one in self.leaving_team() if one.loose and (one.group, one.who) in held):
            excused = join.who.title() in names or not self.listed()[1] or self._has_left(join.who)
            others = (one for one in self.of(join.group, join.who) if one.number and not one.first.by_team)
            assert excused or (not join.number and any(one.holds(now) for one in others)), f"{join} outlasts the team"
        self.adopted &= {who for group, who in held if group == self.charter.team}
        for join in (one for one in self.joins if one.loose):
            join.over |= not join.number and (join.group, join.who) not in held
            join.loose = join in self.leaving_team() or self._has_left(join.who)
        for slot in {*held, *((one.group, one.who) for one in self.joins)}:
            holding = [one for one in self.of(*slot) if one.holds(now)]
            assert holding or slot not in held, f"{slot} is left behind"
            waits = email(slot[1]) in self.tedee.invited
            assert slot in held or waits or all(one.loose for one in holding), f"{holding} is not in Tedee"
        self.checked["at rest"] += 1
        self.meddlers.clear()

    def check_why(self, who, door):
        admin = next(one for one in ADMINS if one != who)
        answer = self.desk.type(admin, f"why {email(who)} {self.tedee.doors[door].name}")
        entry = self.tedee.entry(door, self.address(who))
        self.checked["why"] += 1
        assert (" can open " in answer.splitlines()[0]) == bool(entry), f"{entry}, but: {answer}"
        assert not (entry and entry.via) or f"✓ {entry.via}" in answer, f"{entry}, but: {answer}"

    def _has_left(self, who):
        return self.world.slack.users[slack_id(who)].deleted


def _lies_within(one, other, now):
    (start, end), (other_start, other_end) = span(one), span(other)
    return max(start or now, now) >= (other_start or now) and (end or now + 10**6 * HOUR) <= (
        other_end or end or now + 10**6 * HOUR
    )
