"""The Bolt app: which listener answers what."""

import re
from collections.abc import Callable, Mapping
from contextlib import AbstractContextManager
from typing import Any

from slack_bolt import Ack, App
from slack_bolt.authorization import AuthorizeResult
from slack_bolt.authorization.authorize import Authorize

from bot.slack.corrections import Corrections
from bot.slack.directory import Directory
from bot.slack.listeners.clicks import answer_click, answer_shortcut
from bot.slack.listeners.commands import answer_command
from bot.slack.listeners.messages import answer_message
from bot.slack.listeners.submissions import answer_submission, suggest
from bot.slack.listeners.turn import Turn
from bot.slack.manifest import COMMAND
from bot.slack.views.actions import Action
from bot.workflow.ports import Desk, Screens

Body = Mapping[str, Any]
_ANY = re.compile(".*")


class _OneWorkspace(Authorize):
    """Bolt's default asks Slack who the bot is, so it could not answer anything while Slack's API is down."""

    def __init__(self) -> None:
        pass

    def __call__(self, **_request: Any) -> AuthorizeResult:
        return AuthorizeResult(enterprise_id=None, team_id=None)


def build_app(
    desk: Desk,
    screens: Screens,
    directory: Directory,
    corrections: Corrections,
    signing_secret: str,
    timed: Callable[[str], AbstractContextManager[Any]],
) -> App:
    # Listeners run before the acknowledgement leaves, so nothing is acknowledged that is not on disk.
    # It also spares each request Bolt's thread pool, which it polls every 10 ms.
    app = App(
        name="access-bot",
        authorize=_OneWorkspace(),
        signing_secret=signing_secret,
        process_before_response=True,
        ignoring_self_events_enabled=False,
        attaching_function_token_enabled=False,
    )

    def turn(body: Body) -> Turn:
        return Turn(desk, screens, directory, directory.quick, corrections, body)

    @app.command(COMMAND)
    def command(ack: Ack, body: Body) -> None:
        with timed("command"):
            drawing = answer_command(turn(body), body.get("text") or "")
            ack(drawing.message() if drawing else "")

    @app.action(_ANY)
    def click(ack: Ack, body: Body) -> None:
        with timed("click"):
            answer_click(turn(body))
            ack()

    @app.view(_ANY)
    def submission(ack: Ack, body: Body) -> None:
        with timed("submission"):
            ack(answer_submission(turn(body)) or "")

    @app.options(_ANY)
    def options(ack: Ack, body: Body) -> None:
        with timed("options"):
            ack({"options": suggest(turn(body))})

    @app.shortcut(Action.NEW_REQUEST.value)
    def shortcut(ack: Ack, body: Body) -> None:
        with timed("shortcut"):
            answer_shortcut(turn(body))
            ack()

    @app.event("message")
    def message(body: Body) -> None:
        with timed("message"):
            answer_message(turn(body))

    @app.event("app_home_opened")
    def home_opened(event: Body) -> None:
        if event.get("tab") == "home" and directory.roster.find(directory.person(event["user"]).id):
            desk.show_home(event["user"])

    @app.event("user_change")
    def user_changed(event: Body) -> None:
        directory.absorb(event["user"])

    # Neither event is sure to hold the whole group, so each is only a cue.
    @app.event("subteam_members_changed")
    @app.event("subteam_updated")
    def usergroup_changed() -> None:
        directory.roster.read_usergroups_again()

    return app
