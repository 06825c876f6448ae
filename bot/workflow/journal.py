"""Writing the audit log, in the transaction of the change that each event records."""

import logging
from datetime import datetime, timedelta

from bot.access.people import Person, Principal
from bot.access.requests import Grant, Request
from bot.access.schedule import ALL_DAY
from bot.access.terms import Terms
from bot.language.wording import weekdays
from bot.store.messages import CHANNEL, Notice
from bot.store.work import Job
from bot.workflow.office import Office
from bot.workflow.outbox import tell

log = logging.getLogger(__name__)


def record(
    office: Office,
    kind: str,
    summary: str,
    *,
    actor: str | None = None,
    door_id: int | None = None,
    principal: Principal | None = None,
    request_id: int | None = None,
    **detail: object,
) -> None:
    plain = {name: _terms(value) if isinstance(value, Terms) else value for name, value in detail.items()}
    office.store.audit.append(
        office.now(),
        kind,
        summary,
        actor=actor,
        door_id=door_id,
        principal=principal,
        request_id=request_id,
        detail=plain,
    )
    log.info(kind, extra={"request_id": request_id, "door_id": door_id, "actor": actor})


def record_request(office: Office, request: Request, kind: str, summary: str, actor: str | None = None) -> None:
    """One event for each door, so that a door's history is whole."""
    for door_id in request.ask.doors:
        record(office, kind, summary, actor=actor, door_id=door_id, principal=request.principal, request_id=request.id)


def record_grant(office: Office, grant: Grant, summary: str, actor: str | None = None) -> None:
    record(
        office,
        f"grant.{grant.state}",
        summary,
        actor=actor,
        door_id=grant.door_id,
        principal=grant.principal,
        request_id=grant.request_id,
        terms=grant.terms,
    )


def record_refusal(office: Office, actor: Person, attempt: str, answer: str) -> None:
    record(office, "refused", f"{actor.name} was refused ({attempt}): {answer}", actor=actor.id)


def post_head(office: Office, _job: Job) -> datetime:
    """Put the chain's head where the bot's operator cannot rewrite it, on each day that it moved."""
    with office.store.transaction():
        head = office.store.audit.head()
        if head.id and office.store.facts.set("posted_head", str(head)):
            check = f"Check it with: access-bot audit verify --head {head}"
            tell(office, [CHANNEL], Notice(f"The audit log has reached event {head.id}.", (check,)))
    return next_midnight(office.now())


def next_midnight(now: datetime) -> datetime:
    return now.replace(hour=0, minute=0, second=0, microsecond=0) + timedelta(days=1)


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
