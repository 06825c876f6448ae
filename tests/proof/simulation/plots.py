"""Scenes: sequences that chance alone would seldom hit on, with chance still choosing the details.

A plot never asserts. It only makes things happen, so any of its steps may be refused, and the next is tried anyway.
"""

from datetime import time
from zoneinfo import ZoneInfo

from tests.proof.oracle import Allowance, floor, wall
from tests.proof.simulation import events, people, talking, verbs
from tests.proof.simulation.cast import ADMINS, APPROVERS, BYSTANDER, HOST, SLACK_GUEST, VISITOR, owner
from tests.proof.simulation.dice import Dice
from tests.proof.simulation.staging import (
    an_admin,
    an_overseer,
    approve_fully,
    ask,
    choose_person,
    clear_slot,
    cover_group,
    failed_grant,
    grant,
    period,
    take_away,
    tighten_policy,
)
from tests.proof.simulation.story import Story
from tests.proof.simulation.times import HOUR, NO_LEVEL, Wish

PLOTS = []


def plot(function):
    PLOTS.append(function)
    return function


def play(story, scenes):
    """Each scene is a plot and a seed of its own, so leaving one out disturbs the others little."""
    for scene, seed in scenes:
        story.dice, story.focus, story.noise = Dice(seed), None, 0
        story.lines.append(f"— {scene.__name__}")
        if story.dice.chance(0.8):
            events.come_back(story)
            events.reset_policy(story)
        story.focus, story.noise = story.slot(), story.dice.choice([0, 0, 0.15, 0.5])
        scene(story)
        story.anything(story.dice.randint(0, 2))
        if story.backup and story.dice.chance(0.5):
            events.restore_backup(story)
        if story.troubled or story.dice.chance(0.5):
            story.quiet()
    story.quiet()


@plot
def overlapping_grants(story):
    for _ in range(3):
        grant(story)
        story.dice.choice([events.wait, events.change_group, events.edit_in_tedee, events.sleep])(story)
        story.quiet()


@plot
def troubled_write(story):
    events.lose_writes(story)
    entry = grant(story)
    story.dice.choice([events.restart, events.wait, lambda _: take_away(story, entry)])(story)


@plot
def decisions(story):
    for verb in story.dice.sample([verbs.adjust, verbs.deny, verbs.cancel], 3):
        story.focus = story.focus[0], story.dice.choice([VISITOR, story.cast.address(SLACK_GUEST), *story.groups[1:]])
        if entry := ask(story, period(story, later=1) if story.dice.chance(0.6) else None):
            if story.dice.chance(0.4):
                verb(story, entry, story.actor())
            verb(story, entry, entry.author if verb is verbs.cancel else verbs.decider(story, entry))
            story.dice.choice([verbs.approve, verbs.revoke])(story, entry)


@plot
def retry_after_revocation(story):
    failed = failed_grant(story)
    take_away(story, grant(story, period(story, days=2)))
    verbs.retry(story, failed, an_overseer(story))


@plot
def retry_later(story):
    failed = failed_grant(story)
    story.dice.choice([tighten_policy, lambda _: events.sleep(story, 8), Story.anything, Story.anything])(story)
    verbs.retry(story, failed, failed and story.actor(failed.author, an_overseer(story)))
    events.reset_policy(story)
    verbs.retry(story, failed, an_overseer(story))


@plot
def waiting_through_a_revocation(story):
    entry = grant(story, period(story))
    if story.dice.chance(0.6):
        waiting = verbs.extend(story, entry, entry and story.actor(entry.author))
    else:
        events.edit_policy(story, story.focus[0], approvals=2)
        waiting = ask(story, period(story, later=30))
        verbs.approve(story, waiting, waiting and verbs.decider(story, waiting))
    take_away(story, entry)
    verbs.approve(story, waiting, waiting and verbs.decider(story, waiting))


@plot
def waiting_through_a_policy_edit(story):
    waiting = ask(story, period(story, later=1))
    events.break_policy(story)
    if story.dice.chance(0.5):
        tighten_policy(story)
    else:
        events.edit_policy(story, story.focus[0], name="Renamed")
    verbs.approve(story, waiting, an_overseer(story))


@plot
def approvers_away(story):
    events.edit_policy(story, story.focus[0], approvers=APPROVERS, approvals=story.dice.randint(1, 2))
    waiting, absent = ask(story, period(story, later=3)), story.dice.sample(APPROVERS, story.dice.randint(1, 2))
    for name in (one for one in absent if one in story.cast.present):
        verbs.go_away(story, name)
    for name in story.dice.sample([*ADMINS, *APPROVERS], 3):
        verbs.approve(story, waiting, story.actor(name))
    verbs.be_back(story)


