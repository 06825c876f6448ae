"""The id that each Slack name had when it was first seen. It keeps that id until an operator says otherwise."""

import json
from collections.abc import Mapping

from bot.store.store import Store
from bot.workflow import journal
from bot.workflow.office import Office

_BINDINGS = "slack_names"


def bindings(store: Store) -> dict[str, str]:
    return dict(json.loads(store.facts.get(_BINDINGS) or "{}"))


def bind(office: Office, ids: Mapping[str, str]) -> None:
    with office.store.transaction():
        known = bindings(office.store)
        if new := {name: slack_id for name, slack_id in ids.items() if name not in known}:
            office.store.facts.set(_BINDINGS, json.dumps(known | new))
            pairs = ", ".join(f"{name} to {slack_id}" for name, slack_id in new.items())
            journal.record(office, "names.bound", f"The bot bound {pairs}.", ids=new)


def release(office: Office, name: str) -> str | None:
    """Returns the id that it had, if it had one."""
    with office.store.transaction():
        known = bindings(office.store)
        if slack_id := known.pop(name, None):
            office.store.facts.set(_BINDINGS, json.dumps(known))
            journal.record(office, "names.released", f"An operator released {name} from {slack_id}.")
        return slack_id
