import pytest

from bot.sandbox.clock import SandboxClock
from bot.sandbox.tedee import GROUP_READINGS, READINGS, SimulatedTedee
from bot.tedee.client import Tedee
from tests.world import START


@pytest.fixture
def reading():
    """Tests override this with parametrize."""
    return "default"


@pytest.fixture
def cloud(reading):
    simulated = SimulatedTedee(SandboxClock(START), (READINGS | GROUP_READINGS)[reading])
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
