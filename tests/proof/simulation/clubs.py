"""Random stories of groups and teams, judged by the `register`."""

from collections import defaultdict
from dataclasses import replace

from bot.sandbox.tedee import Fault
from tests.proof.oracle import floor, wall
from tests.proof.simulation import charter, wording
from tests.proof.simulation.cast import ADMINS, owner, slack_id
from tests.proof.simulation.charter import USER_GROUP
from tests.proof.simulation.club_crowds import Crowds
from tests.proof.simulation.club_people import People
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
# How often chance picks each verb, and each thing that befalls the office.
VERBS = {
    "join": 6, "join_by_form": 1, "approve": 3, "adjust": 1, "deny": 0.5, "cancel": 0.5, "extend": 2, "shorten": 1.5,
    "retry": 1, "leave": 3, "remove": 1, "revoke": 2, "undo": 1, "create": 0.5, "rename": 1.5, "delete": 0.4,
    "join_several": 2, "join_user_group": 0.5, "approve_all": 1, "adjust_all": 0.5, "deny_all": 0.3, "cancel_all": 0.3,
    "retry_all": 0.5, "extend_all": 1, "revoke_all": 1, "confirm_team": 1.5, "offboard": 0.4, "offboard_from_team": 1,
    "link_address": 0.8, "old_button": 4, "old_form": 1.5,
}  # fmt: skip
EVENTS = {
    "edit_user_group": 4, "spoil_user_group": 1, "deactivate": 0.5, "accept_invitation": 0.5, "edit_members": 1.5,
    "edit_record": 0.7, "edit_policy": 1, "fault": 2, "refuse": 1, "outage": 1, "hide_members": 0.7, "restart": 1,
    "clock_ahead": 0.3, "wait": 3, "rest": 3,
}  # fmt: skip
_FILING = ("join", "join_by_form", "join_several", "join_user_group", "extend", "extend_all", "edit_user_group")
# The buttons that name a request, each with its step. The ones for many people have their steps' names.
_BUTTONS = {name: name for name in ("approve", "adjust", "deny", "cancel", "extend", "retry", "revoke")} | {
    "change": "shorten"
}


