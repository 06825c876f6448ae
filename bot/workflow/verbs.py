"""The one way from a change to its consequences: load the facts, judge, commit."""

from bot.access.gate import judge
from bot.access.gate.changes import Change
from bot.access.gate.verdict import Allowed, Verdict
from bot.access.refusals import Refused
from bot.workflow.commit import commit
from bot.workflow.facts import load_facts
from bot.workflow.office import Office


def carry_out(office: Office, change: Change) -> Allowed:
    """A refusal is raised only after what it found to be out of date has been closed."""
    with office.store.transaction():
        verdict = try_out(office, change)
        commit(office, verdict.steps)
    if isinstance(verdict, Refused):
        raise verdict
    return verdict


def try_out(office: Office, change: Change) -> Verdict:
    with office.store.snapshot():
        return judge(change, load_facts(office, change), office.authority, office.now())
