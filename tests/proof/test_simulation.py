"""The whole bot through random stories, under each reading of Tedee's documentation.

A failure prints its story and seed. To play it again: STORY_SEED=… pytest tests/proof/test_simulation.py
"""

import os
import random
import secrets
from collections import Counter

import pytest

from bot.sandbox.tedee import READINGS
from tests.proof.oracle import utc
from tests.proof.simulation import many, plots
from tests.proof.simulation.ledger import State
from tests.proof.simulation.policy import ANYONE
from tests.proof.simulation.story import STEPS, Story
from tests.world import World

# Days before the clocks change in America, in Europe and in Australia.
STARTS = ("2027-03-11 08:00", "2027-03-25 14:10", "2027-04-01 22:45", "2027-10-28 03:00")
# The scenes in a short and in a long story, and the long stories of each reading in a soak.
SHORT, LONG, SOAK_ROUNDS = 7, 12, 12
REPLAY = os.environ.get("STORY_SEED")
VARIANTS = (
    *(f"request for {recipient}" for recipient in ANYONE),
    *(f"revoke {whose}{how}" for whose in ("own", "another's") for how in ("", " by name")),
    *("revoke as host", "revoke at two doors", "message", "reason in a second message"),
    *(f"send {how}" for how in ("a request", "an extension", "a cancellation", "again", "late", "by someone else")),
)
CLAIMS = (*(f"card {state!r}" for state in State if state not in (State.WAITING, State.HELD)), "notice revoked by name")


def pytest_generate_tests(metafunc):
    if "seed" in metafunc.fixturenames:
        fresh = [f"{reading}/fresh-{n}" for n in range(SOAK_ROUNDS) for reading in READINGS]
        metafunc.parametrize("seed", fresh if metafunc.config.getoption("soak") and not REPLAY else ["default/long"])


def scenes_of(seed):
    """A seed is a reading, and a tail if it is not a fixed one. Between them, the fixed ones go through every plot."""
    if seed in READINGS:
        first = list(READINGS).index(seed) * SHORT
        chosen = [plots.PLOTS[n % len(plots.PLOTS)] for n in range(first, first + SHORT)]
        random.Random(seed).shuffle(chosen)
    else:
        chosen = random.Random(seed).choices(plots.PLOTS, k=LONG)
    return [(plot, f"{seed}/{n}") for n, plot in enumerate(chosen)]


@pytest.fixture
def play(tmp_path_factory, caplog):
    """Plays a seed's story, and returns how often each step took effect and each kind of claim was checked."""

    def play(seed, scenes=None):
        random.seed(seed)  # The bot's back-off is jittered.
        start, reading = utc(random.choice(STARTS)), READINGS[seed.partition("/")[0]]
        with World(tmp_path_factory.mktemp("story"), start=start, reading=reading) as world:
            story = Story(world, seed)
            try:
                plots.play(story, scenes or scenes_of(seed))
                assert world.slack.rejections == []
                assert [record.getMessage() for record in caplog.records if record.levelname == "ERROR"] == []
            except Exception:
                print(*story.lines, f"STORY_SEED={seed}", sep="\n")
                raise
        return story.done + story.watch.claims

    return play


@pytest.mark.skipif(bool(REPLAY), reason="Another story is being played again.")
def test_promises_hold_in_fixed_stories_that_use_every_verb(play):
    done = sum(map(play, READINGS), Counter())
    assert [
        name
        for name in (*(step.__name__ for step in STEPS if step not in many.STEPS), *VARIANTS, *CLAIMS)
        if not done[name]
    ] == []
    # Each is told to somebody, so fewer notices than cards would mean that some go unread.
    assert done["notice granted"] >= done["card granted"] * 0.8
    assert done["notice revoked"] + done["notice revoked by name"] >= done["card revoked"] * 0.8


def test_promises_hold_in_a_long_story(play, seed):
    """A fresh seed is drawn here, since every worker must collect the same tests."""
    play(REPLAY or seed.replace("fresh", secrets.token_hex(4)))


def test_promises_hold_for_many_at_once(play, seed):
    """Each of their plots is followed by any other, which meets the parts and the buttons that it left."""
    seed = REPLAY or seed.replace("fresh", secrets.token_hex(4))
    others = random.Random(seed).choices(plots.PLOTS, k=len(many.PLOTS))
    scenes = [plot for pair in zip(many.PLOTS, others, strict=True) for plot in pair]
    done = play(seed, [(plot, f"{seed}/{n}") for n, plot in enumerate(scenes)])
    if seed == "default/long":
        due = (*(step.__name__ for step in many.STEPS), "own part waits", "someone left out")
        assert [name for name in due if not done[name]] == []
