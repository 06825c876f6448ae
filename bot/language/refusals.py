"""Refusals, put into words."""

from collections.abc import Callable, Sequence
from datetime import datetime
from string import Formatter

from bot.access.batches import MOST_PEOPLE
from bot.access.doors import Door
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.access.requests import LONGEST_REASON, MOST_DOORS, MOST_WAITING
from bot.access.secret import LONGEST_NAME
from bot.access.terms import Level
from bot.language import causes, effects, progress, rules, wording

TEXTS: dict[Forbidden | Cannot, str] = {
    Forbidden.GUEST: "Slack guests cannot ask for access. A full member can ask on your behalf.",
    Forbidden.BOT: "Bots cannot hold or ask for access to doors.",
    Forbidden.OUTSIDER: "You are not a member of this workspace. Ask your host here to request access for you.",
    Forbidden.DEACTIVATED: "Your Slack account is deactivated.",
    Forbidden.NO_OWN_ADDRESS: "Your Slack profile has no email address, and Tedee knows people by email. "
    "Add one first.",
    Forbidden.NOT_ADMIN: "Only an admin can do that.",
    Forbidden.NOT_APPROVER: "Only admins and approvers can be marked as away. No request waits for you.",
    Forbidden.NOT_OVERSEER: "Only admins and the approvers of {door} can do that.",
    Forbidden.OVERSEES_NOTHING: "Only admins and approvers can see that. /access list shows when your own access ends.",
    Forbidden.NOT_ANYWHERE: "They have no direct access that you can revoke. "
    "That is for admins, a door's approvers and a visitor's host.",
    Forbidden.NOT_THEIR_OPENINGS: "You can see your own openings and your visitors'. "
    "Only admins and a door's approvers can see other people's.",
    Forbidden.NOT_VISIBLE: "You can see your own access. Only admins and a door's approvers can see other people's.",
    Forbidden.NOT_THEIR_TIME: "Your address was someone else's at that time, so that access was not yours.",
    Forbidden.NOT_DECIDER: "You are not an approver for request {request}, so nothing has changed.",
    Forbidden.NOT_PARTY: "Only the person who made request {request}, or whom it is for, can cancel it.",
    Forbidden.NOT_INVOLVED: "Request {request} is not yours, and you are not an approver of its doors.",
    Forbidden.NOT_REVOKER: "Request {request} is not your access. Only admins and its doors' approvers can revoke it.",
    Forbidden.OWN_REQUEST: "You cannot decide a request that you made or that is for you. Another approver must.",
    Forbidden.OWN_CHANGE: "That is your own access, so another admin must keep or undo it.",
    Forbidden.OWN_REVIEW: "Nobody reviews their own access. Another approver or an admin must.",
    Forbidden.OWN_RESTORE: "You cannot restore access that you asked for or hold. Another admin must.",
    Forbidden.OWN_GAIN: "That would leave more access to {door} for you than you have now{through}. "
    "Nobody does that for themselves, so ask another admin or approver of the door.",
    Forbidden.UNCOVERS: "That would change other access to {door} too, so an admin or one of its approvers must do it.",
    Forbidden.RESTRICTION: "Request {request} stands in for a record made in Tedee, so only admins and the door's "
    "approvers can end or change it, and not their own. To ask for more, file a new request with /access.",
    Forbidden.OWN_BAR: "Your record on {door} may be there to limit you, so someone else must remove it. "
    "Ask an admin or one of the door's approvers.",
    Forbidden.OWN_ADDRESS: "Nobody sets their own address for Tedee. Another admin must.",
    Forbidden.OWN_OFFBOARDING: "Nobody offboards themselves, or an address that is or was theirs. Another admin must.",
    Forbidden.ADDRESS_TAKEN: "{address} is or was {name}'s address, so it cannot be linked to anyone else.",
    Forbidden.ACCOUNT_ADDRESS: "{address} is the bot's own Tedee account, so it cannot be linked to anyone.",
    Forbidden.HOLDER_LEFT: "{holder}'s Slack account is deactivated, so they cannot be given access.",
    Forbidden.HOST_GONE: "That {secret} was for {name} to pass on, who is no longer a full member here. "
    "Ask for a new one.",
    Forbidden.HOST_BARRED: "A {secret} for {door} cannot be given to this host. An admin can see why.",
    Forbidden.NOT_HOST: "Only the person who asked for a PIN or a link is ever shown it.",
    Forbidden.NO_RULE: "{no_rule}",
    Forbidden.APPROVALS_GONE: "Request {request} now comes under “{rule}”, and no longer has the approvals that this "
    "takes.",
    Forbidden.EMERGENCY_REVOKED: "Emergency request {request} for {door} was revoked or cut back. "
    "An approver must sign it off before there is another.",
    Forbidden.ADDS_DOORS: "Adjusting can take doors away, but not add any.",
    Forbidden.RAISES_LEVEL: "Adjusting can lower the level, but not raise it.",
    Forbidden.ADDS_REMOTE: "Adjusting can take remote unlock away, but not add it.",
    Forbidden.ADDS_TIMES: "Adjusting can only narrow the times. They must lie inside: {asked_time}.",
    Cannot.NO_SUCH_DOOR: "There is no such door.",
    Cannot.NO_SUCH_REQUEST: "There is no request {request}. /access list shows yours.",
    Cannot.LOG_OFF: "The door log is off, so the bot does not know who opened what. To turn it on, an admin sets "
    "ACCESS_LOG_DAYS and gives the bot's Tedee key the scope DeviceActivity.Read.",
    Cannot.NO_SUCH_REVIEW: "There is no such review.",
    Cannot.NO_SUCH_CHANGE: "There is no such change to a record.",
    Cannot.NO_REASON: "Give a reason.",
    Cannot.LONG_REASON: f"The reason has {{number}} characters, and the limit is {LONGEST_REASON:,}.",
    Cannot.DOOR_COUNT: f"Choose between 1 and {MOST_DOORS} doors.",
    Cannot.TOO_MANY_WAITING: f"You have {MOST_WAITING} requests waiting, which is the limit. Cancel some first.",
    Cannot.TOO_MANY_PEOPLE: f"That is {{number}} people, and one request takes {MOST_PEOPLE} at most. "
    "Split it, or ask for a Tedee group.",
    Cannot.GROUP_AMONG_PEOPLE: "A Tedee group needs a request of its own. Ask for the people without it.",
    Cannot.ALREADY_FILED: "The same is already filed, as request {request}.",
    Cannot.STILL_FILING: "Request {request} is still being filed for some of its people. Try again in a moment.",
    Cannot.NOBODY_WAITS: "Nobody in request {request} waits for that any more.",
    Cannot.ONE_OF_MANY: "That is for several people, and you did not ask for it. Your own part is request {request}.",
    Cannot.NOBODY_HAS_IT: "Nobody has access from request {request} that is in force and has an end.",
    Cannot.CANCELLED_FIRST: "The request was cancelled before their turn came.",
    Cannot.OVERTAKEN: "Their access was revoked, or their request changed, or whoever asked was offboarded, before "
    "their turn came. Look at it again.",
    Cannot.WOULD_UNCOVER: "Revoking request {request} would uncover more access, so do that by itself, from Details.",
    Cannot.FROM_A_BACKUP: "The bot was restored from a backup before their turn came. Do it again if it is still due.",
    Cannot.HOLDER_IS_BOT: "{name} is a bot, and bots cannot hold access.",
    Cannot.HOLDER_HAS_NO_ADDRESS: "{name} has no email address in Slack, and Tedee knows people by email.",
    Cannot.GROUP_GONE: "That group no longer exists in Tedee.",
    Cannot.MEMBERSHIP_TERMS: "A membership of {door} can have a start and an end, and nothing else. "
    "The level, the days and the hours are those of the group.",
    Cannot.GROUP_IN_GROUP: "Only people can be in a Tedee group.",
    Cannot.NOT_IN_TEAM: "That was asked for through a team. {cause}",
    Cannot.TEAM_CHANGED: "The team has changed since this was shown, so nothing was done. Look it over again first.",
    Cannot.NO_SUCH_TEAM: "The policy no longer has that team. Its members stay as they were.",
    Cannot.NOT_A_MEMBER: "{is} not in {door}.",
    Cannot.NO_ORGANIZATION: "Groups belong to a Tedee organization, and the bot's account does not administer one "
    "that fits. access-bot doctor shows what it has.",
    Cannot.BAD_GROUP_NAME: "Give the group a name of up to {number} characters, on one line.",
    Cannot.NAME_TAKEN: "There already is a group called {name}.",
    Cannot.NAME_IN_POLICY: "The policy uses the name {name}, and this group would come under those rules. "
    "Choose another name, or change the policy first.",
    Cannot.GROUP_CHANGED: "The group or its doors have changed since this was shown, so nothing was done. "
    "Look it over again first.",
    Cannot.OTHER_ORGANIZATION: "{door} is not in the same Tedee organization as {holder}.",
    Cannot.MEMBERS_UNKNOWN: "The members of {holder} have not been read from Tedee, so the bot cannot tell that you "
    "are not among them. Try again in a moment. If this lasts, access-bot doctor shows why.",
    Cannot.PEOPLE_UNREAD: "The bot has not read Slack's people yet, so it cannot tell who may approve. "
    "Try again in a minute.",
    Cannot.TOO_FEW_APPROVERS: "Nobody can approve this: “{rule}” needs {approvals}, and {approvers} eligible. Nobody "
    "decides a request that they made or that is for them or their group. An admin can add approvers, or a rule with "
    "the admins as requesters and approvals = 0, as in the example policy.",
    Cannot.DOOR_UNMANAGED: "{obstacle} An admin must put that right first.",
    Cannot.GROUP_NOT_FOLLOWED: "The members of {door} are being read from Tedee. Ask again in a moment.",
    Cannot.DOOR_UNREAD: "Who can open {door} is unknown. {unread}",
    Cannot.POLICY_MISMATCH: "{door} cannot be requested until an admin corrects the policy. {mismatch}",
    Cannot.NO_ZONE: "{zone_note}",
    Cannot.BARRED: "{door}: A record in Tedee gives {holder} {bar}. An admin must remove it first.",
    Cannot.NOT_FOR_THEM: "{door} cannot be requested for {holder}. An admin or one of its approvers can see why.",
    Cannot.ABOVE_ACCOUNT: "The bot's Tedee account is not an Owner of {door}, so it cannot make one.",
    Cannot.NEEDS_REMOTE: "{door} opens only by remote unlock, so ask for it with “remote”.",
    Cannot.UNTOUCHABLE: "{full_name} owns {door} or is the bot's own Tedee account. That can only be changed in Tedee.",
    Cannot.NOT_THAT_WAY: "{cause}",
    Cannot.ONLY_OPENS: "A {secret} only opens the door, so it has no level and no remote unlock.",
    Cannot.NEEDS_AN_END: "A {secret} cannot be permanent. Say when it ends.",
    Cannot.NO_NAME: "Say whom the link is for.",
    Cannot.BAD_NAME: f"A visitor's name is one line of up to {LONGEST_NAME} characters.",
    Cannot.ONE_KEYPAD: "A PIN is for one door. Ask for each door apart, or for one link to them all.",
    Cannot.DOORS_APART: "One link cannot serve doors in different time zones or Tedee organizations. "
    "Ask for them apart.",
    Cannot.LINK_IS_ONE: "A link has the same times at all of its doors, so they can only be changed together, and "
    "under one rule. A new link can be asked for instead.",
    Cannot.LINK_IS_SHARED: "That link's times are those of other doors too. Put them back in Tedee, or revoke it.",
    Cannot.SECRET_MADE_IN_TEDEE: "That {secret}'s times were set in Tedee, so change them there. It can be revoked "
    "here.",
    Cannot.SECRET_LOST: "The bot keeps no {secret}, so it cannot put that one back. Make a new one instead.",
    Cannot.NO_SECRET: "Request {request} has no PIN or link that works, now or later, so there is none to show.",
    Cannot.ENDS_BEFORE_START: "The end must be after the start.",
    Cannot.ENDS_IN_THE_PAST: "The end, {end}, is in the past.",
    Cannot.NEVER_OPENS: "The door would never open: {pattern} does not come up in that period.",
    Cannot.ADDS_NOTHING: "{needless}\nThat request would add nothing, so it was not filed.",
    Cannot.DECIDED: "Request {request} has already been decided. {standing}",
    Cannot.ALREADY_APPROVED: "Request {request} is already approved. To end it: /access revoke {request}",
    Cannot.APPROVED_BY_YOU: "You have already approved request {request}. It needs another approver.",
    Cannot.LAPSED: "Request {request} could not be decided, and has lapsed. {closing}",
    Cannot.BREAKS_RULE: "Approved now, this would break “{rule}”: {misfit}.",
    Cannot.NEEDS_OTHER_RULE: "Approved now, request {request} would also come under “{name}”. Deny it, and have "
    "them ask again.",
    Cannot.NO_SIGN_OFF_DUE: "Request {request} needs no sign-off now.",
    Cannot.BELOW_PRESENT: "That is less than request {request} already gives: {terms}. Deny it instead.",
    Cannot.STARTS_AT_MIDNIGHT: "That would start at midnight. Choose “Custom dates and hours” to say when.",
    Cannot.NOT_IN_FORCE: "Request {request} is not in force, so there is nothing to change.",
    Cannot.HAS_NO_END: "Request {request} has no end, so it needs no extending.",
    Cannot.NO_DIFFERENCE: "Nothing is different yet. Change the level, the times or remote unlock.",
    Cannot.NO_PRIOR_RECORD: "{holder} has no record made in Tedee on {door}. Change their request instead.",
    Cannot.LEAVES_A_GAP: "Request {request} ends on {end}, and extending it would also open the door in between. "
    "Say “until” if that is meant, or file a new request for the later time.",
    Cannot.NOT_LATER: "That is not later than the present end. To shorten access, use /access change.",
    Cannot.SWAPS_HOURS: "That would take away some of the present hours, {pattern}. "
    "To swap them, use /access change {request}. To add others, file a new request.",
    Cannot.NO_EXTRA_TIME: "That would add nothing: {pattern} does not come up in the extra time.",
    Cannot.NOT_APPROVED: "Request {request} has not been approved. It can be cancelled or denied instead.",
    Cannot.BEING_REVOKED: "That access is already being revoked. Tedee has not confirmed it yet.",
    Cannot.NOTHING_TO_REVOKE: "Request {request} gives no access now, so there is nothing to revoke.",
    Cannot.NO_RECORD: "{has} no direct access to {door}, so there is nothing to revoke.{way_in}",
    Cannot.NOTHING_TO_RETRY: "Request {request} has nothing to retry. {cause}",
    Cannot.STILL_COMPARING: "The bot is still comparing this with Tedee. Try again in a moment.",
    Cannot.ALREADY_KEPT: "That has already been answered. Kept by {name}.",
    Cannot.ALREADY_UNDONE: "That has already been answered. {name} chose to undo it.",
    Cannot.CHANGED_AGAIN: "That record has changed again since, so this cannot be undone.",
    Cannot.UNKNOWN_LEVEL: "The bot neither writes nor overwrites a level that it does not know. Undo this in Tedee.",
    Cannot.NO_LEVEL: "The bot cannot write a record that shuts someone out. Undo this in Tedee.",
    Cannot.WOULD_HAVE_ENDED: "That access would have ended by now anyway, so there is nothing to put back.",
    Cannot.ADDRESS_GIVEN_UP: "{address} is no longer their address, so that cannot be done. They can ask again.",
    Cannot.NOT_IN_SLACK: "That is nobody in this workspace. Pick the person with @.",
    Cannot.NOT_LINKED: "{name} has no linked address, so there is nothing to undo.",
    Cannot.SAME_ADDRESS: "{name} already uses {address} in Tedee.",
    Cannot.LINK_STALE: "That address or its access has changed since this was shown, so nothing was done. "
    "Use /access address again to see how it stands now.",
    Cannot.NOT_A_PERSON: "Pick someone in this workspace with @, or give an email address.",
    Cannot.ACTIVE_AGAIN: "That is now {name}, who is active in Slack, so nothing was removed. "
    "To offboard them all the same, use /access offboard.",
    Cannot.ACCOUNT_STAYS: "{address} is the bot's own Tedee account, which can only be changed in Tedee.",
    Cannot.UNDO_FENCED: "That access has been revoked or cut back since, so this cannot be undone. They can ask again.",
    Cannot.UNDO_STALE: "That change is too old to be undone. They can ask again with /access.",
    Cannot.NOTHING_ANYWHERE: "{nothing_anywhere}",
    Cannot.ABSENCE_OVER: "That time has passed. Give one that is still to come.",
    Cannot.ABSENCE_TOO_LONG: "You can be away for a year at most. For longer, ask an admin to change the policy.",
    Cannot.ALREADY_SENT: "That has already been sent.",
    Cannot.PREVIEW_STALE: "This preview is out of date, so nothing was sent. Look it over again first.",
    Cannot.REVIEWED: "That access has already been reviewed.",
}

