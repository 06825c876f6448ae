import os
import subprocess
import sys
from pathlib import Path

HEALTHCHECK = Path(__file__).parents[2] / "deploy" / "healthcheck.py"


def test_the_containers_health_check_follows_healthz_and_asks_no_proxy(office):
    def check():
        settings = os.environ | {"PORT": f'"{port}"', "http_proxy": office.tedee.url}
        return subprocess.run([sys.executable, HEALTHCHECK], env=settings, capture_output=True, text=True)

    port = office.start(settle=False).bot.url.rpartition(":")[2]
    starting = check()
    assert (starting.returncode, "first sync" in starting.stdout) == (1, True)
    office.settle()
    assert check().returncode == 0
