"""Random stories of groups and teams. To play one again: CLUBS_SEED=… pytest tests/proof/test_clubs.py"""

import os
import random
import secrets

from bot.sandbox.tedee.reading import GROUP_READINGS
from tests.proof.oracle import utc
from tests.proof.simulation.clubs import Clubs
from tests.proof.test_simulation import STARTS
from tests.world import World

REPLAY = os.environ.get("CLUBS_SEED")
STEPS, SOAK_ROUNDS = 60, 12


def pytest_generate_tests(metafunc):
    fresh = [f"{reading}/fresh-{n}" for n in range(SOAK_ROUNDS) for reading in GROUP_READINGS]
    fixed = REPLAY.split() if REPLAY else ["default/1"]
    metafunc.parametrize("seed", fresh if metafunc.config.getoption("soak") and not REPLAY else fixed)


def test_promises_hold_for_groups_and_teams(tmp_path, caplog, seed):
    seed = seed.replace("fresh", secrets.token_hex(4))
    random.seed(seed)  # The bot's back-off is jittered.
    with World(tmp_path, start=utc(random.choice(STARTS)), reading=GROUP_READINGS[seed.partition("/")[0]]) as world:
        story = Clubs(world, seed)
        try:
            story.play(STEPS)
            assert world.slack.rejections == []
            assert [record.getMessage() for record in caplog.records if record.levelname == "ERROR"] == []
        except Exception:
            print(*story.lines, f"CLUBS_SEED={seed}", sep="\n")
            raise
