"""Messages to the bot, which are read as commands."""

import re
from dataclasses import replace

from bot.access.names import fold
from bot.access.people import Status
from bot.language.grammar.commands import LONGEST_COMMAND, parse
from bot.language.grammar.fillers import THANKS
from bot.language.grammar.reasons import read_reason
from bot.language.grammar.request_line import RequestLine
from bot.language.phrases import Unclear
from bot.slack.listeners.commands import answer_command, file_or_preview
from bot.slack.listeners.submissions import request_in
from bot.slack.listeners.turn import Turn
from bot.slack.manifest import COMMAND
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Button, Drawing, escape, say
from bot.slack.views.request_form import chosen_doors

# Slack sends `code` and *bold* with their marks, and a line copied from help has its bullet.
_FORMATTED = re.compile(r"(?<!\w)([`*])([^`*\n]+)\1(?!\w)")
_LEAD = re.compile(rf"^[\s•]*(?:{COMMAND}\b)?")
# Unlike a command's, a message's mentions come with no name.
_MENTION = re.compile(r"<@([UW][A-Z0-9]+)>")
_NEVER_MIND = "no|nope|nothing|stop|never ?mind|nvm|forget (?:it|that)"
_SMALL_TALK = {
    f"(?:(?:ok|okay|great|cool|perfect),? )?(?:{THANKS}|thank you|thx|cheers)": "You are welcome.",
    "(?:yes|yep|yeah|sure|ok|okay|send|send it|confirm|go ahead)(?:,? please)?": (
        "To send what I have shown you, press its button. For anything else, say which door you need, when and why."
    ),
}


def answer_message(turn: Turn) -> None:
    """The bot's own posts, other bots' and edits of anyone's come as events too."""
    event, answered = turn.body["event"], f"answered {turn.body['event_id']}"
    typed = event.get("channel_type") == "im" and "user" in event and not (event.get("bot_id") or event.get("subtype"))
    if not typed or turn.desk.is_done(answered) or turn.person.status is Status.BOT:
        return
    text = _as_command(turn, event.get("text") or "") or "help"
    if drawing := _small_talk(text) or _as_reason(turn, text) or answer_command(turn, text):
        turn.reply(drawing, turn.channel)  # If this raises, Slack sends the event again.
    turn.desk.mark_done(answered)


def _as_command(turn: Turn, text: str) -> str:
    own_ids = {one.get("user_id") for one in turn.body.get("authorizations", ())}

    def named(mention: re.Match[str]) -> str:
        if mention[1] in own_ids:
            return ""
        person = turn.directory.roster.find(mention[1])
        return f"<@{mention[1]}|{escape(person.name) if person else 'someone'}>"

    return _LEAD.sub("", _MENTION.sub(named, _FORMATTED.sub(r"\2", text))).strip()


def _as_reason(turn: Turn, text: str) -> Drawing | None:
    """After “Only the reason is missing”, words that are no command of their own are that reason."""
    draft, catalog = turn.desk.draft(turn.person), turn.screens.catalog()
    form = draft.form if draft else None
    if not (draft and form and form.channel and form.values.get("understood")) or _stands_alone(turn, text):
        return None
    if _says(_NEVER_MIND, text):
        turn.desk.mark_done(draft.token)
        return say("All right. Nothing was sent.")
    try:
        reason = read_reason(text, chosen_doors(catalog, form.values), catalog)
        form = replace(form, values=form.values | {"reason": reason, "understood": ""})
        return file_or_preview(turn, request_in(turn, form.values), form, at_once=False)
    except Exception as error:
        return turn.refusal(error, f"{COMMAND} request", Button("Open the form", Action.EDIT, draft.token, "primary"))


def _stands_alone(turn: Turn, text: str) -> bool:
    try:
        command = parse(text, turn.screens.catalog(), turn.screens.now())
    except Unclear:
        return len(text) > LONGEST_COMMAND
    return not isinstance(command, RequestLine) or bool(command.doors)


def _small_talk(text: str) -> Drawing | None:
    return next((say(answer) for rule, answer in _SMALL_TALK.items() if _says(rule, text)), None)


def _says(rule: str, text: str) -> bool:
    return bool(re.fullmatch(rule, fold(text).rstrip(".!")))
