import logging
import os
import shutil

import pytest
from hypothesis import HealthCheck, settings
from playwright.sync_api import Error, sync_playwright

from tests.world import World

settings.register_profile(
    "quick", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.register_profile("soak", settings.get_profile("quick"), derandomize=False, max_examples=5000, print_blob=True)


def pytest_addoption(parser):
    parser.addoption("--soak", action="store_true", help="Run the proofs for longer, with fresh seeds.")


def pytest_configure(config):
    settings.load_profile("soak" if config.getoption("soak") else "quick")
    config.addinivalue_line("markers", "logs_errors: the test makes the bot log an error on purpose")


@pytest.fixture
def office(tmp_path, request, caplog):
    """The sample office before the bot has started."""
    with World(tmp_path) as world:
        yield world
    assert world.slack.rejections == []
    errors = [one for one in caplog.get_records("call") if one.levelno >= logging.ERROR and one.name.startswith("bot")]
    assert bool(errors) == bool(request.node.get_closest_marker("logs_errors")), [
        caplog.handler.format(e) for e in errors
    ]


@pytest.fixture
def world(office):
    """The sample office with the bot running under the default policy."""
    return office.start()


@pytest.fixture(scope="module")
def browser():
    path = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
    with sync_playwright() as playwright:
        try:
            chromium = playwright.chromium.launch(executable_path=path, args=["--disable-background-networking"])
        except Error as error:
            if os.environ.get("REQUIRE_BROWSER"):
                raise
            pytest.skip(f"Chromium is not installed: {error.message.splitlines()[0]}")
        yield chromium
        chromium.close()