_NOTHING_THERE = (Cannot.NO_RECORD, Cannot.NOT_A_MEMBER, Cannot.BEING_REVOKED)


def said(refused: Refused) -> str:
    text = TEXTS[refused.why]
    blanks = (name for _, name, _, _ in Formatter().parse(text) if name)
    return text.format_map({name: BLANKS[name](refused) or "" for name in blanks}).strip()


def left_alone(refusals: Sequence[Refused]) -> list[str]:
    """What a revocation at every door does not reach."""
    winners = [one.effects[0].after.winner for one in refusals if one.why is Cannot.NO_RECORD]
    groups = wording.listed(sorted({winner.name for winner in winners if winner}), most=5)
    lines = [said(one) for one in refusals if one.why not in (*_NOTHING_THERE, Cannot.UNTOUCHABLE)]
    if owned := [one for one in refusals if one.why is Cannot.UNTOUCHABLE]:
        doors = wording.listed((one.door.label for one in owned if one.door), most=5)
        lines.append(TEXTS[Cannot.UNTOUCHABLE].format(full_name=BLANKS["full_name"](owned[0]), door=doors))
    return [*lines, f"Access through {groups} stays. /access leave ends a membership."] if groups else lines


def _moment(at: datetime, door: Door, now: datetime | None) -> str:
    return f"{wording.moment(at, door.zone, now or at)} ({wording.zone_name(door.zone)})"


