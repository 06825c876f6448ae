from datetime import timedelta

import pytest
from hypothesis import assume, example, given, settings
from hypothesis import strategies as st

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.names import fold
from bot.access.people import Group, Principal
from bot.access.requests import When
from bot.access.terms import Level
from bot.language.grammar import commands as c
from bot.language.grammar.request_line import RequestLine
from bot.language.grammar.subjects import ME, Mention
from bot.language.phrases import Unclear
from bot.sandbox.slack.markup import escape
from tests.world import START, WARSAW, local

NAMES = [
    *("Lab", "Main entrance", "Łódź Café", "R&D", "Room for guests", "Same as before", "Kitchen, north", "Kitchen"),
    *("Store", "Store", "Gate at dock", "Jo's office", "East–West", "Hall", "Hall Friday", "A", "B", "A and B"),
]
CATALOG = Catalog(
    [Door(number, name, WARSAW) for number, name in enumerate(NAMES, 1)],
    [
        Group("g1", "Engineering", 1),
        Group("g2", "Engineering Team", 1),
        Group("g3", "Twins", 1),
        Group("g4", "Twins", 2),
    ],
)
LAB, JO = CATALOG.doors[1], Mention("U0JO")


def parse(text, catalog=CATALOG):
    return c.parse(text, catalog, START)


@pytest.mark.parametrize(
    ("typed", "labels"),
    [
        ("LAB", ["Lab"]),
        ("main\u00a0 ENTRANCE", ["Main entrance"]),
        ("“Main entrance”", ["Main entrance"]),
        ("'Main entrance'", ["Main entrance"]),
        ("lodz cafe", ["Łódź Café"]),
        ("Łódź Cafe\u0301", ["Łódź Café"]),
        ("R&amp;D", ["R&D"]),
        ("R&D", ["R&D"]),
        ("Jo’s office", ["Jo's office"]),
        ("east-west", ["East–West"]),
        ("Room for guests", ["Room for guests"]),
        ("Same as before", ["Same as before"]),
        ("Kitchen, north", ["Kitchen, north"]),
        ("Kitchen,Lab", ["Kitchen", "Lab"]),
        ("Kitchen, north, Lab and R&amp;D", ["Kitchen, north", "Lab", "R&D"]),
        ("Lab, lab", ["Lab"]),
        ("Store #10", ["Store #10"]),
        ('"A" and "B"', ["A", "B"]),
        ('"A and B"', ["A and B"]),
    ],
)
def test_doors_are_found_however_they_are_typed(typed, labels):
    line = parse(f"Request {typed} for 2h because tests")

    assert line.exact
    assert [door.label for door in line.doors] == labels
    assert list(line.whens.values()) == [When(duration=timedelta(hours=2))] * len(labels)


@pytest.mark.parametrize(
    ("typed", "problem"),
    [
        ("Labb for 2h", "There is no door called “Labb”. Did you mean Lab?"),
        ("entrance for 2h", "Did you mean Main entrance?"),
        ("Lab, Kitchn for 2h", "There is no door called “Kitchn”. Did you mean Kitchen"),
        ("Store for 2h", "2 doors are called Store. Say which: Store #9 or Store #10."),
        ("A and B for 2h", "can be read as different doors"),
        ("Hall Friday", "can be read as different doors"),
        (", ".join(["Lab"] * 30) + " for 2h", "20 doors at most"),
        ("Lab as boss for 2h", "give a level: guest, admin, owner"),
        ("Lab as guest as admin for 2h", "“as” is given twice"),
        ("Lab for me for a@example.com for 2h", "“for” is given twice"),
        ("Lab for @nobody for 2h", "I cannot tell who @nobody is"),
        ("Lab for a@b for 2h", "not an email address"),
        ("Lab for <mailto:eve@example.com|jo@example.com> for 2h", "not an email address"),
        ("Lab for group Enginering for 2h", "Did you mean Engineering"),
        ("Lab for group Twins for 2h", "2 groups are called Twins"),
        ("Lab for 2h not remote", "did not understand “not”"),
    ],
)
def test_a_doubt_is_never_settled_by_a_guess(typed, problem):
    line = parse(f"request {typed} because tests")

    assert not line.complete
    assert problem in line.problem


def test_the_defaults_are_the_least_privilege():
    line = parse("request Lab today because tests")

    assert (line.who, line.level, line.remote, line.emergency) == (ME, Level.GUEST, False, False)


@pytest.mark.parametrize(
    ("typed", "who"),
    [
        ("me", ME),
        ("<@U0JO>", JO),
        ("<@U0JO|Jo Silva>", JO),
        ("<@W0GRID|jo>", Mention("W0GRID")),
        ("Vi@Example.com", Principal("vi@example.com")),
        ("<mailto:vi@example.com|vi@example.com>", Principal("vi@example.com")),
        ("<mailto:o'neil+x@example.com>", Principal("o'neil+x@example.com")),
        ("group engineering", Principal.group("g1")),
        ("group Engineering Team", Principal.group("g2")),
    ],
)
def test_recipient_level_and_options_come_in_any_order(typed, who):
    for details in (f"as Admin for {typed} for 2h remote", f"remote unlock for 2h for {typed} as an admin"):
        line = parse(f"request Lab {details} because tests")
        assert (line.complete, line.who, line.level, line.remote) == (True, who, Level.ADMIN, True)