@plot
def using_up_an_allowance(story):
    name, zone = choose_person(story), story.zone(story.focus[0])
    clear_slot(story)
    for hours in story.dice.sample([0, 3, 6, 9, 21, 24], 4):
        start = wall(floor(story.now()), zone) + hours * HOUR
        wish = Wish(Allowance(0, False, zone, start, start + story.dice.randint(2, 3) * HOUR))
        entry = verbs.request(story, story.focus, wish, story.actor(name))
        if entry and story.dice.chance(0.3):
            verbs.extend(story, entry, story.actor(name), hours=1)
        if story.dice.chance(0.3):
            story.dice.choice([events.wait, events.change_address])(story)
            story.focus = story.focus[0], story.cast.address(name)


@plot
def narrowing_refused(story):
    clear_slot(story)
    entry = grant(story, period(story))
    events.refuse(story, *story.dice.choice([["PUT"], ["PUT", "POST"]]), times=story.dice.choice([1, 9]))
    verbs.change(story, entry, an_overseer(story), rank=(0, False))
    events.wait(story, 2)
    if story.dice.chance(0.5):
        story.quiet()
        verbs.retry(story, by=an_overseer(story))


@plot
def revising_for_another(story):
    choose_person(story)
    clear_slot(story)
    entry = grant(story, Wish(Allowance(0, zone=story.zone(story.focus[0])), 2 * HOUR))
    for by in (an_overseer(story), None):
        if story.dice.chance(0.5):
            verbs.change(story, entry, by, wish=Wish(Allowance(1, zone=story.zone(story.focus[0]))))
        else:
            verbs.extend(story, entry, by, hours=2)
        events.wait(story, 11)
    verbs.extend(story, entry, entry and story.actor(entry.holder), hours=1)


@plot
def extensions_in_an_outage(story):
    first = latest = grant(story, period(story))
    events.outage(story)
    for hours in (3, 48):
        extension = verbs.extend(story, latest, latest and story.actor(latest.author), hours=hours)
        latest = approve_fully(story, extension) or latest
    verbs.revoke(story, story.dice.choice([first, first, latest]), an_overseer(story))


@plot
def giving_up(story):
    name = choose_person(story, "kim", HOST)
    entry = grant(story, period(story))
    waiting = verbs.extend(story, entry, name)
    verbs.cancel(story, verbs.request(story, story.focus, period(story, later=30), name), name)
    verbs.revoke_by_name(story, story.focus, name)
    approve_fully(story, waiting)


@plot
def uncovering_oneself(story):
    name = choose_person(story, "jo", "sam", "ada")
    group = cover_group(story, level=story.dice.choice([0, 0, NO_LEVEL]))
    if story.dice.chance(0.4):
        events.hide_group(story, group)
        story.quiet(mend_groups=False)
    for by in (name, an_overseer(story)):
        if by in story.cast.present and story.dice.chance(0.3):
            verbs.change_record(story, story.focus, by, wish=period(story, 0, remote=False))
        elif by in story.cast.present:
            verbs.revoke_by_name(story, story.focus, by)


@plot
def escaping_a_restriction(story):
    name = choose_person(story, "jo", "kim", "sam")
    cover_group(story, level=1)
    if story.dice.chance(0.3):
        events.refuse(story, "PUT", times=9)
    entry = verbs.change_record(story, story.focus, an_admin(story), rank=(0, False))
    events.wait(story, 2)
    hours = Wish(Allowance(0, zone=story.zone(story.focus[0]), opens=time(9), closes=time(17)))
    escapes = [
        lambda: verbs.revoke(story, entry, story.actor(name)),
        lambda: verbs.revoke_by_name(story, story.focus, story.actor(name)),
        lambda: verbs.change(story, entry, story.actor(name), wish=period(story, 0, remote=False)),
        lambda: verbs.change_record(story, story.focus, an_admin(story), wish=hours),
        lambda: events.change_address(story, name),
        lambda: events.leave(story, name),
    ]
    for escape in story.dice.sample(escapes, 3):
        escape()


@plot
def emergencies(story):
    name = choose_person(story, "jo", BYSTANDER, BYSTANDER)
    clear_slot(story)
    if story.dice.chance(0.4):
        events.hide_group(
            story, story.dice.pick(one for one in story.groups if story.tedee.record(story.focus[0], one))
        )
    for entry in story.ledger.where(lambda one: one.emergency and not one.signed_off):
        verbs.sign_off(story, entry, an_admin(story))
    first = verbs.emergency(story, story.focus, story.actor(name), hours=story.dice.randint(1, 2))
    story.quiet(mend_groups=False)
    if story.dice.chance(0.5):
        take_away(story, first)
    else:
        events.restart(story, 100)
    verbs.emergency(story, story.focus, story.actor(name, HOST), hours=2)
    verbs.sign_off(story, first, an_overseer(story))
    verbs.emergency(story, story.focus, story.actor(name), hours=1)


