"""A year unattended, with each kind of trouble once. Without --soak, the same troubles fall within a few days."""

import random

import pytest

from bot.workflow.alarms import standing
from tests.proof.year import Year

# Each all-clear, by the start of the alarm that it answers.
ALL_CLEARS = {
    "Tedee has not answered": "Resolved: Tedee answers again",
    "Overdue: ": "Resolved: Tedee now has the right access",
    "The bot cannot use Tedee": "Resolved: Tedee accepts the bot's key again",
    "The bot can no longer manage Workshop": "Resolved: the bot has ended its grants on the old Workshop",
    "The policy file cannot be used": "Resolved: the policy file can be used again",
}


@pytest.fixture
def year(office, request):
    soak = request.config.getoption("soak")
    seed = random.randrange(10**9) if soak else 0
    print(f"Seed {seed}")
    with Year(office, random.Random(seed), days=365 if soak else 3) as year:
        yield year


def test_a_year_ends_with_no_wrong_access_no_stuck_work_no_open_alarm_and_no_idle_growth(year):
    world, at_first = year.world, year.size()
    year.live()
    year.wind_down()

    assert world.bot.problems() == []
    assert year.unfinished() == []
    assert not standing(world.bot.office)
    told = [message.fallback for message in world.person("ada").dms]
    for alarm, all_clear in ALL_CLEARS.items():
        sequence = [text.startswith(alarm) for text in told if text.startswith((alarm, all_clear))]
        assert sequence.count(True) == sequence.count(False) >= 1, alarm
        assert not sequence[-1], alarm
    assert sum(text.startswith("Resolved") for text in told) == sum(text.startswith(tuple(ALL_CLEARS)) for text in told)

    busy = year.size()
    year.idle()
    assert year.size().rows == busy.rows
    assert year.size().characters <= busy.characters + 100
    assert 0 < busy.characters - at_first.characters < year.requests * 10_000