class Clubs(Crowds, People):
    """Each step returns something true if it took effect.

    A `scripted` story has the likely people, lasting wishes and an empty group, so that each step finds what the one
    before it left.
    """

    def __init__(self, world, seed, *, scripted=False):
        self.world, self.tedee, self.now, self.dice = world, world.tedee, world.clock, Dice(seed)
        self.lines, self.done, self.troubled, self.undos = [], set(), False, []
        # The forms that were left open, and the group of each stand-in that a button has named.
        self.forms, self.stand_ins = [], {}
        self.zone, self.scripted = self.dice.choice(ZONES), scripted
        self._furnish()
        self.desk, self.original = Desk(world, self.lines.append), charter.draw(self.dice, self.doors, self.groups)
        if scripted:
            self.original = replace(self.original, team_approvals=0)
            self.stage = self.tedee.add_group("Willows")
            self.tedee.put_record(self.doors[1], self.stage)
        self.book = Register(world, self.desk, self.original)
        listed = self.dice.sample(STAFF, self.dice.choice([2, 4, 8]))
        world.slack.edit_usergroup(USER_GROUP, remove=map(slack_id, STAFF))
        world.slack.edit_usergroup(USER_GROUP, add=map(slack_id, listed))
        self.lines += [*map(self._describe, self.groups), str(listed), str(self.original)]
        world.start(self.original.as_toml())
        self.book.look()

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
        """Most of what is filed is approved next, and trouble is often followed by a removal."""
        opening, weights = ["confirm_team", "approve"] * self.dice.chance(0.7), VERBS | EVENTS
        for name in (*opening, *self.dice.choices(list(weights), list(weights.values()), k=steps), "rest"):
            self._step(name)
            for _ in range(3 * self.dice.chance(0.75) * (name in _FILING)):
                self._step("approve")
            if name in ("refuse", "fault", "outage") and self.dice.chance(0.6):
                self._step(self.dice.choice(["revoke", "leave"]))

    def follow(self, script):
        for name in script:
            self._step(name)

    def _step(self, name):
        self.lines.append(f"{self.now():%a %F %T} {name}")
        if getattr(self, name)():
            self.done.add(name)
        self.book.look()
        if not self.troubled:
            self.book.check_at_rest()

    # Asking and deciding.

    def join(self):
        group, wish = self._group(), self._wish()
        who = self._joiner(group)
        by = self._actor(who, who, "lee")
        answer = self.desk.type(by, f"join {self._name(group)} for {email(who)} {wording.when(wish)} because tests")
        return self._filed(answer, Join(group, who, author=by, wish=wish))

    def join_by_form(self):
        by = self._joiner(group := self._group())
        if not (button := self._page(by, group, "join")):
            return False
        answer = self.desk.press(by, button[0], {"When": "Today", **wording.REASON_FORM})
        return self._filed(answer, Join(group, by, author=by, wish=self._today()))

    def approve(self, join=None):
        """Now and then by someone who may not, or on a card that has long been settled."""
        if not (join := join or self._pick(State.WAITING)):
            return False
        if batch := next((number for number, parts in self.book.batches.items() if join in parts), None):
            return self.approve_all(batch)
        by = self._decider(join)
        self.book.approve(join, by)
        self._press(by, "approve", join.number)
        return self.book.state(join) is not join.shown

    def _decider(self, join):
        book = self.book
        needed = book.charter.approvals_for(join, join.wish.at(self.now()), book.records(join.group), self.now()) or []
        return self._actor(*({one for names, _ in needed for one in names} - join.approvals - {join.who, join.author}))

    def adjust(self, join=None):
        if not (join := join or self._pick(State.WAITING)):
            return False
        by = self._decider(join)
        if adjusted := not self._press(by, "adjust", join.number, {"When": "Today"}):
            assert join.shown is State.WAITING, f"{by} adjusted {join}"
            self._adjusted(join, by)
        self.book.read_lists()
        return adjusted

    def _adjusted(self, join, by):
        self.book.approve(join, by)
        join.original, join.wish = join.original or join.wish, self._today().but(start=join.wish.terms.start)

    def deny(self, join=None):
        if not (join := join or self._pick(State.WAITING)):
            return False
        by = self._decider(join)
        if denied := not self._press(by, "deny", join.number, wording.REASON_FORM):
            self.book.check_denial(join, by)
        self.book.read_lists()
        return denied

    def cancel(self, join=None):
        if not (join := join or self._pick(State.WAITING)):
            return False
        by = self._actor(join.author, join.who)
        self._type_or_press(by, "cancel", join)
        self.book.read_lists()
        if cancelled := join.shown is State.WAITING and self.book.state(join) is State.UNAPPROVED:
            assert by in (join.author, join.who), f"{by} cancelled {join}"
            join.over = True
        return cancelled

    def extend(self, named=None):
        """The button is for the whole line, whichever of its requests it names."""
        if not (named := named or self._pick(*LIVE)):
            return False
        by, head = self._actor(named.who, named.author), self._head(named)
        if self.dice.chance(0.5):
            length, answer = wording.EXTEND_FORM_ADDS, self._press(by, "extend", named.number, {})
        else:
            length = self.dice.choice([HOUR, 5 * HOUR, 3 * DAY])
            answer = self.desk.type(by, wording.extend(named.number, length))
        return self._revised(answer, head, by, lambda: Wish(replace(head.terms, end=span(head.terms)[1] + length)))

    def shorten(self, named=None):
        """To the rest of today, which needs no approval if that is less."""
        if not (named := named or self._pick(*LIVE)):
            return False
        by = self._actor(named.who, "ada")
        answer = self._type_or_press(by, "change", named, {"When": "Today"})
        return self._revised(answer, self._head(named), by, self._today)

    def _revised(self, answer, head, by, wish):
        if not wording.filed_number(answer):
            return False
        assert head, f"{by} revised a membership that is over"
        return self._filed(answer, Join(head.group, head.who, author=by, wish=wish(), revises=head))

    def retry(self, join=None):
        if not (join := join or self._pick(State.FAILED)):
            return False
        self.book.reviver = self._actor(join.who, "ada")
        self._press(self.book.reviver, "retry", join.number)
        self.book.read_lists()
        return join.shown is State.FAILED and self.book.state(join) in LIVE

    def undo(self):
        """Of an edit in Tedee, however long ago."""
        if not (offer := self.dice.pick(self.undos[-2:])):
            return False
        button, edit = offer
        self.book.reviver = self._actor(*ADMINS)
        if undone := not self.desk.press(self.book.reviver, button, {}):
            self.book.undone(edit, self.book.reviver)
        self.book.read_lists()
        return undone

    # Taking away.

    def leave(self):
        group = self._group()
        who = self._actor(*(one for one in STAFF if (group, one) in self.book.held()))
        by = self._actor(who, who, "ada")
        return self._left(self.desk.type(by, f"leave {self._name(group)} for {email(who)}", {}), group, who, by)

    def remove(self, button=None):
        """With the button beside a member's name."""
        by = self._actor(*ADMINS)
        if not (button := button or self.dice.pick(self._page(by, self._group(), "revoke_record"))):
            return False
        door, address = wording.subject_slot(button.subject)
        if door not in self.stand_ins or address != email(who := owner(address)):
            return False
        return self._left(self.desk.press(by, button, {}), self.stand_ins[door], who, by)

    def _left(self, answer, group, who, by):
        if left := wording.is_revoking(answer):
            assert by in {who, *self.book.charter.overseers(group)}, f"{by} took {who} out"
            self.book.end((one for one in self.book.of(group, who) if one.shown is not State.WAITING), by)
            self.book.fence(group, who)
        return left

    def revoke(self, join=None):
        if not (join := join or self._pick(*LIVE, State.FAILED)):
            return False
        by = self._actor(join.who, "max")
        if revoked := wording.is_revoking(self._type_or_press(by, "revoke", join, {})):
            self._revoked(join, by)
        return revoked

    def _revoked(self, join, by):
        assert by in {join.who, *self.book.charter.overseers(join.group)}, f"{by} revoked {join}"
        self.book.end(self.book.line(join), by)
        self.book.fence(join.group, join.who)

    # Editing groups.

    def create(self):
        """Now and then under a name that is taken."""
        if len(self.groups) > 5:
            return False
        by, name = self._actor(*ADMINS), self._free_name() if self._chance(0.8) else self._name(self._group())
        ordered = wording.is_editing_group(self.desk.type(by, f"group create {name}"))
        assert not ordered or by in ADMINS, f"{by} made a group"
        return ordered

    def rename(self):
        return self._edit_group("rename_group", self.dice.choice(self.groups), {"Name": self._free_name()})

    def delete(self):
        """Not of a group that the policy names, after which nothing could be joined."""
        group = self.dice.pick(one for one in self.groups if one not in (self.original.ruled, self.original.team))
        return group and self._edit_group("delete_group", group, None)

    def _edit_group(self, action, group, entries):
        """The form that shows the effect may be left open. Either way it is sent later, as an old form."""
        by = self._actor(*ADMINS)
        if not (form := self._confirmation(by, action, group, entries)):
            return False
        self.forms.append((by, action, group, entries, form))
        return self._chance(0.7) and self._send_form(*self.forms[-1])

    def _confirmation(self, by, action, group, entries):
        """The text and the subject of the form that shows the effect."""
        person = self.world.person(by)
        self.lines.append(f"{by}: [{action} {group[:8]}] {entries}")
        person.forge_click(action, group)
        if entries and person.modal and "submit" in person.modal.definition:
            person.fill(entries)
            person.submit()
        modal = person.modal
        shown = modal and "submit" in modal.definition and not modal.errors
        form = (modal.text, modal.definition["private_metadata"]) if shown else None
        while person.modal:
            person.close_modal()
        return form

    def _send_form(self, by, action, group, entries, form):
        """It counts only while it still shows what would happen."""
        (text, subject), afresh = form, self._confirmation(by, action, group, entries)
        if ordered := wording.is_editing_group(self.desk.send_old_form(by, Button(action, subject, "", ""), {})):
            assert by in ADMINS, f"{by} edited a group"
            assert afresh, f"{by} could no longer open “{text}”"
            assert wording.changes_shown(afresh[0]) == wording.changes_shown(text), f"“{text}” is now “{afresh[0]}”"
            self.book.doomed |= {group} if action == "delete_group" else set()
            for who in STAFF:
                self.book.meddlers[who].add(by)
        return ordered

    # What is left over from earlier.

    def old_form(self):
        if form := self.dice.pick(self.forms[-4:]):
            self._send_form(*form)
        return form

    def old_button(self):
        """Any that was ever shown. Each kind is as likely as the next."""
        joins, kinds = {str(one.number): one for one in self.book.joins}, defaultdict(list)
        for button in self.desk.buttons.values():
            action, subject = button.action, button.subject
            if action in _BUTTONS and subject in joins:
                kinds[action].append((_BUTTONS[action], joins[subject]))
            elif action.endswith("_all") and action in VERBS and int(subject) in self.book.batches:
                kinds[action].append((action, int(subject)))
            elif action in ("revoke_record", "offboard"):
                kinds[action].append(("remove" if action == "revoke_record" else "remove_the_rest", button))
        if not kinds:
            return False
        name, subject = self.dice.choice(kinds[self.dice.choice(sorted(kinds))])
        getattr(self, name)(subject)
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
        if (join := self._pick(State.GRANTED)) and self._chance(0.7) and join.group in self.groups:
            group, who = join.group, join.who
        self.lines.append(f"{who} in {self._name(group)}")
        if who == NEW_HIRE and email(who) not in self.tedee.accounts:
            return False
        self.tedee.groups[group].members ^= {email(who)}
        edit = book.edited_in_tedee(group, who)
        self.desk.take_new("undo_change")
        self.world.run(minutes=11)
        book.read_slack()
        self.undos += [(button, edit) for button in self.desk.take_new("undo_change")]
        return True

    def edit_record(self):
        self.rest()
        group = self._group()
        if self.scripted:
            self.tedee.put_record(self.doors[0], group)
        else:
            self._give(self.dice.choice(self.doors), group)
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
        if self._chance(0.7):
            self.tedee.stuck_members |= set(map(email, STAFF if self._chance(0.2) else self.dice.sample(STAFF, 4)))
        else:
            self.tedee.scopes.discard(SCOPE)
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
        assert len(set(map(self._name, self.groups))) == len(self.groups), "Two groups have one name"
        self.book.check_why(self.dice.choice(STAFF), self.dice.choice(self.doors))
        return True

    def _wish(self):
        if self.scripted:
            return Wish(replace(ALWAYS, zone=self.zone), 2 * DAY)
        wish = self.dice.wish(self.zone, self.now())
        return Wish(replace(ALWAYS, zone=self.zone, start=wish.terms.start, end=wish.terms.end), wish.length)

    def _today(self):
        midnight = wall(floor(self.now()), self.zone).replace(hour=0, minute=0) + DAY
        return Wish(replace(ALWAYS, zone=self.zone, end=midnight))

    def _chance(self, probability):
        """Of the course that a script always takes."""
        return self.scripted or self.dice.chance(probability)

    def _actor(self, *likely):
        return self.dice.choice(sorted(likely) if likely and self._chance(0.85) else STAFF)

    def _joiner(self, group):
        outside = [one for one in REGULARS if (group, one) not in self.book.held() and one != NEW_HIRE]
        return self._actor(*(outside if outside and self._chance(0.5) else REGULARS))

    def _free_name(self):
        return self.dice.choice(sorted(set(NAMES) - set(map(self._name, self.groups))))

    def _page(self, by, group, action):
        """The buttons of one kind on a group's page. They are kept, to be pressed again later."""
        self.desk.type(by, f"group {self._name(group)}")
        self.stand_ins |= {int(one.subject): group for one in self.desk.offered if one.action == "join"}
        self.desk.buttons |= {(one.action, one.subject): one for one in self.desk.offered}
        return [one for one in self.desk.offered if one.action == action]

    def _group(self):
        if self.scripted:
            return self.stage
        return self.original.team if self.dice.chance(0.3) else self.dice.choice(self.groups)

    def _name(self, group):
        return self.tedee.name_of(group)

    def _pick(self, *states):
        """Mostly the latest request in such a state, and now and then any."""
        asked = [one for one in self.book.joins if one.number]
        return (
            self._latest([one for one in asked if one.shown in states]) if self._chance(0.94) else self.dice.pick(asked)
        )

    def _latest(self, things):
        return self.dice.pick(things[-1 if self.scripted else -3 :])

    def _head(self, join):
        """The latest approved request of its line, unless that has ended."""
        standing = [one for one in self.book.line(join) if one.shown in LIVE]
        return standing[-1] if standing else None

    def _type_or_press(self, by, verb, join, form=None):
        if self.dice.chance(0.5):
            return self._press(by, verb, join.number, form)
        return self.desk.type(by, f"{verb} {join.number}", form)

    def _press(self, by, action, subject, form=None):
        return self.desk.press(by, Button(action, str(subject), str(subject), ""), form)

    def _filed(self, answer, join):
        if number := wording.filed_number(answer):
            self.book.file(replace(join, number=number))
        return number
