"""What an answer rests on, and how old that is."""

from bot.access.inquiry import Inquiry, Tense
from bot.language import wording
from bot.language.causes import obstacle


def source_of(inquiry: Inquiry) -> str:
    question = inquiry.question
    zone = wording.zone_name(question.door.zone)
    if question.is_past:
        return f"{zone} · {_reads_around(inquiry)}"
    if inquiry.read_at is None:
        return obstacle(question.door) or "This door has not been read from Tedee yet."
    basis = "if nothing changes" if question.tense is Tense.FUTURE else ""
    return wording.footer(zone, basis, f"read from Tedee {wording.age(question.now - inquiry.read_at)} ago")


def _reads_around(inquiry: Inquiry) -> str:
    bracket, zone, now = inquiry.bracket, inquiry.question.door.zone, inquiry.question.now
    if bracket is None:
        begin = f"on {wording.moment(inquiry.read_at, zone, now)}" if inquiry.read_at else "with its first reading"
        return f"The bot's records of this door begin {begin}."
    before = wording.moment(bracket.before, zone, now)
    if bracket.after is None:
        return f"From the reading of {before}. There has been none since."
    after = wording.moment(bracket.after, zone, now)
    if bracket.steady:
        if before == after:
            return f"From the reading of {before}."
        return f"Tedee showed the same at every reading from {before} to {after}."
    between = f"Between the readings of {before} and {after}"
    if not inquiry.changed:
        return f"{between}, which showed the same for this access."
    return (
        f"{between} this access changed. The bot's own changes count from when it made them, "
        "and a change made in Tedee from the later reading."
    )
