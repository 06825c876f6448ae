"""Lists, a page at a time, and the Home tab made of three of them."""

from collections.abc import Mapping
from dataclasses import replace
from datetime import datetime, timedelta
from typing import NamedTuple, assert_never

from bot.access.batches import Roll
from bot.access.inquiry import Question
from bot.access.messages import Mention
from bot.access.people import Person, Status
from bot.language import events, secret, wording
from bot.language.batches import subject_line
from bot.language.causes import obstacle
from bot.language.why.notes import ASK_A_MEMBER
from bot.slack.views import batches, door_log, groups, oversight_rows, people_forms, rows, teams
from bot.slack.views.actions import Action
from bot.slack.views.blocks import (
    VIEW_BLOCKS,
    Block,
    Button,
    Drawing,
    buttons,
    fit,
    heading,
    note,
    paragraphs,
    plain,
    section,
)
from bot.slack.views.paging import pack, page_size
from bot.slack.views.rows import Line
from bot.workflow import models as m

ON_HOME = 10
_MINUTE = timedelta(minutes=1)
_PARTS = {m.Part.WAITING: "Waiting for a decision", m.Part.ENDING: "Ending within a week", m.Part.TROUBLE: "In trouble"}


class Frame(NamedTuple):
    """What stands around a list's rows, and in their place if there are none."""

    title: str
    empty: str
    footnote: str = ""


def listing(page: m.Page) -> Drawing:
    frame, address = _frame(page), page.address
    start = address.page * page_size(address)
    end = start + len(page.rows)
    turns = [("Previous", Action.PREVIOUS, -1, start > 0), ("Next", Action.SHOW, 1, end < page.total)]
    turn_buttons = [
        Button(label, action, pack("", replace(address, page=address.page + by)))
        for label, action, by, possible in turns
        if possible
    ]
    position = f"{start + 1:,}–{end:,} of {page.total:,}" if turn_buttons else ""
    body = _rows(page) or paragraphs(frame.empty)
    return Drawing(
        frame.title,
        [
            heading(frame.title),
            *_lead(page),
            *body,
            *note(_footer(page, frame, position)),
            *buttons(*turn_buttons, *_next_steps(page)),
        ],
    )


def _lead(page: m.Page) -> list[Block]:
    if isinstance(page.subject, m.OfTeam):
        return teams.state(page.subject)
    return groups.doors(page.subject, page.now) if isinstance(page.subject, m.OfGroup) else []


def _next_steps(page: m.Page) -> list[Button]:
    if isinstance(page.subject, Person):
        return people_forms.offer_to_offboard(page.subject, page.rows)
    if isinstance(page.subject, m.OfGroup):
        return groups.offers(page.subject)
    if isinstance(page.subject, m.OfTeam):
        return [replace(one, value=pack(one.value, page.address)) for one in teams.offers(page.subject)]
    person = (
        page.subject.holder.person if isinstance(page.subject, m.OfHolder) and page.subject.holder.is_reader else None
    )
    return [Button("Request access", Action.NEW_REQUEST)] if person and person.status is Status.MEMBER else []


def home_parts(viewer: Person) -> dict[str, m.Address]:
    parts = {"Waiting for you": m.Address("pending")}
    if viewer.principal:
        own = (viewer.principal.key,)
        parts |= {"Your requests": m.Address("requests", own), "Your doors": m.Address("doors", own)}
    return parts


def home(viewer: Person, glance: m.Glance, parts: Mapping[str, m.Page]) -> Block:
    doors = wording.listed((door.label for door in glance.open_now), most=8)
    blocks = [heading(f"🟢 You can open {doors} right now." if doors else "⚪ No door opens for you right now.")]
    if viewer.status is Status.MEMBER:
        blocks += buttons(Button("Request access", Action.NEW_REQUEST, style="primary"))
    elif viewer.status is Status.GUEST:
        blocks += paragraphs(ASK_A_MEMBER)
    for title, page in parts.items():
        if page.total:
            blocks += [_header(title), *_rows(page)]
            if page.total > len(page.rows):
                blocks += buttons(Button(f"Show all {page.total:,}", Action.SHOW, pack("", page.address)))
        if glance.overview and page.subject is None:
            blocks += _overview(glance.overview, glance.now)
    last = list(parts.values())[-1]
    return {"type": "home", "blocks": fit([*blocks, *note(_footer(last, _frame(last)))], VIEW_BLOCKS)}


