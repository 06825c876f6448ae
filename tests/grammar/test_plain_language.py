"""Whole lines as people type them. It is Monday 11 January 2027, 10:00 at the doors."""

import re
from datetime import timedelta
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.people import Group, Principal
from bot.access.schedule import wall_clock
from bot.access.terms import Level
from bot.language.grammar import commands as c
from bot.language.grammar.request_line import RequestLine
from bot.language.grammar.subjects import ME, Mention
from bot.language.phrases import Unclear
from tests.world import WARSAW, local

NOW = local("2027-01-11 10:00")
CATALOG = Catalog(
    [Door(number, name, WARSAW) for number, name in enumerate(["Studio", "Loading dock", "Archive"], 1)],
    [Group("g1", "Engineering", 1)],
)
STUDIO, DOCK, ARCHIVE = (CATALOG.doors[number] for number in (1, 2, 3))
JO = Mention("U0JO")


def parse(text):
    return c.parse(text.replace("@jo", "<@U0JO>"), CATALOG, NOW)


def span(line):
    schedule = line.when.pin(WARSAW, NOW)
    return " to ".join(f"{wall_clock(edge, WARSAW):%a %H:%M}" for edge in (schedule.start, schedule.end))


@pytest.mark.parametrize(
    "text",
    [
        "studio thursday 3-5pm for mixing",
        "Hi! Could I get into the studio on Thursday from 3 to 5 for mixing? Thanks :pray:",
        "I was wondering if I could use the studio thurs 3pm for two hours, mixing",
        "thursday between 3 and 5 I need the studio because mixing",
        "for mixing I'd like the studio this thursday 3:00-5:00",
        "studio for mixing on thursday 15-17",
        "STUDIO, THURSDAY, 3-5PM, mixing!",
        "studio - thursday - 3-5pm - mixing",
        "studio access 3-5pm on 14 jan pls (mixing)",
        'studio the 14th at 3 for 2h "mixing"',
        "request Studio thursday 15:00-17:00 for mixing",
    ],
)
def test_one_request_however_it_is_put_is_previewed(text):
    line = parse(text)

    assert (line.complete, line.exact) == (True, False), line.problem
    assert (line.doors, span(line), line.reason) == ([STUDIO], "Thu 15:00 to Thu 17:00", "mixing")
    assert (line.who, line.level, line.remote, line.emergency) == (ME, Level.GUEST, False, False)


@pytest.mark.parametrize(
    ("text", "field", "value"),
    [
        ("the studio & the archive today for moving", "doors", [STUDIO, ARCHIVE]),
        ("studio, archive, and loading dock today for moving", "doors", [STUDIO, ARCHIVE, DOCK]),
        ("admin access to the studio today to pair a keypad", "level", Level.ADMIN),
        ("make me an admin of the studio today to pair a keypad", "level", Level.ADMIN),
        ("hi admin, studio today for mixing", "level", Level.GUEST),
        ("studio today with remote unlock for deliveries", "remote", True),
        ("emergency! archive 1h, water leak", "emergency", True),
        ("give @jo the studio today for mixing", "who", JO),
        ("@jo needs the studio today for mixing", "who", JO),
        ("studio today for vi@example.com, site visit", "who", Principal("vi@example.com")),
    ],
)
def test_the_other_parts_in_plain_words(text, field, value):
    line = parse(text)

    assert line.complete, line.problem
    assert getattr(line, field) == value


@pytest.mark.parametrize(
    "reason",
    [
        *("for the friday concert", "to prepare for monday's session", "to rehearse for friday", "for game night"),
        *("for a 2 hour recording", "for 3d printing", "to hang 3 panels", "for the second take", "for admin work"),
        *("to fetch tapes from the archive", "to fix the archive trolley", "to show the client around"),
        *(
            "for a session with Anna",
            "for the visitor badges",
            "for EMC",
            "for cable repair",
            "- my badge doesn't work",
        ),
        *("because it takes 3 hours", "because I can't come on friday", "because the archive is shut"),
    ],
)
def test_a_reason_may_mention_times_doors_and_people(reason):
    line = parse(f"studio tomorrow {reason}")

    assert line.complete, line.problem
    assert (line.doors, span(line), line.reason) == ([STUDIO], "Tue 00:00 to Wed 00:00", reason.partition(" ")[2])


