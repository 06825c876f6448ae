"""The gate. Every verb describes a change, and `judge` alone says what comes of it."""

from datetime import datetime
from typing import assert_never

from bot.access.gate import changes as c
from bot.access.gate import deciding, filing, following, grouping, linking, offboarding, removing, revising, reviving
from bot.access.gate.hearing import Facts, Hearing
from bot.access.gate.verdict import Allowed, Verdict
from bot.access.refusals import Refused
from bot.access.roles import Authority


def judge(change: c.Change, facts: Facts, policy: Authority, now: datetime) -> Verdict:
    try:
        return _hear(Hearing(facts, policy, now), change)
    except Refused as refused:
        return refused


def _hear(hearing: Hearing, change: c.Change) -> Allowed:
    match change:
        case c.File():
            return filing.file(hearing, change)
        case c.Extend():
            return revising.extend(hearing, change)
        case c.Revise():
            return revising.revise(hearing, hearing.request, change.to)
        case c.Restrict():
            return revising.restrict(hearing, change)
        case c.Approve():
            return deciding.approve(hearing, change.narrowed)
        case c.Deny():
            return deciding.deny(hearing, change.reason)
        case c.Cancel():
            return deciding.cancel(hearing)
        case c.SignOff():
            return deciding.sign_off(hearing)
        case c.Rejudge():
            return deciding.rejudge(hearing, change.doubt)
        case c.RevokeLine():
            return removing.revoke_line(hearing, change.reason)
        case c.RevokeRecord():
            return removing.revoke_record(hearing, hearing.facts.places[change.door_id], change.reason)
        case c.RevokeEverywhere():
            return removing.revoke_everywhere(hearing, change.reason)
        case c.Leave():
            return following.leave(hearing)
        case c.SeeOutOfGroups():
            return following.see_out_of_groups(hearing)
        case c.Readdress():
            return following.readdress(hearing, change.new)
        case c.LinkAddress():
            return linking.link(hearing, change)
        case c.Offboard():
            return offboarding.offboard(hearing, change)
        case c.CarryOn():
            return offboarding.carry_on(hearing, change.offboarding)
        case c.CreateGroup():
            return grouping.create(hearing, change)
        case c.RenameGroup():
            return grouping.rename(hearing, change)
        case c.DeleteGroup():
            return grouping.delete(hearing, change)
        case c.LeaveTeam():
            return following.leave_team(hearing, change)
        case c.Retry():
            return reviving.retry(hearing)
        case c.Answer():
            return reviving.answer(hearing, change)
        case c.KeepAccess():
            return reviving.keep_access(hearing, change)
        case _:
            assert_never(change)
