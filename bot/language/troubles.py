"""What the admins are told when the bot itself is in trouble."""

from collections.abc import Mapping, Sequence

from bot.access.doors import Door
from bot.access.messages import Notice
from bot.access.people import Holder
from bot.language import wording

_WORK = {
    "reconcile": "giving and removing access",
    "keypads": "giving and removing PINs",
    "sync": "reading from Tedee",
    "answers": "reading the doors that people ask about",
    "delivery": "sending messages",
    "invitations": "sending PINs and links",
    "directory": "following Slack's people",
    "timers": "keeping its reminders and deadlines",
}

# It can only arrive once the token works again, and then says why all was quiet.
DEAD_TOKEN = Notice(
    "Slack stopped accepting the bot's token",
    (
        "While that lasts, the bot sends nothing and hears of nobody who leaves. Approved access starts and ends on "
        "time.",
        "The cure is to reinstall the app, set SLACK_BOT_TOKEN, restart the bot and invite it to its channels again.",
    ),
)
LOST_SOCKET = Notice(
    "The bot has lost its connection to Slack",
    (
        "Commands and buttons do not reach it. Approved access starts and ends on time.",
        "It keeps trying. access-bot doctor checks the network and SLACK_APP_TOKEN.",
    ),
)
SILENT_TEDEE = Notice(
    "Tedee has not answered for a long time",
    (
        "The doors keep the access that they have, and no access can be given or removed.",
        "The bot keeps trying. access-bot doctor checks the network.",
    ),
)


def unread(doors: Sequence[Door]) -> Notice:
    lines = (
        f"For an hour, Tedee has not shown it {wording.listed((door.label for door in doors), most=10)}.",
        "What the bot says of them may be out of date, and changes made in Tedee go unnoticed.",
        "It keeps trying. access-bot doctor checks the key and the account's rights.",
    )
    return Notice("The bot cannot read some doors or groups", lines)


def refused_list(what: str, code: str) -> Notice:
    lines = (
        f"Slack answers “{code}”. The bot goes by its last list, so it may miss that someone has left.",
        "It keeps trying. access-bot doctor checks the app's scopes.",
    )
    return Notice(f"Slack does not let the bot list its {what}", lines)


def work_of(lane: str) -> str:
    return _WORK.get(lane, f"doing its {lane} work")


def stuck_lane(lane: str) -> Notice:
    advice = "A job does not finish, or the database cannot be written. Check the disk, and restart the bot."
    return Notice(f"The bot is stuck in {work_of(lane)}", (advice,))


def failing_jobs(kind: str, lane: str) -> Notice:
    lines = (
        f"It is one of the {kind} jobs. The other jobs go on, and this one is tried again every few minutes.",
        "The bot's log has the error. Pass it on to whoever looks after the bot.",
    )
    return Notice(f"A job keeps failing as the bot is {work_of(lane)}", lines)


def set_aside(counts: Mapping[str, int]) -> Notice:
    kinds = wording.listed((f"{kind} ({count})" for kind, count in counts.items()), most=5)
    lines = (
        f"This version of the bot cannot read these jobs: {kinds}. All other work goes on.",
        "They are kept. If a newer version of the bot stored them, install it again and they will run.",
    )
    return Notice("Some stored work was set aside", lines)


def written_off(door: Door, successor: Door | None) -> str:
    ask = "ask again for the new lock" if successor else "ask again if it comes back"
    return f"Resolved: the bot has ended its grants on the old {door.name}, and their holders can {ask}."


def not_removed(door: Door, holder: Holder) -> Notice:
    line = (
        "That lock is no longer in the bot's Tedee account. If it is still on a door, their access may still work, "
        "and its owner must remove it in the Tedee app."
    )
    return Notice(f"Not confirmed: the change for {wording.full_name(holder)} at {door.name}", (line,))
