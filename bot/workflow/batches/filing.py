"""Starting a batch."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from bot.access.batches import MOST_PEOPLE, Batch, Crowd, Errand, Filing, Miss, Wish
from bot.access.gate.changes import File
from bot.access.gate.verdict import Allowed
from bot.access.previews import filed
from bot.access.refusals import Cannot, Refused
from bot.access.requests import Request
from bot.language import batches as words
from bot.language.mistakes import Mistake
from bot.workflow.batches import errands
from bot.workflow.office import Office

# How many pairs of a person and a door are judged while someone waits: for a preview, and to find anyone to file for.
_PREVIEWED, _MOST_TRIED = 60, 200


@dataclass(frozen=True)
class Trial:
    """What filing would come to, as far as there was time to look."""

    requests: tuple[Request, ...]
    misses: tuple[Miss, ...]
    untried: int


def file_for_many(office: Office, wish: Wish, fences_seen: int | None = None) -> int:
    """Returns the batch's number. Use `try_first` before it wherever someone waits to hear of a mistake."""
    return start(office, blank(office, wish), wish.changes, fences_seen)


def blank(office: Office, wish: Wish) -> Batch:
    doors = tuple(door_id for ask in wish.asks for door_id in ask.doors)
    return Batch(0, wish.actor.id, office.now(), doors, wish.reason.strip(), wish.crowd)


def start(office: Office, batch: Batch, changes: Sequence[Filing], fences_seen: int | None = None) -> int:
    """Store a batch with one change for each person, and file the first few. A job files the rest.

    Whoever's access was revoked after fence `fences_seen`, by default the newest, is left out.
    """
    store = office.store
    _check(batch, changes)
    with store.transaction():
        number = store.batches.add(batch).id
        seen = store.fences.newest_id() if fences_seen is None else fences_seen
        errands.begin(office, number, [Errand(0, number, replace(one, batch=number), seen) for one in changes])
    return number


def try_first(office: Office, batch: Batch, changes: Sequence[Filing], *, previewing: bool = False) -> Trial:
    """Judge, up to the first who would be filed or further for a preview, and commit nothing. Raises if none is."""
    _check(batch, changes)
    requests, refusals, misses = list[Request](), list[Refused](), list[Miss]()
    untried = len(changes)
    with office.store.snapshot():
        for tried, change in enumerate(changes[: _MOST_TRIED // len(batch.doors)], 1):
            verdict, untried = errands.judged(office, change), len(changes) - tried
            if isinstance(verdict, Allowed):
                requests += filed(verdict)
            else:
                refusals.append(verdict)
                misses.append(errands.miss_of(office, change, verdict))
            if requests and not (previewing and tried * len(batch.doors) < _PREVIEWED):
                break
    if not requests and not untried:
        raise _nobody(office, batch.crowd, refusals, misses)
    return Trial(tuple(requests), tuple(misses), untried)


def _check(batch: Batch, changes: Sequence[Filing]) -> None:
    if batch.crowd.size > MOST_PEOPLE:
        raise Refused(Cannot.TOO_MANY_PEOPLE, number=batch.crowd.size)
    if not batch.doors:
        raise Refused(Cannot.DOOR_COUNT)
    if any(isinstance(one, File) and one.principal.is_group for one in changes):
        raise Refused(Cannot.GROUP_AMONG_PEOPLE)
    if not changes:
        raise Mistake(words.nobody(batch.crowd.left_out, None), "who")


def _nobody(office: Office, crowd: Crowd, refusals: Sequence[Refused], misses: Sequence[Miss]) -> Exception:
    """A refusal that is the same for everyone is about the request, and is told in full."""
    if len({words.why(one, office.catalog) for one in misses}) == 1 and not words.is_personal(misses[0]):
        return refusals[0]
    return Mistake(words.nobody((*crowd.left_out, *misses), office.catalog), "who")
