"""Reads Slack's text formats: what a reader sees, and which mentions and links are live."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from bot.sandbox.slack.directory import Directory, Json

EMAIL = r"(?<![\w.+-])[\w.+-]+@[\w-]+(?:\.[\w-]+)+"
WEB_ADDRESS = r"https?://[^\s<>]+"

_BRACKETED = re.compile(r"<([^<>\n]+)>")
_AUTO_LINK = re.compile(rf"{WEB_ADDRESS}|{EMAIL}|\bwww\.\S+|\b(?:[\w-]+\.)+(?:com|org|net|io|dev|app|eu|pl)\b")
_BARE_NAME = re.compile(r"(?<!\w)[@#][\w-]+")
_LITERAL = re.compile(r"```(?P<block>.+?)```|`(?P<code>[^`\n]+)`|<[^<>\n]+>", re.DOTALL)
_EMPHASIS = re.compile(r"(?<![^\W_])([*_~])(?=\S)(.+?)(?<=\S)\1(?![^\W_])")
_QUOTE = re.compile(r"^(?:>|&gt;) ?", re.MULTILINE)
_INVISIBLE = re.compile("[\u200b\u2060]")
_PLACEHOLDER = "\ufffc"


@dataclass(frozen=True)
class Reading:
    text: str
    live: tuple[str, ...] = ()


def escape(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def read(text: Json, directory: Directory) -> Reading:
    """Reads a text object, or one line of a rich text block."""
    if text["type"] == "plain_text":
        return Reading(_decode(text["text"]))
    if text["type"] == "mrkdwn":
        automatic = not text.get("verbatim")
        return read_mrkdwn(text["text"], directory, link_urls=automatic, link_names=automatic)
    spans = [_read_span(span, directory) for span in text["elements"]]
    return Reading("".join(span.text for span in spans), tuple(mark for span in spans for mark in span.live))


def read_mrkdwn(source: str, directory: Directory, *, link_urls: bool, link_names: bool) -> Reading:
    visible = _BRACKETED.sub(lambda match: _label(match[1], directory), _without_formatting(source))
    return Reading(_decode(visible), tuple(_live(source, directory, link_urls, link_names)))


def _live(source: str, directory: Directory, link_urls: bool, link_names: bool) -> Iterator[str]:
    yield from (match[0] for match in _BRACKETED.finditer(source) if not match[1].startswith("!date^"))
    bare = _BRACKETED.sub(" ", source)
    if link_urls:
        yield from _AUTO_LINK.findall(bare)
    if link_names:
        yield from filter(directory.can_mention, _BARE_NAME.findall(bare))


def _without_formatting(source: str) -> str:
    """Code and bracketed markup are set aside meanwhile, since Slack formats nothing inside them."""
    literals: list[str] = []

    def set_aside(match: re.Match[str]) -> str:
        literals.append(match["block"] or match["code"] or match[0])
        return _PLACEHOLDER

    text = _QUOTE.sub("", _LITERAL.sub(set_aside, source.replace(_PLACEHOLDER, "")))
    while _EMPHASIS.search(text):
        text = _EMPHASIS.sub(r"\2", text)
    return re.sub(_PLACEHOLDER, lambda _: literals.pop(0), text)


def _label(markup: str, directory: Directory) -> str:
    target, _, label = markup.partition("|")
    if target.startswith(("@", "#")):
        return target[0] + escape(directory.name_of(target[1:]))
    if target.startswith("!subteam^"):
        return "@" + escape(directory.name_of(target.removeprefix("!subteam^")))
    if target in ("!here", "!channel", "!everyone"):
        return "@" + target[1:]
    return label or target


def _read_span(span: Json, directory: Directory) -> Reading:
    match span["type"]:
        case "text":
            return Reading(span["text"])
        case "emoji":
            return Reading(f":{span['name']}:")
        case "link":
            return Reading(span.get("text") or span["url"], (f"<{span['url']}>",))
        case "broadcast":
            markup = f"!{span['range']}"
        case kind:
            markup = {"user": "@", "channel": "#", "usergroup": "!subteam^"}[kind] + span[f"{kind}_id"]
    return Reading(_decode(_label(markup, directory)), (f"<{markup}>",))


def _decode(text: str) -> str:
    return _INVISIBLE.sub("", text.replace("&lt;", "<").replace("&gt;", ">").replace("&amp;", "&"))
