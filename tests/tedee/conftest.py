import pytest

from bot.sandbox.clock import SandboxClock
from bot.sandbox.tedee import ACTIVITY_READINGS, GROUP_READINGS, LINK_READINGS, PIN_READINGS, READINGS, SimulatedTedee
from bot.tedee.client import Tedee
from tests.world import START

EVERY_READING = READINGS | GROUP_READINGS | LINK_READINGS | PIN_READINGS | ACTIVITY_READINGS


@pytest.fixture
def reading():
    """Tests override this with parametrize."""
    return "default"


@pytest.fixture
def cloud(reading):
    simulated = SimulatedTedee(SandboxClock(START), EVERY_READING[reading])
    simulated.add_account("Jo@Example.com", "Jo Silva")
    yield simulated
    simulated.stop()


@pytest.fixture
def door(cloud):
    return cloud.add_door("Lab")


@pytest.fixture
def client(cloud):
    tedee = Tedee.connect(cloud.url, personal_key=cloud.personal_key)
    with tedee.http:
        yield tedee
