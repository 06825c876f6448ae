"""The database as the terminal commands see it: read-only, and safe beside a bot that is serving."""

from collections.abc import Iterator
from contextlib import closing, contextmanager

from bot.access.policy import DEFAULT_POLICY, Policy
from bot.settings import LocalSettings, environment, load
from bot.store.store import Store, explained
from bot.workflow.clock import Clock, real_time
from bot.workflow.office import Office


@contextmanager
def stored(*, any_format: bool = False) -> Iterator[Store]:
    settings = load(LocalSettings, environment())
    path = settings.access_db
    with explained(path), closing(Store.for_reading(path, settings.access_time_zone, any_format=any_format)) as store:
        yield store


@contextmanager
def stored_office(policy: Policy = DEFAULT_POLICY) -> Iterator[Office]:
    with stored() as store:
        yield Office(store, Clock(real_time), policy)
