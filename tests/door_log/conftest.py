import pytest


@pytest.fixture
def world(office):
    """The sample office with the door log on."""
    return office.start(ACCESS_LOG_DAYS="30")
