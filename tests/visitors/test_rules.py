"""The pure rules: reading a line, naming a secret in Tedee, and keeping it there between its openings."""

from datetime import time, timedelta

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.lingering import lingering
from bot.access.people import Means
from bot.access.plan import plan
from bot.access.schedule import Hours, Schedule
from bot.access.secret import label, new_secret, tagged
from bot.access.terms import Level, Terms
from bot.language.grammar.commands import parse
from tests.world import START, WARSAW, local

CATALOG = Catalog([Door(1, "Main entrance", WARSAW), Door(2, "Lab", WARSAW), Door(3, "Link room", WARSAW)])
FILED, PREVIEWED, FORM = "filed", "previewed", "form"
LINES = {
    "pin Lab for Anna Lis tomorrow 9am-5pm because interview": ("pin", "Anna Lis", FILED),
    "pin Lab for 2h because my phone is flat": ("pin", "", FILED),
    "pin Lab for me today because tests": ("pin", "", FILED),
    "pin Lab for Jan Kowalski for 2h because tests": ("pin", "Jan Kowalski", FILED),
    "pin Lab for Dr. Sun Li today because tests": ("pin", "Dr. Sun Li", FILED),
    "pin Lab for Anne-Marie O'Neil today because tests": ("pin", "Anne-Marie O'Neil", FILED),
    'pin Lab for "Friday for 2" today because tests': ("pin", "Friday for 2", FILED),
    "link Lab, Main entrance for the DHL courier until friday because parcels": ("link", "the DHL courier", FILED),
    "link Lab for Anna wekdays until 30 Jan because tests": ("link", "Anna wekdays", PREVIEWED),
    "I need a PIN for the lab for Anna tomorrow 9-5 for an interview": ("pin", "Anna", PREVIEWED),
    "can I get a link for Anna for the main entrance on friday to deliver chairs": ("link", "Anna", PREVIEWED),
    "door code for the lab tomorrow for Anna, interview": ("pin", "Anna", PREVIEWED),
    "I need a pin for the lab tomorrow for the demo": ("pin", "", PREVIEWED),
    "lab for Anna tomorrow by link because interview": ("link", "Anna", PREVIEWED),
    "link room tomorrow for tests": ("app", "", PREVIEWED),
    "lab tomorrow to fix a link": ("app", "", PREVIEWED),
    "pin": ("pin", "", FORM),
    "link Lab today because tests": ("link", "", FORM),
    "pin Lab for Anna because tests": ("pin", "Anna", FORM),
    "pin Lab for <@U0KIM|kim> today because tests": ("pin", "", FORM),
    "pin Lab as admin for Anna today because tests": ("pin", "Anna", FORM),
    "pin Lab for Anna not tomorrow because tests": ("pin", "Anna", FORM),
    "pin Lab for Anna and Bo today because tests": ("pin", "Anna", FORM),
}


@pytest.mark.parametrize(("text", "expected"), LINES.items())
def test_a_line_is_filed_previewed_or_left_to_the_form(text, expected):
    line = parse(text, CATALOG, START)
    assert (line.means, line.visitor, FILED if line.exact else PREVIEWED if line.complete else FORM) == expected


@given(st.sampled_from([Means.PIN, Means.LINK]), st.text())
def test_any_name_makes_a_short_ascii_label_that_leads_back(means, name):
    alias = label(secret := new_secret(means), name)
    assert (alias.isascii(), len(alias) <= 50, tagged(means, alias)) == (True, True, secret)


@settings(max_examples=40)
@given(
    st.sampled_from([WARSAW, "America/Los_Angeles", "Australia/Sydney", "UTC"]),
    st.frozensets(st.integers(0, 6), min_size=1),
    st.integers(0, 23),
    st.integers(0, 23),
)
def test_a_secret_opens_just_as_approved_and_is_always_rewritten_before_its_end(zone, days, opens, closes):
    now, end = local("2027-03-10 12:00"), local("2027-04-06 12:00")
    approved = Terms(Level.GUEST, False, Schedule(now, end, days, Hours(time(opens), time(closes)), zone))
    while now < end:
        planned = lingering(plan([approved], None, now), approved, now, exists=True)
        held, again = planned.record.schedule, min(planned.again or end, end)
        assert now < again
        assert again < held.end <= end or held.end == end
        assert not held.hours.past_midnight
        assert list(held.spans(now, again)) == list(approved.schedule.spans(now, again))
        assert not list(held.spans(again, end + timedelta(days=30))) or planned.record.within(approved, now)
        now = again
