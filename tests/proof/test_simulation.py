"""The whole bot through random stories, under each reading of Tedee's documentation.

A failure prints its story and seed. To play it again: STORY_SEED=… pytest tests/proof/test_simulation.py -k READING
"""

import os
import random
import secrets

import pytest

from bot.sandbox.tedee import READINGS
from tests.proof.oracle import utc
from tests.proof.story import Story
from tests.world import World

# Days before the clocks change in America, in Europe and in Australia.
STARTS = ("2027-03-11 08:00", "2027-03-25 14:10", "2027-04-01 22:45", "2027-10-28 03:00")


def pytest_generate_tests(metafunc):
    metafunc.parametrize("round_", range(8 if metafunc.config.getoption("soak") else 1))


@pytest.mark.parametrize("reading", READINGS)
def test_promises_hold_whatever_happens(reading, round_, tmp_path, request, caplog):
    soak = request.config.getoption("soak")
    seed = os.environ.get("STORY_SEED") or (secrets.token_hex(4) if soak else reading)
    dice = random.Random(seed)
    random.seed(seed)  # The bot's back-off is jittered.
    with World(tmp_path, start=utc(dice.choice(STARTS)), reading=READINGS[reading]) as world:
        story = Story(world, dice)
        try:
            story.play(30 if seed == reading else 80)
        finally:
            print(f"STORY_SEED={seed}", *story.log, sep="\n")
    assert world.slack.rejections == []
    assert [record.getMessage() for record in caplog.records if record.levelname == "ERROR"] == []