@plot
def changed_in_tedee(story):
    if story.dice.chance(0.5):
        events.edit_in_tedee(story, story.focus, level=0)
    story.catch_up(story.focus)
    grant(story, period(story, days=20))
    if story.dice.chance(0.5):
        grant(story, period(story, later=30))
    edit = story.dice.choice([events.edit_in_tedee, events.remove_in_tedee])(story, story.focus)
    story.quiet()
    twists = [tighten_policy, lambda _: events.sleep(story, 8), lambda _: take_away(story, grant(story))]
    if story.dice.chance(0.5):
        story.dice.choice(twists)(story)
    verbs.undo(story, edit, story.actor(an_admin(story)))


@plot
def answering_the_digest(story):
    name = choose_person(story, "ada", "jo")
    edits = [events.edit_in_tedee(story, slot) for slot in (story.focus, (story.focus[0], story.groups[0]))]
    story.quiet()
    verbs.undo(story, edits[0], story.actor(name))
    for verb, edit in zip(story.dice.sample([verbs.keep, verbs.undo], 2), edits, strict=True):
        verb(story, edit, an_admin(story))


@plot
def reviewing(story):
    grant(story, period(story))
    verbs.review(story, story.focus[0], an_overseer(story))
    verbs.keep_in_review(story)
    verbs.keep_in_review(story, by="max")
    button = story.dice.pick(one for one in story.desk.buttons.values() if one.action == "revoke_record")
    if slot := button and verbs.named(story, button.subject):
        verbs.revoke_by_name(story, slot, button=button)


@plot
def demoted(story):
    clear_slot(story)
    entry = grant(story, period(story))
    events.demote(story, story.focus[0])
    if story.dice.chance(0.5):
        events.wait(story, 6)
    if story.dice.chance(0.7):
        verbs.revoke(story, entry, an_overseer(story))
    else:
        verbs.change(story, entry, an_overseer(story), rank=(0, False))
    events.wait(story, 1)


@plot
def leaving(story):
    name = choose_person(story)
    if story.dice.chance(0.5):
        cover_group(story, level=0)
    elif story.dice.chance(0.5):
        events.edit_in_tedee(story, story.focus)
    entry = failed_grant(story) if story.dice.chance(0.3) else grant(story, period(story))
    waiting = ask(story, period(story, later=30))
    events.leave(story, name)
    events.come_back(story)
    verbs.approve(story, waiting)
    story.dice.choice([verbs.retry, verbs.extend])(story, entry)


@plot
def moving(story):
    name = choose_person(story)
    failed = failed_grant(story) if story.dice.chance(0.4) else None
    entry = grant(story, period(story, days=5))
    waiting = verbs.extend(story, entry, story.actor(name))
    if failed:
        take_away(story, entry)
    events.change_address(story, name)
    choose_person(story, name)
    approve_fully(story, waiting)
    if failed:
        verbs.retry(story, failed)
    else:
        take_away(story, entry)


@plot
def under_a_former_address(story):
    name = choose_person(story, "sam", "jo")
    cover_group(story, level=0)
    events.change_address(story, name)
    verbs.revoke_by_name(story, story.focus, story.actor(name))
    asked = verbs.request(story, story.focus, period(story), story.actor(HOST, name))
    verbs.approve(story, asked, story.actor(name))
    approve_fully(story, asked)
    if story.dice.chance(0.5):
        events.change_address(story, name)


@plot
def linked_address(story):
    name = choose_person(story)
    if story.dice.chance(0.5):
        cover_group(story, level=0)
    entry = grant(story, period(story, days=5))
    waiting = verbs.extend(story, entry, story.actor(name))
    people.link_address(story, name, an_admin(story))
    approve_fully(story, waiting)
    choose_person(story, name)
    grant(story)
    story.dice.choice([events.leave, people.link_address, people.offboard])(story, name)


@plot
def last_day(story):
    name = choose_person(story)
    cover_group(story, level=0)
    events.change_group(story, None, story.focus[1])
    entry = failed_grant(story) if story.dice.chance(0.3) else grant(story, period(story))
    waiting = ask(story, period(story, later=30))
    approve_fully(story, verbs.request(story, (story.focus[0], VISITOR), period(story), story.actor(name)))
    if story.dice.chance(0.3):
        events.leave(story, name)
    people.offboard(story, name, an_admin(story))
    verbs.approve(story, waiting)
    story.dice.choice([verbs.retry, verbs.extend])(story, entry)