@pytest.mark.parametrize(
    ("doubt", "reasons"),
    [
        ("whom it is for", ["for Anna", "for kacper", "for anna nowak", "for 2 people", "for the visitor"]),
        ("whom it is for", ["for our new intern Tom", "for mixing for @jo", "for the engineering group", "to Anna"]),
        ("says when", ["for mixing at 3", "for mixing 2-4pm", "for mixing to friday", "for a few hours"]),
        ("says when", ["to mix after lunch", "to mix all night", "for mixing, London time", "for a bit"]),
        ("changes what", ["to mix it, but only till 3", "for mixing if Anna agrees", "to mix as admin"]),
        ("changes what", ["because of the mix, but only till 3", "because I must, not friday"]),
        ("another door", ["for mixing and the archive", "to get into the loading dock"]),
    ],
)
def test_a_reason_never_swallows_a_part_of_the_request(doubt, reasons):
    for reason in reasons:
        line = parse(f"studio tomorrow {reason}")
        assert not line.complete, reason
        assert doubt in line.problem, reason


@pytest.mark.parametrize(
    "text",
    [
        *("studio not tomorrow", "I no longer need the studio tomorrow", "studio this week except thursday"),
        *("studio or archive tomorrow", "studio tomorrow or thursday", "studio tomorrow 9-11 and 2-4"),
        *("studio tomorrow and archive thursday", "studio and garage tomorrow", "studoi tomorrow"),
        *("studio in 2 hours", "studio by thursday", "studio for 2-3 hours", "studio every other friday until 1 march"),
        *("studio tomorrow 2-4pm UTC", "Anna needs the studio tomorrow", "studio for 2 more hours"),
        *(
            "studio last week",
            "studio today 6-8am",
            "studio to prepare for thursday",
            "studio for the thursday concert",
        ),
    ],
)
def test_a_doubt_opens_the_form_and_says_why(text):
    line = parse(f"{text} because mixing")

    assert not line.complete
    assert line.problem


@pytest.mark.parametrize(
    "text",
    [
        *("studio to fix what broke on thursday", "studio since my badge expires on thursday"),
        *("I need to stop using the studio tomorrow", "studio for 1h daily for mixing"),
        "studio tomorrow and thursday for mixing",
    ],
)
def test_a_door_or_a_time_that_is_only_mentioned_is_not_asked_for(text):
    line = parse(text)

    assert not line.complete
    assert line.problem


@pytest.mark.parametrize(
    "text",
    ["I need the studio tomorrow morning", "studio for mixing", "studio every friday for mixing", "today for mixing"],
)
def test_a_gap_opens_the_form_with_no_complaint(text):
    line = parse(text)

    assert (line.complete, line.problem) == (False, None)


def test_the_form_gets_what_comes_after_a_doubt_too():
    line = parse("preferably the studio tomorrow morning as admin for mixing")

    assert line.problem == "I did not understand “preferably the”."
    assert (line.doors, line.level, line.reason) == ([STUDIO], Level.ADMIN, "mixing")
    assert span(line) == "Tue 06:00 to Tue 12:00"


def test_a_period_that_began_today_starts_now():
    assert parse("request Studio today 08:00-12:00 because mixing").when.start is None


def test_each_door_is_read_on_its_own_clocks():
    doors = [Door(1, "Studio", WARSAW), Door(2, "Annex", "Pacific/Honolulu")]

    line = c.parse("studio and annex tomorrow morning for mixing", Catalog(doors), NOW)

    assert line.whens[1].start - line.whens[2].start == timedelta(1)


@pytest.mark.parametrize(
    ("when", "exact"),
    [
        *(
            (when, True)
            for when in ("for 30m", "friday 02:00-04:00", "friday 22:00-6:00", "for 30d mon", "until 9:30pm")
        ),
        *((when, False) for when in ("friday 2:00-4:00", "friday 9-5", "until 5:30", "next friday", "tonight", "tmrw")),
        *((when, False) for when in ("tuesday through friday", "tuesday for 3 days", "for a month", "may", "2pm-4pm")),
        *((when, False) for when in ("today please", "- friday", "admin today")),
    ],
)
def test_only_the_documented_form_with_nothing_assumed_is_exact(when, exact):
    line = parse(f"request Studio {when} because mixing")

    assert (line.complete, line.exact) == (True, exact)


def test_the_documented_form_takes_any_reason():
    assert parse("request Studio today because for Anna, but only till 3").exact


def test_the_manual_says_what_is_exact_previewed_and_asked():
    times = (Path(__file__).parents[2] / "docs/commands.md").read_text().partition("## Times")[2].partition("\n## ")[0]
    tables = re.findall(r"\|---\|---\|\n((?:\|.*\n)+)", times)
    for table, outcome in zip(tables, [(True, True), (True, False), (False, False)], strict=True):
        for phrase in re.findall("`(.*?)`", "".join(row.split("|")[1] for row in table.splitlines())):
            line = parse(f"request Studio {phrase} because docs")
            assert (line.complete, line.exact) == outcome, phrase


