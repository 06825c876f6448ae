"""Random stories of groups and teams, judged by the `register`."""

from dataclasses import replace

from bot.sandbox.tedee import Fault
from tests.proof.oracle import floor, wall
from tests.proof.simulation import charter, wording
from tests.proof.simulation.cast import ADMINS, owner, slack_id
from tests.proof.simulation.charter import USER_GROUP
from tests.proof.simulation.desk import Button, Desk
from tests.proof.simulation.dice import Dice
from tests.proof.simulation.events import PASSING_FAULTS
from tests.proof.simulation.ledger import LIVE, State
from tests.proof.simulation.register import ALWAYS, STAFF, Join, Register
from tests.proof.simulation.story import ZONES
from tests.proof.simulation.times import DAY, HOUR, MINUTE, Wish, span
from tests.world import email

NAMES = ("Alders", "Birches", "Cedars", "Elms", "Firs", "Hazels", "Larches", "Maples", "Oaks", "Pines", "Rowans")
# Most steps are about these few, so that they meet each other's results.
REGULARS = ("jo", "lee", "max", "pat")
SCOPE, NEW_HIRE = "Organization.ReadWrite", "pat"
# How often chance picks each step.
STEPS = {
    "join": 7, "join_several": 2, "approve": 3, "adjust": 1, "cancel": 0.5, "extend": 2, "shorten": 1.5, "retry": 1,
    "leave": 4, "revoke": 2, "undo": 1, "rename": 1.5, "delete": 0.4, "confirm_team": 1.5, "edit_user_group": 4,
    "spoil_user_group": 0.7, "offboard": 0.4, "deactivate": 0.4, "accept_invitation": 0.5, "edit_members": 1.5,
    "edit_record": 0.7, "edit_policy": 1, "fault": 2, "refuse": 1, "outage": 1, "hide_members": 0.7, "restart": 1,
    "clock_ahead": 0.3, "wait": 3, "rest": 3,
}  # fmt: skip


