"""What an answer rests on, and how old that is."""

from bot.access.inquiry import Inquiry, Tense
from bot.language import wording
from bot.language.causes import obstacle


def source_of(inquiry: Inquiry) -> str:
    question = inquiry.question
    if question.is_past:
        return _syncs_around(inquiry)
    if inquiry.read_at is None:
        return obstacle(question.door) or "This door has not been read from Tedee yet."
    basis = "Worked out from today's grants and records. " if question.tense is Tense.FUTURE else ""
    return f"{basis}Read from Tedee {wording.age(inquiry.now - inquiry.read_at)} ago."


def _syncs_around(inquiry: Inquiry) -> str:
    bracket, zone = inquiry.bracket, inquiry.question.door.zone
    if bracket is None:
        begin = f"on {wording.moment(inquiry.read_at, zone)}" if inquiry.read_at else "with its first sync"
        return f"The bot's records of this door begin {begin}."
    before = wording.moment(bracket.before, zone)
    if bracket.after is None:
        return f"From the sync of {before}. There has been none since."
    after = wording.moment(bracket.after, zone)
    if bracket.steady:
        if before == after:
            return f"From the sync of {before}."
        return f"Tedee showed the same at every sync from {before} to {after}."
    between = f"Between the syncs of {before} and {after}"
    if not inquiry.changed:
        return f"{between}, which showed the same for this access."
    return (
        f"{between} this access changed. The bot's own changes count from when it made them, "
        "and a change made in Tedee from the later sync."
    )
