"""Telling the admins that Tedee does not accept the bot's key."""

from bot.access.messages import Notice
from bot.tedee.errors import TedeeError
from bot.workflow.office import Office
from bot.workflow.outbox import alert

KEY_ALERT = "tedee key"


def alert_key(office: Office, error: TedeeError) -> None:
    lines = (str(error), "Until then, no access can be given or removed. access-bot doctor shows what is wrong.")
    alert(office, KEY_ALERT, Notice("The bot cannot use Tedee", lines), error.cause.kind)
