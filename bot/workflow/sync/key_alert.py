"""Telling the admins that Tedee does not accept the bot's key."""

from bot.access.messages import Notice
from bot.tedee.errors import TedeeError
from bot.workflow.alarms import Alarm
from bot.workflow.office import Office

KEY_ALARM = Alarm("tedee key", "Resolved: Tedee accepts the bot's key again, and what was waiting goes ahead.")


def alert_key(office: Office, error: TedeeError) -> None:
    lines = (str(error), "Until then, no access can be given or removed. access-bot doctor shows what is wrong.")
    KEY_ALARM.sound(office, Notice("The bot cannot use Tedee", lines), [error.cause.kind])