@plot
def restoring(story):
    clear_slot(story)
    entry = grant(story, period(story, later=story.dice.choice([0, 0, 3])))
    events.back_up(story)
    if story.dice.chance(0.7):
        take_away(story, entry)
    else:
        grant(story)
    story.anything(story.dice.randint(0, 2))
    events.restore_backup(story)
    if story.dice.chance(0.25):
        tighten_policy(story)
    verbs.restore(story)
    verbs.restore(story, by="max")


@plot
def lying_clock(story):
    grant(story, period(story, days=1))
    ask(story, period(story, later=2))
    events.clock_ahead(story)


def _asker(story):
    return story.actor(owner(story.focus[1]), HOST)


@plot
def sending_a_preview(story):
    clear_slot(story)
    preview = talking.ask_in_words(story, story.focus, _asker(story))
    if preview and story.dice.chance(0.5):
        talking.send(story, preview, story.dice.choice([one for one in ADMINS if one != preview.reader]))
    entry = talking.send(story, preview, preview and story.actor(preview.reader))
    # Otherwise a second one would only be a repeat of a request that is waiting.
    if story.dice.chance(0.5):
        take_away(story, approve_fully(story, entry))
    else:
        talking.send(story, talking.cancel_own(story, entry and story.actor(entry.author)))
    talking.send(story, preview, preview and story.actor(preview.reader))


@plot
def sending_late(story):
    name = choose_person(story)
    clear_slot(story)
    preview = talking.ask_in_words(story, story.focus, _asker(story))
    twists = [
        lambda: events.wait(story, story.dice.choice([29, 30, 180])),
        lambda: events.sleep(story, 30),
        lambda: events.restart(story, 1),
        lambda: events.edit_policy(story, story.focus[0], approvals=0),
        lambda: tighten_policy(story),
        lambda: events.change_address(story, name),
    ]
    story.dice.choice(twists)()
    talking.send(story, preview, preview and story.actor(preview.reader))
    shown = story.now().astimezone(ZoneInfo(story.zone(story.focus[0])))
    events.wait(story, (23 * 60 + 50 - shown.hour * 60 - shown.minute) % (24 * 60))
    preview = talking.ask_in_words(story, story.focus, story.actor(HOST))
    # After a quarter of an hour it is still fresh, but “tomorrow” has become another day.
    story.dice.choice([*twists[:2], lambda: events.wait(story, 15)])()
    talking.send(story, preview, preview and story.actor(preview.reader))
    approve_fully(story, talking.edit(story, preview))


@plot
def editing_a_preview(story):
    clear_slot(story)
    preview = talking.ask_in_words(story, story.focus, _asker(story))
    if preview and story.dice.chance(0.5):
        talking.edit(story, preview, story.dice.choice([one for one in ADMINS if one != preview.reader]))
    entry = talking.edit(story, preview, preview and story.actor(preview.reader))
    if entry:
        verbs.cancel(story, entry, story.actor(entry.author))
    talking.send(story, preview, preview and story.actor(preview.reader))


@plot
def with_no_number(story):
    name = choose_person(story)
    clear_slot(story)
    entry = grant(story, period(story))
    for twisted in (False, True):
        preview = talking.extend_own(story, name)
        if twisted:
            twists = [lambda: take_away(story, entry), lambda: approve_fully(story, verbs.extend(story, entry))]
            story.dice.choice(twists)()
        approve_fully(story, preview and talking.send(story, preview, preview.reader))
        talking.send(story, preview, story.actor(name))
    waiting = ask(story, period(story, later=30))
    preview = talking.cancel_own(story, waiting and waiting.author)
    if story.dice.chance(0.25):
        approve_fully(story, waiting)
    talking.send(story, preview, preview and preview.reader)


@plot
def removed_from_all_doors(story):
    name = choose_person(story, "jo", "kim", BYSTANDER)
    for door in story.doors:
        story.focus = door, story.focus[1]
        entry = story.dice.choice([grant, grant, ask])(story, period(story))
    verbs.revoke_everywhere(story, story.focus[1])
    approve_fully(story, entry)
    approve_fully(story, talking.request_access(story, story.focus[0], story.actor(name)))
    for door in story.doors:
        story.focus = door, story.focus[1]
        grant(story, period(story))
    verbs.revoke_everywhere(story, story.focus[1], an_admin(story))
    approve_fully(story, talking.ask_again(story, entry))


@plot
def hosting(story):
    story.focus = story.focus[0], VISITOR
    entry = grant(story, period(story, 0, days=5))
    approve_fully(story, verbs.request(story, story.focus, period(story, days=1), BYSTANDER))
    verbs.revoke_visitor(story)
    verbs.revoke_by_name(story, story.focus, story.actor(BYSTANDER))
    approve_fully(story, talking.ask_again(story, entry))


@plot
def chance_alone(story):
    verbs.browse(story)
    story.anything(8)
    verbs.old_button(story)