def _header(title: str) -> Block:
    return {"type": "header", "text": plain(title)}


def _overview(overview: m.Overview, now: datetime) -> list[Block]:
    blocks = [_header("The office")]
    for part, count in overview.counts.items():
        show = Button("Show", Action.SHOW, pack("", m.Address("office", (part,))))
        blocks.append(
            section(f"{_PARTS[part]}: {f'{count:,}' if count else 'none'}")
            | ({"accessory": show.element()} if count else {})
        )
    read = overview.oldest_read
    if read is None:
        return [*blocks, *note("Tedee has not been read yet.")]
    last = wording.age(now - read + _MINUTE).removeprefix("1 ")
    return [*blocks, *note(f"Every door was read from Tedee in the last {last}.")]


def _footer(page: m.Page, frame: Frame, position: str = "") -> str:
    one_door = (
        isinstance(page.subject, m.OfDoor | m.OfReview | m.OfHistory | m.OfLog | m.OfUnused) and page.subject.door
    )
    if not page.rows and isinstance(page.subject, m.OfHolder):
        return ""
    zone = wording.zone_of([one_door] if one_door else page.catalog.one_in_each_zone) if page.rows else ""
    return wording.footer(position, zone, frame.footnote)


def _frame(page: m.Page) -> Frame:
    match subject := page.subject:
        case m.OfHolder():
            return _of_holder(page.address.screen, subject, page.now)
        case m.OfDoor(door, read_at):
            source = (f"read from Tedee {wording.age(page.now - read_at)} ago", obstacle(door), secret.unseen(door))
            return Frame(f"Who can open {door.label}", "Nobody matches.", " · ".join(filter(None, source)))
        case m.OfEndings():
            return _of_endings(subject, page.now)
        case m.OfHistory(name, door, own):
            about = " at ".join(filter(None, (name, door.label if door else "")))
            title = f"Your history{f' at {door.label}' if door else ''}" if own else f"History of {about}"
            return Frame(title, "Nothing has happened yet.", "newest first")
        case Roll():
            return Frame(f"Request {subject.batch.id}: {subject_line(subject)}", "It is still being filed.")
        case m.OfLog():
            return Frame(
                door_log.title(subject, page.catalog, page.now),
                "No opening recorded.",
                door_log.footnote(subject, page.now),
            )
        case m.OfUnused(door):
            footnote = "Whatever you leave stays as it is."
            return Frame(f"Access to {door.label} with no recent opening recorded", "None is left.", footnote)
        case m.OfGroups():
            return Frame(groups.title(subject), "None.", groups.NOT_FOLLOWED if subject.in_doubt else "")
        case m.OfGroup(group):
            return Frame(group.name, groups.no_members(subject), groups.footnote(subject, page.now))
        case m.OfTeam():
            return Frame(teams.title(subject), "")
        case m.Part():
            return Frame(_PARTS[subject], "None.")
        case m.OfDigest():
            return _of_digest(subject, page.total)
        case m.OfReview(review, door):
            state = "" if review.is_open else f" {events.ending_of(review)}"
            title = f"Review {review.id} of {door.label}{state}: {events.tally(review)}"
            return Frame(title, "This door has no records.", secret.unseen(door) if review.is_open else "")
        case Person() if subject.status is Status.DEACTIVATED:
            footnote = (
                "The bot cancels their open requests, and ends the grants and memberships that it made, by itself."
            )
            return Frame(f"{subject.name} has left Slack. What remains:", "Nothing.", footnote)
        case Person():
            return Frame(f"{subject.name} is active in Slack again", "Grants that were ended stay ended.")
        case None:
            return Frame("Waiting for you", "Nothing waits for you.")
        case _:
            assert_never(subject)


