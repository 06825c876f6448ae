"""Random stories of PINs and links. To play one again: VISITS_SEED=… pytest tests/proof/test_visits.py"""

import os
import random
import secrets

from bot.sandbox.tedee import LINK_READINGS, PIN_READINGS
from tests.proof.oracle import utc
from tests.proof.simulation.visits import Visits
from tests.proof.test_simulation import STARTS
from tests.world import World

READINGS = PIN_READINGS | LINK_READINGS
REPLAY = os.environ.get("VISITS_SEED")
STEPS, SOAK_ROUNDS = 45, 8


def pytest_generate_tests(metafunc):
    fresh = [f"{reading}/fresh-{n}" for n in range(SOAK_ROUNDS) for reading in READINGS]
    fixed = [REPLAY] if REPLAY else ["pin_ids_reused/6", "expired_links_vanish/1"]
    metafunc.parametrize("seed", fresh if metafunc.config.getoption("soak") and not REPLAY else fixed)


def test_promises_hold_for_pins_and_links(tmp_path, caplog, seed):
    fixed, seed = "fresh" not in seed, seed.replace("fresh", secrets.token_hex(4))
    random.seed(seed)  # The bot's back-off is jittered.
    caplog.set_level("DEBUG", "bot")
    with World(tmp_path, start=utc(random.choice(STARTS)), reading=READINGS[seed.partition("/")[0]]) as world:
        story = Visits(world, seed)
        try:
            story.play(STEPS)
            story.keyring.check_nothing_is_kept(caplog.text)
            assert world.slack.rejections == []
            assert [record.getMessage() for record in caplog.records if record.levelname == "ERROR"] == []
        except Exception:
            print(*story.lines, f"VISITS_SEED={seed}", sep="\n")
            raise
    if fixed and not REPLAY:
        assert set(story.keyring.checked) == {"write", "rewrite", "invitation", "revoked", "at rest"}
