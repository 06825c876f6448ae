"""The `access-bot` command."""

import io
import sys
from collections import UserDict
from importlib import import_module
from pathlib import Path
from typing import Any

import click

from bot.access.refusals import Refused
from bot.language.phrases import Unclear
from bot.language.refusals import said
from bot.settings import SettingsError, SettingsMissing
from bot.store.database import StoreError

_MODULES = {
    "serve": "bot.launch",
    "demo": "bot.launch",
    "sandbox": "bot.sandbox.command",
    "doctor": "bot.operate.doctor.command",
    "selftest": "bot.operate.selftest.command",
    "manifest": "bot.operate.manifest",
    "policy": "bot.operate.policy",
    "why": "bot.operate.why",
    "who": "bot.operate.who",
    "report": "bot.operate.report",
    "audit": "bot.operate.audit",
    "backup": "bot.operate.backup",
}


class _Commands(UserDict[str, Any]):
    """Each is imported when it is asked for, so that an export does not load the server, nor the server the doctor."""

    def __getitem__(self, name: str) -> Any:
        return getattr(import_module(self.data[name]), name)


class _Group(click.Group):
    """Mistakes that a person can put right end in their message, not in a traceback."""

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except Refused as refused:
            raise click.ClickException(said(refused)) from None
        except SettingsMissing as error:
            raise click.ClickException(f"{error}\n{_where_settings_go()}") from None
        except (SettingsError, StoreError, Unclear) as error:
            raise click.ClickException(str(error)) from None
        except OSError as error:
            if error.filename is None:
                raise
            raise click.ClickException(f"{Path(error.filename).absolute()} cannot be used: {error.strerror}.") from None


def _where_settings_go() -> str:
    if Path(".env").is_file():
        return f"Fill them in, in {Path('.env').absolute()}, on lines that do not start with #."
    if misnamed := next((name for name in (".env.txt", "env.txt", "env") if Path(name).is_file()), None):
        return f"Rename {misnamed} to .env, with a dot in front and nothing after it."
    return f"There is no file .env in {Path.cwd()}. Go to the folder that has it, or copy .env.example to .env."


@click.group(cls=_Group, commands=_Commands(_MODULES))
@click.version_option(package_name="tedee-access-bot")
def main() -> None:
    """Ask for, approve and explain access to Tedee smart locks from Slack.

    Settings come from the environment and from .env in the current folder.
    """
    if isinstance(sys.stdout, io.TextIOWrapper):
        # The CSV writer ends its own lines, which Windows would end again.
        sys.stdout.reconfigure(encoding="utf-8", newline="\n")
