"""The simulators set up together, and the settings that point a bot at them."""

from collections.abc import Callable
from contextlib import ExitStack
from datetime import UTC, datetime, time, timedelta
from typing import Self

from bot.sandbox import office
from bot.sandbox.clock import SandboxClock
from bot.sandbox.page import DemoPage
from bot.sandbox.slack import SimulatedSlack
from bot.sandbox.tedee import Call, Reading, SimulatedTedee


class Sandbox(ExitStack):
    """The sample office in a simulated Slack and Tedee, on one clock. Closing it stops them."""

    def __init__(self, clock: SandboxClock, reading: Reading | None = None) -> None:
        super().__init__()
        self.clock = clock
        self.slack, self.tedee = SimulatedSlack(clock), SimulatedTedee(clock, reading or Reading())
        self.callback(self.slack.stop)
        self.callback(self.tedee.stop)
        office.furnish_people(self.slack)
        office.furnish_doors(self.tedee)

    @classmethod
    def for_demo(cls) -> Self:
        """It starts on the coming Monday morning, when the office is open."""
        today = datetime.now(UTC).date()
        monday = today + timedelta(days=-today.weekday() % 7)
        return cls(SandboxClock(datetime.combine(monday, time(9), UTC), ticking=True))

    def settings(self) -> dict[str, str]:
        """For Socket Mode. HTTP mode needs the signing secret instead, and `slack.request_url`."""
        return tedee_settings(self.tedee) | {
            "SLACK_API_URL": self.slack.url,
            "SLACK_BOT_TOKEN": self.slack.bot_token,
            "SLACK_APP_TOKEN": self.slack.app_token,
            "ACCESS_CHANNEL": office.CHANNEL,
            "ACCESS_ADMINS": office.ADMINS,
        }

    def open_page(self, port: int, settle: Callable[[], None]) -> str:
        page = DemoPage(self.clock, self.slack, self.tedee, port=port, settle=settle)
        self.callback(page.stop)
        return page.url


def tedee_settings(tedee: SimulatedTedee) -> dict[str, str]:
    return {"TEDEE_API_URL": tedee.url, "TEDEE_PERSONAL_KEY": tedee.personal_key}


def doors_for_anyone() -> SimulatedTedee:
    """The sample doors in real time, for a real workspace. Nobody there could accept an invitation."""
    tedee = SimulatedTedee(SandboxClock(ticking=True))
    office.furnish_doors(tedee)

    def open_account(phase: str, call: Call) -> None:
        email = call.body.get("userEmail") if isinstance(call.body, dict) else None
        if phase == "before" and email:
            tedee.add_account(email, email.partition("@")[0].title())
        for invited, name in tuple(tedee.invited.items()):
            tedee.accept_invitation(invited, name)

    tedee.on_call.append(open_account)
    return tedee
