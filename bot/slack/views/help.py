"""/access help: a few examples for the reader's role, and each command's syntax behind its own name."""

from bot.access.doors import Door
from bot.access.people import Status
from bot.language.grammar.commands import SUBCOMMANDS, usage_of
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Button, Drawing, buttons, heading, markup, note, paragraphs
from bot.workflow.models import Setting

_FOR_OVERSEERS = ("who", "pending", "expiring", "review", "away")
_FOR_ADMINS = ("offboard", "address")
_FOR_MEMBERS = ("request", "pin", "link", "join", "extend", "change")
_WORDS = {
    "WHO": "*WHO* is me, @person, an email address, or group NAME.",
    "WHEN": "*WHEN* is like: for 2h, today, friday 9am-5pm, until 15 Jan, or permanently. Times are the door's own.",
    "for NAME": "*NAME* is your visitor's, in plain words. Only you are sent the PIN or the link, to pass on.",
    "GROUP": "*GROUP* is the name of a Tedee group, which /access groups shows.",
    "LEVEL": "*LEVEL* is guest, the default, or admin.",
    "ID": "*ID* is a request's number, which /access list shows.",
}


def examples(setting: Setting, askable: Door | None) -> Drawing:
    actor, policy, doors = setting.actor, setting.policy, setting.catalog.present
    member = actor.person.status is Status.MEMBER
    door, overseen = askable.label if askable else "DOOR", policy.overseen(actor, doors)
    lines = [f"why can't I open {door}", "list"]
    if member:
        lines = [f"{door} tomorrow 2-4pm to test the prototype", *lines, "extend by 2 hours"]
    blocks = [heading("Say what you need, after /access or in a message to me"), *_commands(lines)]
    if overseen:
        theirs = overseen[0].label
        lines = ["pending", f"who has {theirs}", f"remove @someone from {theirs}", f"review {theirs}"]
        admin = [f"change @someone {theirs}", "remove @someone from all doors"] if policy.is_admin(actor) else []
        blocks += [heading("As an admin" if admin else "As an approver"), *_commands([*lines, *admin])]
    blocks += buttons(Button("Request access", Action.NEW_REQUEST, style="primary")) if member else []
    useless = {"help", *(() if member else _FOR_MEMBERS), *(() if overseen else _FOR_OVERSEERS)}
    useless.update(() if policy.is_admin(actor) else _FOR_ADMINS)
    first, *others = (name for name in SUBCOMMANDS if name not in useless)
    topics = f"For the exact syntax: /access help {first}, or {', '.join(others)}."
    return Drawing("How to use /access", [*blocks, *note(topics)])


def syntax(name: str) -> Drawing:
    usage = usage_of(name)
    lines = [f"`{usage}`", SUBCOMMANDS[name].does, *(text for word, text in _WORDS.items() if word in usage)]
    return Drawing(f"How to use /access {name}", [{"type": "section", "text": markup("\n".join(lines))}])


def _commands(lines: list[str]) -> list[dict[str, object]]:
    return paragraphs(*(f"• /access {line}" for line in lines))