def _of_holder(screen: str, subject: m.OfHolder, now: datetime) -> Frame:
    holder, oldest, no_doors = subject.holder, subject.oldest_read, "No doors."
    if subject.doors_unread > 0:
        no_doors = (
            f"No doors so far; {wording.counted(subject.doors_unread, 'door has', 'doors have')} not been read yet."
        )
    guest = holder.is_reader and holder.person and holder.person.status is Status.GUEST
    freshness = f"the oldest of this was read from Tedee {wording.age(now - oldest)} ago" if oldest else ""
    return {
        "why": Frame(f"Every door{wording.for_whom(holder)}", "The bot knows of no doors yet.", freshness),
        "doors": Frame("Doors", no_doors, freshness),
        "requests": Frame("Requests", "No open requests."),
        "list": Frame(
            "Your access and requests" if holder.is_reader else f"Access and requests of {holder.name}",
            f"{no_doors} No open requests.{f' {ASK_A_MEMBER}' if guest else ''}",
            freshness,
        ),
    }[screen]


def _of_endings(subject: m.OfEndings, now: datetime) -> Frame:
    oldest, unread = subject.oldest_read, subject.doors_unread
    footnote = wording.footer(
        f"{wording.counted(unread, 'door has', 'doors have')} not been read yet" if unread else "",
        f"the oldest of this was read from Tedee {wording.age(now - oldest)} ago" if oldest else "",
    )
    return Frame(f"Ending within {wording.duration(subject.within)}", "Nothing ends on your doors by then.", footnote)


def _of_digest(subject: m.OfDigest, total: int) -> Frame:
    footnotes = ["Each change to a record stands unless an admin undoes it."] if subject.records else []
    if subject.members:
        footnotes.append("Members shows a group, and lets an admin take someone out of it.")
    title = f"{wording.counted(total, 'change was', 'changes were')} made in Tedee, outside the bot"
    return Frame(title, "None.", " ".join(footnotes))


def _rows(page: m.Page) -> list[Block]:
    blocks = []
    for line in (_line(row, page) for row in page.rows):
        # One section a row, so that every row of a page fits in a message.
        blocks.append(section(line.text, Mention(line.person.id, line.person.name) if line.person else None))
        row_buttons = [replace(button, value=pack(button.value, page.address)) for button in line.buttons]
        if len(row_buttons) == 1:
            blocks[-1]["accessory"] = row_buttons[0].element()
        else:
            blocks += buttons(*row_buttons)
    return blocks


def _line(row: m.Row, page: m.Page) -> Line:
    now = page.now
    match row:
        case Question():
            return rows.door(row, brief=page.address.screen == "doors")
        case m.RequestRow():
            return rows.request(row)
        case m.DecisionRow():
            return rows.decision(row)
        case m.BatchRow():
            return batches.row(row)
        case m.PartRow():
            return batches.part(row)
        case m.LeftOutRow():
            return batches.left_out(row, page.catalog)
        case m.OfficeRow():
            return rows.of_office(row)
        case m.OpenReviewRow():
            return rows.open_review(row)
        case m.HolderRow():
            return rows.holder(row, now)
        case m.EndingRow():
            return rows.ending(row, now)
        case m.GroupRow():
            return groups.row(row, now)
        case m.MemberRow():
            return groups.member(row, now)
        case m.EventRow():
            return rows.event(row, now)
        case m.OpeningRow():
            return door_log.opening(row, now)
        case m.UnusedRow():
            return door_log.unused(row, now)
        case m.ReviewRow():
            return oversight_rows.review(row, now)
        case m.ChangeRow():
            return oversight_rows.change(row)
        case m.LeftRecordRow():
            return oversight_rows.left_record(row, now)
        case m.LeftGroupRow():
            return oversight_rows.left_group(row)
        case m.PassedOnRow():
            return oversight_rows.passed_on(row)
        case m.HostedRow():
            return oversight_rows.hosted(row)
        case m.UnseenRow():
            return oversight_rows.unseen(row)
        case _:
            assert_never(row)
