"""The steps of `clubs` that are about one whole person. Each goes from rest to rest."""

from tests.proof.simulation import wording
from tests.proof.simulation.cast import ADMINS, addresses, slack_id
from tests.proof.simulation.ledger import State
from tests.proof.simulation.register import STAFF
from tests.world import email


class People:
    def offboard(self, who=None):
        who = who or self.dice.choice(STAFF)
        return self._offboard(who, self._admin_for(who))

    def offboard_from_team(self):
        """They stay in the user group, which must not bring them back. Nor may coming into it again, by itself."""
        book = self.book
        who = self.dice.pick(one for one in sorted(book.listed()[0]) if (book.charter.team, one) in book.held())
        if not (book.linked and who and self.offboard(who)):
            return False
        book.look()
        self.world.run(minutes=11)
        for edit in ({"add": [], "remove": [who]}, {"add": [who], "remove": []}):
            book.look()
            self._edit_user_group(**edit)
        return True

    def _admin_for(self, who):
        return self._actor(*(one for one in ADMINS if one != who))

    def _offboard(self, who, by, button=None):
        self.rest()
        answer = self.desk.press(by, button, {}) if button else self.desk.type(by, f"offboard {email(who)}", {})
        if begun := wording.is_offboarding(answer):
            assert by in set(ADMINS) - {who}, f"{by} offboarded {who}"
            for join in self.book.of(who=who):
                join.over |= join.shown is State.WAITING
            self.book.end(self.book.of(who=who), by)
            for group in self.groups:
                self.book.fence(group, who)
        return begun

    def deactivate(self):
        """They are soon back, which brings nothing back. A membership that hides a better one may have stayed."""
        put_in = {one.who for one in self.book.joins if one.stands and not one.number and self.book.records(one.group)}
        who = self.dice.choice(sorted((put_in if self._chance(0.5) else set(STAFF)) - set(ADMINS)) or ["jo"])
        self.lines.append(who)
        self.rest()
        self.desk.take_new("offboard")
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
        if (rest := self.desk.take_new("offboard")) and self._chance(0.4) and self._offboard(who, "ada", rest[0]):
            self.done.add("remove the rest")
            self.book.look()
        self.world.slack.reactivate(slack_id(who))
        self.world.settle()
        return True

    def remove_the_rest(self, button):
        """Everyone is active again by now."""
        assert not wording.is_offboarding(self.desk.press(self._actor(*ADMINS), button, {})), f"{button} still works"

    def link_address(self):
        """To a private address and back. Meanwhile they may leave the user group, or be offboarded."""
        book = self.book
        asked = sorted({one.who for one in book.joins if one.number and one.holds(self.now())})
        usual, private = addresses(who := self.dice.choice(asked or STAFF))
        by = self._admin_for(who)
        self.tedee.add_account(private, self.world.slack.users[slack_id(who)].name)
        self.rest()
        if not self._link(who, by, usual, private):
            return False
        if self.dice.chance(0.4):
            self._edit_user_group(add=[], remove=[who])
        elif self.dice.chance(0.3):
            self._offboard(who, by)
        self.rest()
        assert self._link(who, by, private, usual)
        if book.staying(who):  # The register knows people by name, so nothing may be left on the other address.
            assert self._offboard(who, by)
        return True

    def _link(self, who, by, old, new):
        linked = wording.is_linked(self.desk.type(by, f"address {old} {new}", {}))
        assert linked == (by in set(ADMINS) - {who}), f"{by} {'linked' if linked else 'could not link'} {new}"
        if linked:
            notice = [text for text in self.world.dms(who) if text.startswith("Your address for doors is now")][-1]
            self.book.readdressed(who, new, wording.moved_by_link(notice))
        return linked
