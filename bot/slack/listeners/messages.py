"""Messages to the bot, which are read as commands."""

import re

from bot.access.names import fold
from bot.access.people import Status
from bot.language.grammar.fillers import THANKS
from bot.slack.listeners.commands import answer_command
from bot.slack.listeners.turn import Turn
from bot.slack.manifest import COMMAND
from bot.slack.views.blocks import Drawing, escape, say

# Slack sends `code` and *bold* with their marks, and a line copied from help has its bullet.
_FORMATTED = re.compile(r"(?<!\w)([`*])([^`*\n]+)\1(?!\w)")
_LEAD = re.compile(rf"^[\s•]*(?:{COMMAND}\b)?")
# Unlike a command's, a message's mentions come with no name.
_MENTION = re.compile(r"<@([UW][A-Z0-9]+)>")
_SMALL_TALK = {
    f"(?:(?:ok|okay|great|cool|perfect),? )?(?:{THANKS}|thank you|thx|cheers)": "You are welcome.",
    "(?:yes|yep|yeah|sure|ok|okay|send|send it|confirm|go ahead)(?:,? please)?": (
        "To send what I have shown you, press its button. For anything else, say which door you need, when and why."
    ),
}


def answer_message(turn: Turn) -> None:
    """The bot's own posts, other bots' and edits of anyone's come as events too."""
    event, event_id = turn.body["event"], turn.body["event_id"]
    typed = event.get("channel_type") == "im" and "user" in event and not (event.get("bot_id") or event.get("subtype"))
    if not typed or turn.desk.is_done(event_id) or turn.person.status is Status.BOT:
        return
    text = _as_command(turn, event.get("text") or "") or "help"
    if drawing := _small_talk(text) or answer_command(turn, text):
        turn.reply(drawing)
    turn.desk.mark_done(event_id)


def _as_command(turn: Turn, text: str) -> str:
    own_ids = {one.get("user_id") for one in turn.body.get("authorizations", ())}

    def named(mention: re.Match[str]) -> str:
        if mention[1] in own_ids:
            return ""
        person = turn.directory.roster.find(mention[1])
        return f"<@{mention[1]}|{escape(person.name) if person else 'someone'}>"

    return _LEAD.sub("", _MENTION.sub(named, _FORMATTED.sub(r"\2", text))).strip()


def _small_talk(text: str) -> Drawing | None:
    words = fold(text).rstrip(".!")
    return next((say(answer) for rule, answer in _SMALL_TALK.items() if re.fullmatch(rule, words)), None)
