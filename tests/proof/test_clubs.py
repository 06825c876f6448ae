"""Stories of groups and teams. To play one again: CLUBS_SEED=… pytest tests/proof/test_clubs.py"""

import os
import random
import secrets
from contextlib import contextmanager

import pytest

from bot.sandbox.tedee.reading import GROUP_READINGS
from tests.proof.oracle import utc
from tests.proof.simulation.clubs import VERBS, Clubs
from tests.proof.test_simulation import STARTS
from tests.world import World

FIXED, REPLAY = "default/short", os.environ.get("CLUBS_SEED")
# The steps in a fixed and in a fresh story, and the stories of each reading in a soak.
SHORT, LONG, SOAK_ROUNDS = 20, 60, 12
TOUR = """
    confirm_team join approve extend approve link_address shorten revoke old_button
    join_by_form deny join cancel join adjust edit_members undo leave join approve remove create rename old_form
    join_several deny_all join_user_group cancel_all join_several adjust_all extend_all approve_all revoke_all
    join approve refuse revoke join_several approve_all wait rest retry retry_all old_button
    edit_record join approve approve offboard_from_team deactivate offboard delete old_button rest
"""


def pytest_generate_tests(metafunc):
    if "seed" in metafunc.fixturenames:
        fresh = [f"{reading}/fresh-{n}" for n in range(SOAK_ROUNDS) for reading in GROUP_READINGS]
        fixed = REPLAY.split() if REPLAY else [FIXED]
        metafunc.parametrize("seed", fresh if metafunc.config.getoption("soak") and not REPLAY else fixed)


@contextmanager
def telling(seed, folder, caplog, *, scripted=False):
    random.seed(seed)  # The bot's back-off is jittered.
    with World(folder, start=utc(random.choice(STARTS)), reading=GROUP_READINGS[seed.partition("/")[0]]) as world:
        story = Clubs(world, seed, scripted=scripted)
        try:
            yield story
            assert world.slack.rejections == []
            assert [record.getMessage() for record in caplog.records if record.levelname == "ERROR"] == []
        except Exception:
            print(*story.lines, f"CLUBS_SEED={seed}", sep="\n")
            raise


@pytest.mark.skipif(bool(REPLAY), reason="Another story is being played again.")
def test_promises_hold_in_a_story_that_uses_every_verb(tmp_path, caplog):
    with telling("default/tour", tmp_path, caplog, scripted=True) as story:
        story.follow(TOUR.split())
        assert sorted({*VERBS, "remove the rest"} - story.done) == []


def test_promises_hold_in_a_random_story(tmp_path, caplog, seed):
    with telling(seed.replace("fresh", secrets.token_hex(4)), tmp_path, caplog) as story:
        story.play(SHORT if seed == FIXED else LONG)