def _no_rule(refused: Refused) -> str:
    assert refused.door
    assert refused.case
    assert refused.match
    case, door = refused.case, refused.door.label
    lines = [
        f"“{rule.name}” does not fit: {wording.listed(rules.misfits(rule, case, misfits))}. "
        f"What fits: {rules.summary(rule)}."
        for rule, misfits in rules.usable(refused.match, case)
    ]
    through = f"{refused.name} gives {wording.terms(case.terms, refused.door.zone, case.now)} at {door}. "
    lead = through if refused.name else ""
    if not lines:
        return f"{lead}No rule lets you ask for {door}. An admin can add one to the policy."
    return "\n".join([f"{lead}No rule allows that at {door}.", *lines])


def _through(refused: Refused) -> str:
    [effect] = refused.effects
    if effect.place.holder.principal.is_group:
        return ", as a member of that group" + (", which you may be" if effect.place.holder.members_unknown else "")
    groups = effect.after.projected(effect.once_joined.now).ranked_groups or effect.after.ranked_groups
    if effect.more() and groups:
        return f", through {groups[0].name}"
    return ", if you are in a group whose members or level the bot cannot read"


def _nothing_anywhere(refused: Refused) -> str:
    assert refused.holder
    has_some = any(one.why not in _NOTHING_THERE for one in refused.others)
    has_none = f"{wording.who(refused.holder, 'has')} no direct access that you can revoke."
    return "\n".join(["Nothing was revoked." if has_some else has_none, *left_alone(refused.others)])