@pytest.mark.parametrize(
    ("sent", "reason"),
    [
        ('fix: the "Lab", because 🔥\nsecond line', 'fix: the "Lab", because 🔥\nsecond line'),
        ("a &lt; b &amp;&amp; c &amp;gt; d", "a < b && c &gt; d"),
        ("ask <@U0JO|jo> in <#C0X|doors>", "ask @jo in #doors"),
        ("<!here> <!subteam^S0X|@staff>", "@here @staff"),
        ("<https://example.com/a?b=1&amp;c=2>", "https://example.com/a?b=1&c=2"),
        ("<https://example.com/x|the ticket>", "the ticket (https://example.com/x)"),
    ],
)
def test_the_reason_is_what_the_person_saw(sent, reason):
    assert parse(f"request Lab for 2h Because {sent}").reason == reason


@pytest.mark.parametrize(
    ("text", "command"),
    [
        ("", RequestLine()),
        ("why", c.Why(ME, None)),
        ("WHY <@U0JO|jo> lab", c.Why(JO, LAB)),
        ("why Gate at dock", c.Why(ME, CATALOG.doors[11])),
        ("why Gate at dock at 12 Jan at 6pm", c.Why(ME, CATALOG.doors[11], local("2027-01-12 18:00"))),
        ("why group Engineering Team Lab", c.Why(Principal.group("g2"), LAB)),
        ("list", c.List(ME)),
        ("list <@U0JO>", c.List(JO)),
        ("who Lab", c.WhoIsOn(LAB, "", "")),
        ("who Lab Groups Équipe", c.WhoIsOn(LAB, "groups", "equipe")),
        ("pending", c.Pending()),
        ("extend #4 for 2h because late", c.Extend(4, "for 2h", "late", exact=True)),
        ("change 4", c.Change(4)),
        ("change <@U0JO> Lab", c.Change((JO, LAB))),
        ("cancel ４", c.Cancel(4, exact=True)),
        ("revoke 4", c.Revoke(4, "", exact=True)),
        ("revoke me Lab because done", c.Revoke((ME, LAB), "done", exact=True)),
        ("revoke <@U0JO> all because left", c.Revoke((JO, c.AllDoors()), "left", exact=True)),
        ("history", c.History(None, None)),
        ("history Lab", c.History(None, LAB)),
        ("review Lab", c.Review(LAB, exact=True)),
        ("help", c.Help()),
        ("help request", c.Help("request")),
    ],
)
def test_each_subcommand(text, command):
    assert parse(text) == command


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("reqest Lab", "Did you mean /access request"),
        ("zzz", "/access help lists the commands"),
        ("cancel 4 5", "Write it like this: /access cancel"),
        ("cancel " + "9" * 30, "Write it like this"),
        ("cancel ٤", "Write it like this"),
        ("revoke 4 5", "Write it like this"),
        ("revoke <@U0JO>", "Write it like this"),
        ("revoke me Labb", "Did you mean Lab?"),
        ("who Store", "Say which"),
        ("why at 6pm", "Name a door"),
        ("why Lab at weekends", "Give a date and a time"),
        ("help " + "x" * 3000, "3,005 characters, and the limit is 3,000"),
    ],
    ids=lambda value: value[:30],
)
def test_a_mistake_gets_what_to_write(text, message):
    with pytest.raises(Unclear) as unclear:
        parse(text)
    assert message in str(unclear.value)


def test_slacks_escaping_does_not_count_towards_the_limit():
    assert parse(f"request Lab today because {'&amp;' * 900}").reason == "&" * 900


VOCABULARY = """
    as for from to until on at because group me admin remote emergency users and , - # " “ < > @
    today tomorrow friday mon-fri weekends last jan may 29 feb 2h 1.5 weeks 9am 9:00 24:00 midnight
    2027-01-15 0000-00-00 2099-12-31 31.12.2099 03/04/2027 22:00-06:00 permanently ² ٣ ９ ½ ⑩
    next this every end of the rest morning tonight between half past two 2-4 27th month ? . ( ) : 's not or please
    <@U0JO> <mailto:a@b.c|a@b.c> a@b.c Twins Engineering
"""
PIECES = st.sampled_from([*NAMES, *VOCABULARY.split()]) | st.integers(0, 10**30).map(str) | st.text(max_size=8)


@settings(max_examples=max(settings().max_examples, 800))
@given(
    st.sampled_from([*c.SUBCOMMANDS, "request Lab", "request Lab from", "why Lab at", "Lab", "Lab today for", ""]),
    st.lists(PIECES),
)
@example("request", ["A,"] * 1400)
@example("why", ["at"] * 990)
def test_any_text_gives_a_command_or_a_helpful_message(opening, pieces):
    try:
        command = parse(" ".join([opening, *pieces]))
    except Unclear as unclear:
        command, message = None, str(unclear)
    if command is None:
        assert 15 < len(message) < 3500
    elif isinstance(command, RequestLine) and command.complete:
        endless = any(when.end is None and when.duration is None for when in command.whens.values())
        assert not endless or "permanently" in pieces
        assert command.level is Level.GUEST or "admin" in pieces
        assert not command.remote or "remote" in pieces


@given(st.text(min_size=1, max_size=30))
def test_a_door_can_be_named_whatever_it_is_called(name):
    assume(fold(name))
    catalog = Catalog([Door(1, name, WARSAW)])

    assert parse(f"review {escape(name)}", catalog) == c.Review(catalog.doors[1], exact=True)
