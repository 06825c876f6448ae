"""Plain sentences, their previews, and the forms that come filled in. What is filed must be what was shown."""

from dataclasses import replace
from datetime import datetime, time

from tests.proof.oracle import Allowance, floor, wall
from tests.proof.simulation import plain, referee, rights, verbs, wording
from tests.proof.simulation.cast import HOST, owner
from tests.proof.simulation.ledger import LIVE, Entry, Preview, State
from tests.proof.simulation.story import step
from tests.proof.simulation.times import DAY, HOUR, MINUTE, Wish, span

FRESH_FOR = 30 * MINUTE

# Previews.


def _previews(story, by, answer, **meaning):
    """Enters one for each button that sends."""
    tokens = [button.subject for button in story.desk.offered if button.action == "send"]
    shown = zip(tokens, plain.previews(answer), strict=True)
    previews = [Preview(token, by, story.now(), story.steps, text, **meaning) for token, text in shown]
    story.ledger.previews |= {one.token: one for one in previews}
    return previews


def _sentence(story, door):
    """A time in words, and what docs/commands.md says that it means."""
    dice, zone = story.dice, story.zone(door)
    terms = Allowance(int(dice.chance(0.6)), zone=zone)
    if dice.chance(0.3):
        hours = dice.choice(list(plain.LENGTHS))
        return plain.LENGTHS[hours], Wish(terms, hours * HOUR)
    words, (opens, closes) = dice.choice(list(plain.TOMORROW.items()))
    day = datetime.combine(wall(floor(story.now()), zone).date() + DAY, time())
    return words, Wish(replace(terms, start=day + opens * HOUR, end=day + closes * HOUR))


@step(2)
def ask_in_words(story, slot=None, by=None):
    door, who = slot = slot or story.slot()
    by, (when, wish) = by or story.actor(owner(who), HOST), _sentence(story, door)
    line = plain.request(story, by, slot, wish, when)
    if story.dice.chance(0.3):
        answer = story.desk.write(by, line)
        if plain.lacks_only_the_reason(answer):
            answer = story.desk.write(by, plain.REASON)
            story.done["reason in a second message"] += 1
    else:
        answer = verbs.tell(story, by, f"{line} because {plain.REASON}")
    person = owner(who) if owner(who) and story.cast.address(owner(who)) == who else None
    if not (previews := _previews(story, by, answer, slot=slot, person=person, wish=wish)):
        verbs.check_refusal(story, Entry(None, door, who, by, wish, story.now()), answer)
        return None
    [preview] = previews
    assert plain.shows(story.tedee, preview.text, slot, wish, by), f"“{preview.text}” is not what was typed"
    return preview


def _a_party(story, *states):
    entry = story.entry(*states)
    return story.actor(entry.holder, entry.author) if entry else story.actor()


@step(1)
def extend_own(story, by=None):
    """With no number, so there may be a choice."""
    by, hours = by or _a_party(story, *LIVE), story.dice.choice([1, 2, 3])
    answer = verbs.tell(story, by, plain.extend(hours))
    return story.dice.pick(_previews(story, by, answer, adds=hours * HOUR))


@step(1)
def cancel_own(story, by=None):
    by = by or _a_party(story, State.WAITING)
    previews = _previews(story, by, verbs.tell(story, by, "cancel"))
    for preview in previews:
        entry = preview.cancels = story.ledger.entries[plain.cancelled_number(preview.text)]
        assert rights.is_party(story.facts, by, entry), f"{by} was offered {entry} to cancel"
    return story.dice.pick(previews)


def _a_preview(story):
    return story.dice.pick(list(story.ledger.previews.values())[-3:])


def _slot_now(story, preview):
    """One for a person follows them to a new address."""
    door, who = preview.slot
    return door, story.cast.address(preview.person) if preview.person else who


@step(3)
def send(story, preview=None, by=None, button=None):
    if not (preview := preview or _a_preview(story)):
        return None
    by = by or story.actor(preview.reader)
    at_once = by == preview.reader and story.steps == preview.step + 1
    answer = story.desk.press(by, story.desk.button("send", preview.token))
    closed = (preview.cancels, State.UNAPPROVED) in story.watch.changes()
    bars = {
        "by someone else": by != preview.reader,
        "again": preview.sent,
        "late": story.now() - preview.at >= FRESH_FOR,
    }
    reasons = [reason for reason, applies in bars.items() if applies]
    if not (closed or wording.filed_number(answer)):
        assert not at_once, f"“{preview.text}” was sent at once, but nothing came of it"
        story.done[f"send {' and '.join(reasons)}"] += bool(reasons)
        return None
    assert not reasons, f"“{preview.text}” was sent {reasons}, and was carried out"
    preview.sent = True
    if closed:
        preview.cancels.fate = State.UNAPPROVED
        story.done["send a cancellation"] += 1
        return preview.cancels
    entry = (_sent_extension if preview.adds else _sent_request)(story, preview, answer)
    card = story.watch.card(entry)
    waits = wording.card_state(card) is State.WAITING
    assert waits != plain.promises_no_wait(preview.text), f"“{preview.text}” was previewed, but the card says {card}"
    return entry


