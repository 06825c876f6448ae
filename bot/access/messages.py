"""The messages that the bot has posted or owes."""

from dataclasses import dataclass
from datetime import datetime
from enum import StrEnum
from typing import NamedTuple

# Targets, beside a person's Slack id.
CHANNEL = "channel"
ADMINS = "admins"


class Topic(StrEnum):
    """A notice and an invitation are sent once. The others are drawn again whenever their subject changes."""

    NOTICE = "notice"
    INVITATION = "invitation"
    REQUEST = "request"
    DIGEST = "digest"
    LEAVER = "leaver"
    REVIEW = "review"
    UNUSED = "unused"
    TEAM = "team"
    HOME = "home"
    # A notice about one of a batch's people, kept back to be sent together with the others.
    GATHERED = "gathered"


class Offer(StrEnum):
    """A button under a notice. Each value is a Slack action id, so it must never change."""

    ASK_AGAIN = "ask_again"
    EXTEND = "extend"
    RESTORE = "restore"
    RETRY = "retry"
    REVOKE = "revoke"
    EXTEND_ALL = "extend_all"
    RETRY_ALL = "retry_all"
    REVOKE_ALL = "revoke_all"
    SHOW_EVERYONE = "show_everyone"
    SHOW_PIN = "show_pin"
    SHOW_LINK = "show_link"

    @property
    def label(self) -> str:
        return self.replace("_", " ").capitalize().replace(" pin", " PIN")


class Mention(NamedTuple):
    """A person in a sentence, for a surface that can link to their profile."""

    id: str
    name: str


Phrase = list[str | Mention]


class WayIn(NamedTuple):
    """A group that still lets someone in, and the key of their slot on its stand-in."""

    name: str
    slot: str


@dataclass(frozen=True)
class Notice:
    """Plain text, with buttons for the request that it is about."""

    headline: str
    lines: tuple[str | Phrase, ...] = ()
    request_id: int | None = None
    offers: tuple[Offer, ...] = ()
    footer: str = ""
    ways_in: tuple[WayIn, ...] = ()


@dataclass(frozen=True)
class Message:
    """`token` marks the post in Slack, so that it can be found if the reply to `tried_at` was lost."""

    id: int
    topic: Topic
    subject: str
    target: str
    token: str
    notice: Notice | None = None
    tried_at: datetime | None = None
    channel: str | None = None
    ts: str | None = None
    drawn: str | None = None