@pytest.mark.parametrize(
    ("text", "command"),
    [
        ("why?", c.Why(ME, None)),
        ("why can’t I open the studio?", c.Why(ME, STUDIO)),
        ("I'm locked out of the studio", c.Why(ME, STUDIO)),
        ("why can't @jo get into the archive", c.Why(JO, ARCHIVE)),
        ("why Studio tomorrow", c.Why(ME, STUDIO, local("2027-01-12 00:00"), local("2027-01-13 00:00"))),
        ("is the studio open tomorrow at 3", c.Why(ME, STUDIO, local("2027-01-12 15:00"))),
        ("who has the loading dock?", c.WhoIsOn(DOCK, "", "")),
        ("what doors can I open", c.List(ME)),
        ("what is @jo's access", c.List(JO)),
        ("anything waiting for me?", c.Pending()),
        ("what do I need to approve", c.Pending()),
        ("what happened at the studio", c.History(None, STUDIO)),
        ("my history", c.History(ME, None)),
        ("extend by 2 hours", c.Extend(None, "by 2 hours", "")),
        ("extend 2 hours", c.Extend(None, "2 hours", "")),
        ("extend the studio until 6 to finish the mix", c.Extend(None, "until 6", "finish the mix", STUDIO)),
        ("I need another hour in the studio", c.Extend(None, "another hour", "", STUDIO)),
        ("extend 4 until 5:30", c.Extend(4, "until 5:30", "")),
        ("cancel", c.Cancel(None)),
        ("please cancel my studio request", c.Cancel(None, STUDIO)),
        ("cancel 4?", c.Cancel(4)),
        ("remove @jo from all doors", c.Revoke((JO, c.AllDoors()), "")),
        ("revoke @jo's archive access, contract ended", c.Revoke((JO, ARCHIVE), "contract ended")),
        ("give up my studio access", c.Revoke((ME, STUDIO), "")),
        ("revoke studio", c.Revoke((ME, STUDIO), "")),
        ("remove me", c.Revoke((ME, c.AllDoors()), "")),
        ("remove @jo from studio and the archive", c.Revoke((JO, (STUDIO, ARCHIVE)), "")),
        ("revoke Ana Studio", c.Revoke((c.Visitor("Ana"), STUDIO), "")),
        ("remove Jan Nowak from the studio", c.Revoke((c.Visitor("Jan Nowak"), STUDIO), "")),
        ("can you help with revoke?", c.Help("revoke")),
        *((text, c.Help()) for text in ("hi", "Good morning!", "great, thank you :)", "👍", "what can you do?")),
    ],
)
def test_the_other_verbs_in_plain_words_are_never_exact(text, command):
    assert parse(text) == command


@pytest.mark.parametrize(
    "text",
    [
        *("don't cancel", "cancel all", "cancel studio tomorrow", "extend @jo by 2h", "extend by 2h for Anna"),
        *(
            "revoke everyone studio",
            "revoke studio friday",
            "revoke studio archive",
            "revok @jo studio",
        ),
        *("revoke @jo from all doors except studio", "revoke @jo studio or archive", "revoke @jo studio, from friday"),
        "who painted the studio",
    ],
)
def test_a_word_left_over_stops_any_other_verb(text):
    with pytest.raises(Unclear):
        parse(text)


DOORS = st.sampled_from(["studio", "the studio", "access to the Studio"])
TIMES = st.sampled_from(["thursday 3-5pm", "on 14 jan from 3 to 5", "3-5pm this thursday", "thurs at 3pm for 2h"])
LEVELS = st.sampled_from(["", "as guest"])
PARTS = st.tuples(DOORS, TIMES, LEVELS).flatmap(st.permutations)
REASONS = st.sampled_from(["for mixing", "to mix the album", "- mixing"])
SPOILERS = st.sampled_from(
    ["not", "or friday", "except monday", "until 1 feb", "and the archive or", "for Anna", "maybe"]
)


@given(st.sampled_from(["", "hi,", "I need", "please"]), PARTS, REASONS)
def test_the_order_of_the_parts_does_not_matter(opening, parts, reason):
    line = parse(" ".join([opening, *parts, reason]))

    assert line.complete, line.problem
    assert (line.doors, span(line)) == ([STUDIO], "Thu 15:00 to Thu 17:00")


@settings(max_examples=max(settings().max_examples, 300))
@given(PARTS, REASONS, SPOILERS, st.integers(0, 4))
def test_words_that_change_the_meaning_are_never_dropped(parts, reason, spoiler, place):
    words = [*parts, reason]
    words.insert(place, spoiler)

    line = parse(" ".join(["please", *words]))

    assert isinstance(line, RequestLine)
    assert not line.complete or span(line) != "Thu 15:00 to Thu 17:00"
