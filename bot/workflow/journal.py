"""Writing the audit log, in the transaction of the change that each event records."""

import logging
from datetime import datetime, timedelta
from typing import NamedTuple

from bot.access.effect import Effect
from bot.access.messages import CHANNEL, Notice
from bot.access.people import Principal
from bot.access.schedule import ALL_DAY
from bot.access.terms import Terms
from bot.language.wording import weekdays
from bot.store.work import Job
from bot.workflow.office import Office
from bot.workflow.outbox import tell

log = logging.getLogger(__name__)


class About(NamedTuple):
    """What an event can be looked up by."""

    door_id: int | None = None
    principal: Principal | None = None
    request_id: int | None = None


_OFFICE = About()


def record(
    office: Office,
    kind: str,
    summary: str,
    about: About = _OFFICE,
    *,
    actor: str | None = None,
    effect: Effect | None = None,
    **detail: object,
) -> None:
    if effect:
        detail |= {"access_before": effect.before.layers(effect.now), "access_after": effect.after.layers(effect.now)}
    plain = {name: _plain(value) for name, value in detail.items()}
    office.store.audit.append(office.now(), kind, summary, actor=actor, detail=plain, **about._asdict())
    log.info(kind, extra={"request_id": about.request_id, "door_id": about.door_id, "actor": actor})


def post_head(office: Office, _job: Job) -> datetime:
    """Put the chain's head where the bot's operator cannot rewrite it, on each day that it moved."""
    with office.store.transaction():
        head = office.store.audit.head()
        if head.id and office.store.facts.set("posted_head", str(head)):
            why = "With this note, an admin can prove later that nobody has altered it."
            check = f"Check it with: access-bot audit verify --head {head}"
            tell(office, [CHANNEL], Notice(f"The audit log has reached event {head.id}.", (why, check)))
    return next_midnight(office.now())


def next_midnight(now: datetime) -> datetime:
    return now.replace(hour=0, minute=0, second=0, microsecond=0) + timedelta(days=1)


def _plain(value: object) -> object:
    if isinstance(value, list):
        return list(map(_plain, value))
    return _terms(value) if isinstance(value, Terms) else value


def _terms(terms: Terms) -> dict[str, object]:
    schedule = terms.schedule
    return {
        "level": terms.level.label,
        "remote": terms.remote,
        "start": schedule.start and schedule.start.isoformat(),
        "end": schedule.end and schedule.end.isoformat(),
        "days": weekdays(schedule.days).replace("–", "-"),
        "hours": None if schedule.hours == ALL_DAY else f"{schedule.hours.start}-{schedule.hours.end}",
        "zone": schedule.zone,
    }
