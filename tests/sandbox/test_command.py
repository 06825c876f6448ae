"""`access-bot sandbox` prints all that a bot of one's own needs."""

import re
import subprocess
import sys
from itertools import takewhile
from pathlib import Path

from click.testing import CliRunner

from bot.cli import main


def test_the_printed_settings_pass_the_doctor(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    command = [Path(sys.executable).with_name("access-bot"), "sandbox"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as sandbox:
        try:
            printed = takewhile(lambda line: "Ctrl-C" not in line, sandbox.stdout)
            Path(".env").write_text("".join(line for line in printed if re.match(r"\w+=", line)), "utf-8")
            result = CliRunner().invoke(main, ["doctor"], catch_exceptions=False)
        finally:
            sandbox.terminate()

    assert result.exit_code == 0, result.output
    assert "6 doors" in result.output
