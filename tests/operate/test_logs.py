import json
import subprocess
import sys

SCRIPT = """
import logging, threading, warnings
from bot import logs

logs.configure(["tedee.key+1"])
log = logging.getLogger("bot.test")
log.info("one\\ntwo %s", "tedee.key+1", extra={"request_id": 41})
log.debug("left out")
logging.getLogger("slack_bolt").info("a whole request body")
logging.getLogger("slack_sdk").warning("xoxb-1234-567890 wss://example.com/link?ticket=1")
warnings.warn("tedee.key+1")
threading.Thread(target=int, args=["tedee.key+1"], name="sync").start()
"""


def test_every_line_is_json_with_no_secret_even_from_a_dying_thread():
    log = subprocess.run([sys.executable, "-c", SCRIPT], capture_output=True, text=True, check=True).stderr
    own, library, warning, death = map(json.loads, log.splitlines())
    assert (own["level"], own["message"], own["request_id"]) == ("info", "one\ntwo [secret]", 41)
    assert library["message"] == "[secret] [secret]"
    assert "[secret]" in warning["message"]
    assert death["message"] == "The sync thread has died"
    assert death["traceback"].endswith("'[secret]'")


def test_a_sync_that_finds_nothing_new_logs_nothing(world, caplog):
    with caplog.at_level("INFO", "bot"):
        caplog.clear()
        world.sync()
    assert caplog.messages == []