def _sent_request(story, preview, answer):
    entry = Entry(wording.filed_number(answer), *_slot_now(story, preview), preview.reader, preview.wish, story.now())
    referee.filed(story.facts, entry)
    card = story.watch.card(entry)
    assert plain.is_card_of(story.tedee, card, entry), f"“{preview.text}” was previewed, but the card says {card}"
    story.done["send a request"] += 1
    return entry


def _sent_extension(story, preview, answer):
    card = story.watch.card(wording.filed_number(answer))
    named, by = story.ledger.entries[plain.replaced_number(card)], preview.reader
    assert rights.is_party(story.facts, by, named), f"{by} extended {named} with no number"
    entry = verbs.revised(story, answer, named, by, lambda old: Wish(replace(old, end=span(old)[1] + preview.adds)))
    assert plain.shows_extension(story.tedee, preview.text, entry), f"“{preview.text}” does not show {entry.wish}"
    story.done["send an extension"] += 1
    return entry


# Forms that come filled in.


def _send_as_filled(story, by, button):
    """Returns what the form asked for, if it opened, and the answer. The request has a number if it was filed."""
    answer = story.desk.press(by, button, wording.REASON_FORM)
    if not (values := story.desk.sent_form):
        return None, answer
    slot, wish = plain.form_request(story, by, values)
    entry = Entry(wording.filed_number(answer), *slot, by, wish, story.now())
    entry.emergency = "Emergency" in values["Options"]
    if entry.number:
        referee.filed(story.facts, entry)
    return entry, answer


@step(1)
def edit(story, preview=None, by=None, button=None):
    """The form stands in for a preview that is unsent, so only one of the two may file."""
    preview = preview or _a_preview(story)
    if not (button := preview and preview.wish and story.desk.button("edit", preview.token)):
        return None
    by = by or story.actor(preview.reader)
    entry, answer = _send_as_filled(story, by, button)
    if not entry:
        assert by != preview.reader or story.steps > preview.step + 1, f"Edit opened no form: {answer}"
        return None
    assert by == preview.reader, f"{by} opened the preview of {preview.reader}"
    same = entry.wish == preview.wish and entry.slot in (preview.slot, _slot_now(story, preview))
    assert same, f"The form has {entry.wish} for {entry.slot}, but the preview was “{preview.text}”"
    preview.sent |= bool(entry.number)
    return entry.number and entry


@step(1)
def ask_again(story, entry=None, by=None, button=None):
    entry = entry or story.entry(State.ENDED, State.REVOKED, State.CLOSED, State.OVERRIDDEN)
    if not (button := entry and story.desk.button("ask_again", entry.number)):
        return None
    by, facts = by or story.actor(entry.holder, entry.author), story.facts
    again, _ = _send_as_filled(story, by, button)
    if not again:
        return None
    assert rights.is_party(facts, by, entry) or rights.oversees(facts, by, entry.door), f"{by} was shown {entry}"
    shown, asked = ((one.door, one.holder or one.who, one.wish.terms.rank) for one in (again, entry))
    assert shown == asked, f"Ask again on {entry} is filled in with {shown}, not {asked}"
    return again.number and again


@step(1)
def request_access(story, door=None, by=None, button=None):
    """From a shut door in `why`. What is offered must be what the policy allows."""
    fresh = not button
    by = by or story.actor(owner(story.slot()[1]))
    if fresh:
        door = door or story.slot()[0]
        verbs.tell(story, by, plain.why(story.tedee, door))
        button = next((one for one in story.desk.offered if one.action == "request_door"), None)
    entry, answer = _send_as_filled(story, by, button) if button else (None, "")
    if not entry:
        return None
    assert entry.door == door, f"Request access is filled in with door {entry.door}, not {door}"
    assert entry.number or not fresh or wording.is_fair_refusal(answer), f"What was offered is refused: {answer}"
    return entry.number and entry


def _previewed(story, subject):
    return story.ledger.previews.get(subject)


verbs.BUTTONS |= {
    "send": (send, _previewed),
    "edit": (edit, _previewed),
    "ask_again": (ask_again, verbs.numbered),
    "request_door": (request_access, lambda _, subject: plain.offered_door(subject)),
}
