"""Finding what the names in the settings and the policy stand for."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field

from bot.access.slack_names import SlackName, names_in
from bot.language import slack_names, wording
from bot.slack.api import NO_USERGROUPS, Slack, SlackError, SlackRefused

_Listing = Callable[[Slack], Iterator[tuple[str, str]]]


@dataclass(frozen=True)
class Lookup:
    """`ids` has the names that match one thing, and `problems` a sentence for each of the others."""

    ids: dict[str, str] = field(default_factory=dict)
    problems: list[str] = field(default_factory=list)


def look_up(slack: Slack, value: object, known: Mapping[str, str]) -> Lookup:
    """For the names in a value. Slack is not asked about one that is `known`, whatever has that name by now."""
    names = list(dict.fromkeys(names_in(value)))
    lookup = Lookup({name: known[name] for name in names if name in known})
    unknown: dict[_Listing, list[SlackName]] = defaultdict(list)
    for name in (one for one in names if one not in known):
        unknown[{"#": _channels, "@": _usergroups}.get(name[0], _people)].append(name)
    for listing, wanted in unknown.items():
        try:
            _match(wanted, listing(slack), lookup)
        except SlackError as error:
            lookup.problems.append(
                f"Slack did not say what is meant by {wording.listed(wanted, most=5)} ({error}). "
                "Try again, or write an id or a link instead."
            )
    return lookup


def _match(wanted: list[SlackName], listed: Iterator[tuple[str, str]], lookup: Lookup) -> None:
    found: dict[str, set[str]] = defaultdict(set)
    for name, slack_id in listed:
        found[slack_names.as_slack_keeps(name)].add(slack_id)
    for name in wanted:
        match sorted(found[name]):
            case [only]:
                lookup.ids[name] = only
            case []:
                lookup.problems.append(slack_names.not_found(name))
            case several:
                lookup.problems.append(slack_names.ambiguous(name, several))


def _channels(slack: Slack) -> Iterator[tuple[str, str]]:
    types = "public_channel,private_channel"
    for channel in slack.pages("conversations.list", "channels", types=types, exclude_archived="true", limit=999):
        yield f"#{channel['name']}", channel["id"]


def _usergroups(slack: Slack) -> Iterator[tuple[str, str]]:
    try:
        yield from ((f"@{group['handle']}", group["id"]) for group in slack.call("usergroups.list")["usergroups"])
    except SlackRefused as refused:
        if refused.code not in NO_USERGROUPS:
            raise


def _people(slack: Slack) -> Iterator[tuple[str, str]]:
    """Never by display name, which anyone can set to anything."""
    for user in slack.pages("users.list", "members", limit=500):
        if not any(map(user.get, ("deleted", "is_bot", "is_stranger"))):
            yield ((user.get("profile") or {}).get("email") or "").strip(), user["id"]
