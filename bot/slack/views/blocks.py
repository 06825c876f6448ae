"""The few Block Kit shapes that the bot uses, built so that any text stays text.

Slack has no escape for `*`, `_`, `~` or a backtick. So text is sent as `plain_text`, and goes into
`mrkdwn` only when it holds nothing that could be taken for markup.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from bot.access.messages import Mention
from bot.access.people import is_usergroup
from bot.language.wording import shorten
from bot.slack.views.size import squeezed, within_budget

Block = dict[str, Any]

MESSAGE_BLOCKS, VIEW_BLOCKS = 50, 100
_SECTION = 3000
_MOST_MENTIONS = 50
_CUT = "Some details do not fit in one Slack message."
_MARKUP = re.compile(r"[*`<>]|_.*_|~.*~|:[\w+'-]+:", re.DOTALL)


@dataclass(frozen=True)
class Button:
    label: str
    action: str
    value: object = ""
    style: str | None = None

    def element(self) -> Block:
        value = {"value": str(self.value)} if str(self.value) else {}
        style = {"style": self.style} if self.style else {}
        return {"type": "button", "text": plain(self.label), "action_id": self.action, **value, **style}


@dataclass(frozen=True)
class Drawing:
    """A message: `summary` is what a notification or a screen reader gives for its blocks.

    `calls_on` is markup that follows it, since a mention is only sure to notify anyone from there.
    """

    summary: str
    blocks: list[Block]
    calls_on: str = ""

    def message(self) -> dict[str, Any]:
        blocks = fit(self.blocks, MESSAGE_BLOCKS)
        if within_budget(blocks):
            return self._with(blocks)
        smaller = squeezed(fit(self.blocks, MESSAGE_BLOCKS - 1), note(_CUT))
        return self._with(smaller) if smaller else self.fallback()

    def fallback(self) -> dict[str, Any]:
        """For when Slack will not take the whole. Buttons stay only if they cannot be a row's of a list."""
        rows = [block for block in self.blocks if block["type"] == "actions" or "accessory" in block]
        lead = self.blocks[0]
        blocks = [lead, *(row for row in rows if len(rows) == 1 and row is not lead), *note(_CUT)]
        return self._with(blocks if within_budget(blocks) else [section(self.summary), *blocks[1:]])

    def _with(self, blocks: list[Block]) -> dict[str, Any]:
        text = " · ".join(filter(None, (escape(shorten(self.summary, 500)), self.calls_on)))
        return {"text": text, "blocks": blocks, "parse": "none"}

    def as_modal(self) -> Block:
        return modal("Door access", self.blocks)


def escape(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def plain(text: str) -> Block:
    return {"type": "plain_text", "text": text, "emoji": False}


def markup(text: str) -> Block:
    """For the bot's own words only."""
    return {"type": "mrkdwn", "text": text, "verbatim": True}


def labelled(label: str, text: str = "") -> Block:
    """A label, bold where that is safe, and some text after it."""
    whole = shorten(f"{label}\n{text}" if text else label, 2000)
    if len(escape(whole)) > 1900 or "\n" in label or _MARKUP.search(whole):
        return plain(whole)
    return markup(f"*{escape(label)}*\n{escape(text)}".rstrip())


def prose(*lines: Sequence[str | Mention], bold: int = 0) -> list[Block]:
    """Lines in which people are links to their profiles. Slack finds no markup in these. The first few may be bold."""
    spans: list[Block] = []
    for number, line in enumerate(line for line in lines if any(line)):
        style = {"style": {"bold": True}} if number < bold else {}
        spans += [{"type": "text", "text": "\n"}] if spans else []
        spans += (_span(part) | style for part in line if part)
    return [{"type": "rich_text", "elements": [{"type": "rich_text_section", "elements": spans}]}] if spans else []


def _span(part: str | Mention) -> Block:
    return {"type": "user", "user_id": part.id} if isinstance(part, Mention) else {"type": "text", "text": part}


def mentions(label: str, slack_ids: Sequence[str]) -> str:
    """Markup for some people or user groups. `label` is the bot's own words."""
    links = (f"<!subteam^{one}>" if is_usergroup(one) else f"<@{one}>" for one in slack_ids[:_MOST_MENTIONS])
    return " ".join(filter(None, (label, *links)))


def footnote(text: str, calls_on: str = "") -> list[Block]:
    """Small print, and after it some `mentions`."""
    elements = [plain(shorten(text, _SECTION))] if text else []
    elements += [markup(calls_on)] if calls_on else []
    return [{"type": "context", "elements": elements}] if elements else []


def heading(label: str, text: str = "") -> Block:
    return {"type": "section", "text": labelled(label, text)}


def paragraphs(*lines: str) -> list[Block]:
    """As many sections as the lines need."""
    text = "\n".join(filter(None, lines))
    sections = []
    while text:
        # Zero, when there is no line break to cut after.
        after_line = text.rfind("\n", 1, _SECTION) + 1
        cut = after_line if after_line and len(text) > _SECTION else _SECTION
        sections.append({"type": "section", "text": plain(text[:cut].rstrip("\n") or " ")})
        text = text[cut:]
    return sections


def section(text: str, about: Mention | None = None) -> Block:
    """One section, however long the text. The first of several lines is its label, which may start with a person."""
    label, _, rest = text.partition("\n")
    if label and rest and len(text) < 2000:
        block = heading(label, rest)
        if about and block["text"]["type"] == "mrkdwn" and label.startswith(about.name):
            return block | {"text": markup(f"*<@{about.id}>" + block["text"]["text"][len(escape(about.name)) + 1 :])}
        return block
    return {"type": "section", "text": plain(shorten(text, _SECTION))}


def note(*lines: str) -> list[Block]:
    text = "\n".join(filter(None, lines))
    return [{"type": "context", "elements": [plain(shorten(text, _SECTION))]}] if text else []


def monospace(lines: list[str]) -> list[Block]:
    """For the bot's own words only."""
    text = shorten("\n".join(lines), _SECTION - 10)
    return [{"type": "section", "text": markup(f"```{text}```")}] if lines else []


def buttons(*row: Button) -> list[Block]:
    return [{"type": "actions", "elements": [button.element() for button in row]}] if row else []


def fit(blocks: list[Block], limit: int) -> list[Block]:
    """Keep within Slack's limit, saying so, and without losing the buttons at the end."""
    if len(blocks) <= limit:
        return blocks
    return [*blocks[: limit - 4], *note(_CUT), *blocks[-3:]]


def modal(title: str, blocks: list[Block], *, submit: str = "", callback: str = "", subject: object = "") -> Block:
    view = {"type": "modal", "title": plain(title), "blocks": fit(blocks, VIEW_BLOCKS), "close": plain("Close")}
    if submit:
        view |= {"submit": plain(submit), "callback_id": callback, "private_metadata": str(subject)}
    return view


def say(text: str, *next_steps: Button) -> Drawing:
    return Drawing(text.partition("\n")[0], [*paragraphs(text), *buttons(*next_steps)])