class Clubs:
    """Each step returns something true if it took effect."""

    def __init__(self, world, seed):
        self.world, self.tedee, self.now, self.dice = world, world.tedee, world.clock, Dice(seed)
        self.lines, self.done, self.troubled, self.undos = [], set(), False, []
        self.zone = self.dice.choice(ZONES)
        self._furnish()
        self.desk, self.original = Desk(world, self.lines.append), charter.draw(self.dice, self.doors, self.groups)
        self.book = Register(world, self.desk, self.original)
        listed = self.dice.sample(STAFF, self.dice.choice([2, 4, 8]))
        world.slack.edit_usergroup(USER_GROUP, remove=map(slack_id, STAFF))
        world.slack.edit_usergroup(USER_GROUP, add=map(slack_id, listed))
        self.lines += [*map(self._describe, self.groups), str(listed), str(self.original)]
        world.start(self.original.as_toml())

    def _furnish(self):
        tedee, dice = self.tedee, self.dice
        for door in list(tedee.doors):
            tedee.remove_door(door)
        tedee.groups.clear()
        self.doors = [tedee.add_door(name, self.zone) for name in ("Atrium", "Vault")]
        for name in dice.sample(NAMES, 4):
            group = tedee.add_group(name, (email(one) for one in STAFF if one != NEW_HIRE and dice.chance(0.5)))
            for door in dice.sample(self.doors, dice.choice([0, 1, 1, 1, 2, 2, 2, 2])):
                self._give(door, group)
        self._give(self.doors[0], email("jo"))

    def _give(self, door, who):
        """Most are of one level and differ in their days, so that one group often hides a better one."""
        weekdays = self.dice.choice([None, self.dice.randint(1, 126)])
        self.tedee.put_record(door, who, level=int(self.dice.chance(0.2)), weekdays=weekdays)

    def _describe(self, group):
        records = {door: (one.level, one.weekdays) for door in self.doors if (one := self.tedee.record(door, group))}
        return f"{group[:8]} {self._name(group)} {sorted(map(owner, self.tedee.groups[group].members))} {records}"

    @property
    def groups(self):
        return list(self.tedee.groups)

    def play(self, steps):
        """Most of what is filed is approved next, so that the other steps find something to act on."""
        opening = ["confirm_team", "approve"] * self.dice.chance(0.7)
        for name in (*opening, *self.dice.choices(list(STEPS), list(STEPS.values()), k=steps), "rest"):
            self._step(name)
            for _ in range(
                3 * self.dice.chance(0.75) * (name in ("join", "join_several", "extend", "edit_user_group"))
            ):
                self._step("approve")

    def _step(self, name):
        self.lines.append(f"{self.now():%a %F %T} {name}")
        if getattr(self, name)():
            self.done.add(name)
        self.book.look()
        if not self.troubled:
            self.book.check_at_rest()

    # Asking and deciding.

    def join(self):
        group, who, wish = self._group(), self._actor(*REGULARS), self._wish()
        by = self._actor(who, who, "lee")
        answer = self.desk.type(by, f"join {self._name(group)} for {email(who)} {wording.when(wish)} because tests")
        return self._filed(answer, Join(group, who, author=by, wish=wish))

    def join_several(self):
        group, by, wish = self._group(), self._actor("lee"), self._wish()
        people = ", ".join(map(email, self.dice.sample(STAFF, 3)))
        answer = self.desk.type(by, f"join {self._name(group)} for {people} {wording.when(wish)} because tests")
        if batch := wording.filed_number(answer):
            parts = [Join(group, owner(row.address), row.number, by, wish) for row in self.book.rows(batch)]
            self.book.batches[batch] = parts
            self.book.joins += parts
        return batch

    def approve(self):
        """Now and then by someone who may not, or on a card that has long been settled."""
        if not (join := self._pick(State.WAITING)):
            return False
        book = self.book
        needed = book.charter.approvals_for(join, join.wish.at(self.now()), book.records(join.group), self.now()) or []
        by = self._actor(*({name for names, _ in needed for name in names} - join.approvals - {join.who, join.author}))
        batch = next((number for number, parts in book.batches.items() if join in parts), None)
        for one in book.batches[batch] if batch else [join]:
            one.approvals |= {by} if one.shown is State.WAITING else set()
        self._press(by, *(("approve_all", batch) if batch else ("approve", join.number)))
        return book.state(join) is not join.shown

    def adjust(self):
        if not (join := self._pick(State.WAITING)) or join.shown is not State.WAITING:
            return False
        by = self._actor(*ADMINS)
        if adjusted := not self._press(by, "adjust", join.number, {"When": "Today"}):
            join.original, join.wish = join.original or join.wish, self._today().but(start=join.wish.terms.start)
            join.approvals.add(by)
        return adjusted

    def cancel(self):
        if not (join := self._pick(State.WAITING)):
            return False
        by = self._actor(join.author, join.who)
        self.desk.type(by, f"cancel {join.number}")
        cancelled = join.shown is State.WAITING and self.book.state(join) is State.UNAPPROVED
        assert not cancelled or by in (join.author, join.who), f"{by} cancelled {join}"
        return cancelled

    def extend(self):
        if not (join := self._head()) or not (end := span(join.terms)[1]):
            return False
        by, length = self._actor(join.who, join.author), self.dice.choice([HOUR, 5 * HOUR, 3 * DAY])
        wish = Wish(replace(join.terms, end=end + length))
        answer = self.desk.type(by, wording.extend(join.number, length))
        return self._filed(answer, Join(join.group, join.who, author=by, wish=wish, revises=join))

    def shorten(self):
        """To the rest of today, which needs no approval if that is less."""
        if not (join := self._head()):
            return False
        by, wish = self._actor(join.who, "ada"), self._today()
        answer = self.desk.type(by, f"change {join.number}", {"When": "Today"})
        return self._filed(answer, Join(join.group, join.who, author=by, wish=wish, revises=join))

    def retry(self):
        if not (join := self._pick(State.FAILED)):
            return False
        self.book.reviver = self._actor(join.who, "ada")
        self._press(self.book.reviver, "retry", join.number)
        return join.shown is State.FAILED and self.book.state(join) in LIVE

    def undo(self):
        """Of a removal in Tedee, however long ago."""
        if not (button := self.dice.pick(self.undos[-2:])):
            return False
        self.book.reviver = self._actor(*ADMINS)
        return not self.desk.press(self.book.reviver, button, {})

    # Taking away.

    def leave(self):
        who = self._actor(*REGULARS)
        group = self.dice.pick(one for one in self.groups if (one, who) in self.book.held()) or self._group()
        by = self._actor(who, who, "ada")
        if left := wording.is_revoking(self.desk.type(by, f"leave {self._name(group)} for {email(who)}", {})):
            assert by in {who, *self.book.charter.overseers(group)}, f"{by} took {who} out"
            self.book.end((one for one in self.book.of(group, who) if one.shown is not State.WAITING), by)
            self.book.fence(group, who)
        return left

    def revoke(self):
        if not (join := self._pick(*LIVE, State.FAILED)):
            return False
        by = self._actor(join.who, "max")
        if revoked := wording.is_revoking(self.desk.type(by, f"revoke {join.number}", {})):
            assert by in {join.who, *self.book.charter.overseers(join.group)}, f"{by} revoked {join}"
            self.book.end(self.book.line(join), by)
            self.book.fence(join.group, join.who)
        return revoked

    def rename(self):
        group, taken = self.dice.choice(self.groups), set(map(self._name, self.groups))
        return self._edit_group("rename_group", group, {"Name": self.dice.pick(sorted(set(NAMES) - taken))}, {})

    def delete(self):
        """Not of a group that the policy names, after which nothing could be joined."""
        group = self.dice.pick(one for one in self.groups if one not in (self.original.ruled, self.original.team))
        if deleting := group and self._edit_group("delete_group", group, {}):
            self.book.doomed.add(group)
        return deleting

    def _edit_group(self, action, group, *forms):
        by = self._actor(*ADMINS)
        person = self.world.person(by)
        self.lines.append(f"{by}: [{action} {self._name(group)}] {forms}")
        person.forge_click(action, group)
        for form in forms:
            if person.modal and "submit" in person.modal.definition and not person.modal.errors:
                person.fill(form)
                person.submit()
        ordered = bool(person.modal and "Asking Tedee" in person.modal.text)
        while person.modal:
            person.close_modal()
        self.world.settle()
        assert not ordered or by in ADMINS, f"{by} edited a group"
        for who in STAFF if ordered else ():
            self.book.meddlers[who].add(by)
        return ordered

    def offboard(self):
        who, by = self.dice.choice(STAFF), self._actor(*ADMINS)
        self.rest()
        if begun := wording.is_offboarding(self.desk.type(by, f"offboard {email(who)}", {})):
            assert by in set(ADMINS) - {who}, f"{by} offboarded {who}"
            self.book.end(self.book.of(who=who), by)
            for group in self.groups:
                self.book.fence(group, who)
        return begun

    def deactivate(self):
        """They are soon back, which brings nothing back. A membership that hides a better one may have stayed."""
        who = self.dice.choice([one for one in STAFF if one not in ADMINS])
        self.rest()
        self.world.slack.deactivate(slack_id(who))
        self.world.settle()
        for group in self.groups:
            self.book.fence(group, who)
        for join in (one for one in self.book.of(who=who) if one.number):
            has_others = any(one.stands and one.group != join.group for one in self.book.of(who=who))
            join.loose = True
            join.over |= bool(join.terms) and not has_others
        self.book.meddlers[who].add(who)
        self.book.look()
        self.book.check_at_rest()
        self.world.slack.reactivate(slack_id(who))
        self.world.settle()
        return True

    # The team.

    def confirm_team(self):
        """The link, or removals that wait. The button may be one that has been outdated."""
        buttons = [one for one in self.desk.buttons.values() if one.action == "confirm_team"]
        if not buttons:
            return False
        book, by = self.book, self._actor(*ADMINS)
        self.rest()
        in_both = [one for one in book.of(book.charter.team) if one.holds(self.now()) and one.who in book.listed()[0]]
        if confirmed := not self.desk.press(by, self.dice.choice([buttons[-1]] * 3 + buttons[-3:])):
            assert by in ADMINS, f"{by} confirmed the team"
            book.follow_team(released=book.linked)
            book.adopted |= set() if book.linked else {one.who for one in in_both}
            book.linked = True
        return confirmed

    def edit_user_group(self):
        dice, (listed, _) = self.dice, self.book.listed()
        toggled = set(dice.sample(STAFF, 7) if dice.chance(0.2) else dice.sample(REGULARS, dice.choice([1, 1, 2])))
        return self._edit_user_group(add=sorted(toggled - listed), remove=sorted(toggled & listed))

    def spoil_user_group(self):
        """It is emptied, disabled or listed only in part. The last two pass."""
        self.rest()
        how, slack = self.dice.choice(["empty", "disabled", "cut"]), self.world.slack
        self.lines.append(how)
        if how == "empty":
            return self._edit_user_group(add=[], remove=STAFF)
        whole = slack.most_listed_members
        slack.most_listed_members = 1 if how == "cut" else whole
        self._edit_user_group(add=[], remove=[], disabled=how == "disabled")
        self.world.run(minutes=16)
        self.book.look()
        slack.most_listed_members = whole
        return self._edit_user_group(add=[], remove=[], disabled=False)

    def _edit_user_group(self, add, remove, **rest):
        self.lines.append(f"user group: +{add} -{remove}")
        self.world.slack.edit_usergroup(USER_GROUP, add=map(slack_id, add), remove=map(slack_id, remove), **rest)
        self.world.settle()
        return True

    # In the Tedee app. The bot has caught up before, and has read the edit afterwards.

    def edit_members(self):
        self.rest()
        book, group, who = self.book, self.dice.choice(self.groups), self.dice.choice(STAFF[:-1])
        if (join := self._pick(State.GRANTED)) and self.dice.chance(0.7) and join.group in self.groups:
            group, who = join.group, join.who
        self.lines.append(f"{who} in {self._name(group)}")
        if who == NEW_HIRE and email(who) not in self.tedee.accounts:
            return False
        self.tedee.groups[group].members ^= {email(who)}
        book.edited_in_tedee(group, who)
        self.desk.take_new("undo_change")
        self.world.run(minutes=11)
        book.read_slack()
        self.undos += self.desk.take_new("undo_change")
        return True

    def edit_record(self):
        self.rest()
        self._give(self.dice.choice(self.doors), group := self.dice.choice(self.groups))
        self.lines.append(self._describe(group))
        self.world.run(minutes=11)
        return True

    def accept_invitation(self):
        if invited := email(NEW_HIRE) in self.tedee.invited:
            self.tedee.accept_invitation(email(NEW_HIRE), "Pat Novak")
            self.troubled = True
        return invited

    # Trouble and time.

    def edit_policy(self):
        self.book.charter = charter.amend(self.dice, self.book.charter, self.original)
        self.lines.append(str(self.book.charter))
        return self.world.start(self.book.charter.as_toml())

    def fault(self):
        dice, kind = self.dice, self.dice.choice(PASSING_FAULTS)
        method = dice.choice([None, "GET", "POST", "PATCH", "DELETE"])
        self.tedee.inject(fault := Fault(kind, method, "/user", dice.randint(1, 3), 900 * (kind == "rate_limit")))
        self.lines.append(str(fault))
        self.troubled = True
        return True

    def refuse(self):
        """Tedee will not add or remove some people, or the key has lost its scope."""
        if self.dice.chance(0.3):
            self.tedee.scopes.discard(SCOPE)
        else:
            self.tedee.stuck_members |= set(map(email, self.dice.sample(STAFF, 4)))
        self.troubled = True
        return True

    def outage(self):
        self.tedee.down = self.troubled = True
        return True

    def hide_members(self):
        self.tedee.groups[self.dice.choice(self.groups)].members_error = self.dice.choice([403, 500])
        self.troubled = True
        self.world.run(minutes=6)
        return True

    def restart(self):
        self.world.stop_bot()
        self.world.jump(self.now() + MINUTE * self.dice.choice([0, 1, 45, 3000]))
        return self.world.start()

    def clock_ahead(self):
        self.rest()
        self.world.skew, self.troubled = self.dice.choice([3 * HOUR, 5 * DAY]), True
        self.world.jump(minutes=6)
        self.book.look()
        return self.rest()

    def wait(self):
        self.world.run(minutes=self.dice.choice([1, 3, 20] if self.troubled else [11, 90, 600, 3000]))
        return True

    def rest(self):
        tedee = self.tedee
        if self.troubled:
            tedee.clear_faults()
            tedee.stuck_members.clear()
            tedee.scopes.add(SCOPE)
            tedee.down, self.world.skew = False, 0 * HOUR
            for group in tedee.groups.values():
                group.members_error = None
            self.world.jump(minutes=31)
            self.world.run(minutes=6)
        self.troubled = False
        self.book.look()
        self.book.check_at_rest()
        self.book.check_why(self.dice.choice(STAFF), self.dice.choice(self.doors))
        return True

    def _wish(self):
        wish = self.dice.wish(self.zone, self.now())
        return Wish(replace(ALWAYS, zone=self.zone, start=wish.terms.start, end=wish.terms.end), wish.length)

    def _today(self):
        midnight = wall(floor(self.now()), self.zone).replace(hour=0, minute=0) + DAY
        return Wish(replace(ALWAYS, zone=self.zone, end=midnight))

    def _actor(self, *likely):
        return self.dice.choice(sorted(likely) if likely and self.dice.chance(0.85) else STAFF)

    def _group(self):
        return self.original.team if self.dice.chance(0.3) else self.dice.choice(self.groups)

    def _name(self, group):
        return self.tedee.name_of(group)

    def _pick(self, *states):
        """Mostly the latest request in such a state, and now and then any."""
        asked = [one for one in self.book.joins if one.number]
        return self.dice.pick(asked if self.dice.chance(0.06) else [one for one in asked if one.shown in states][-3:])

    def _head(self):
        """The latest approved request of a line that has not ended."""
        join = self._pick(*LIVE)
        standing = [one for one in self.book.line(join) if one.shown in LIVE] if join else []
        return standing[-1] if standing else None

    def _press(self, by, action, subject, form=None):
        return self.desk.press(by, Button(action, str(subject), str(subject), ""), form)

    def _filed(self, answer, join):
        if number := wording.filed_number(answer):
            self.book.joins.append(replace(join, number=number))
        return number