def _way_in(refused: Refused) -> str:
    winner = refused.effects[0].before.winner
    return f" The way in is through {winner.name}. /access leave ends a membership." if winner else ""


BLANKS: dict[str, Callable[[Refused], object]] = {
    "name": lambda r: r.name,
    "number": lambda r: f"{r.number:,}",
    "request": lambda r: str(r.ticket.request.id if r.ticket else r.request_id),
    "door": lambda r: r.door and r.door.label,
    "obstacle": lambda r: r.door and causes.obstacle(r.door),
    "unread": lambda r: (r.door and causes.obstacle(r.door)) or "It has not been read from Tedee yet.",
    "zone_note": lambda r: r.door and wording.zone_note(r.door),
    "holder": lambda r: r.holder and r.holder.name,
    "has": lambda r: r.holder and wording.who(r.holder, "has"),
    "is": lambda r: r.holder and wording.who(r.holder, "is"),
    "full_name": lambda r: r.holder and wording.full_name(r.holder),
    "address": lambda r: r.holder and r.holder.principal.id,
    "secret": lambda r: r.holder and wording.noun(r.holder.principal),
    "bar": lambda r: "an unknown level" if r.terms and r.terms.level is Level.UNKNOWN else "no access on purpose",
    "cause": lambda r: causes.said(r.cause, r.door),
    "standing": lambda r: r.ticket and progress.standing(r.ticket),
    "closing": lambda r: r.ticket and progress.closing_cause(r.ticket.request, r.ticket.names, r.ticket.catalog),
    "asked_time": lambda r: r.ticket and r.door and wording.asked_time(r.ticket.request.ask, [r.door], r.ticket.now),
    "terms": lambda r: r.door and r.now and wording.terms(r.terms, r.door.zone, r.now),
    "end": lambda r: r.door and r.terms and r.terms.schedule.end and _moment(r.terms.schedule.end, r.door, r.now),
    "pattern": lambda r: r.terms and wording.pattern(r.terms.schedule.days, r.terms.schedule.hours),
    "rule": lambda r: r.rule and r.rule.name,
    "approvals": lambda r: r.rule and wording.counted(r.rule.approvals, "approval"),
    "approvers": lambda r: wording.counted(r.number, "approver is", "approvers are"),
    "misfit": lambda r: r.rule and r.case and r.match and rules.misfits(r.rule, r.case, r.match.passed_over[0][1])[0],
    "mismatch": lambda r: r.mismatch and rules.mismatch(r.mismatch),
    "needless": lambda r: "\n".join(map(effects.needless, r.effects)),
    "nothing_anywhere": _nothing_anywhere,
    "no_rule": _no_rule,
    "through": _through,
    "way_in": _way_in,
}
