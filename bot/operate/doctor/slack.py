"""Checks of the Slack side: tokens, scopes, the channel, and the people named."""

from collections.abc import Iterator, Sequence

from bot.access.people import is_usergroup
from bot.access.slack_names import SlackName, bound
from bot.language import wording
from bot.operate.doctor.finding import Finding, Status
from bot.settings import Settings, reveal
from bot.slack.api import NO_SUCH_USER, Slack, SlackError, SlackRefused, header
from bot.slack.delivery import CHANNEL_FAULTS
from bot.slack.directory import usergroups
from bot.slack.lookup import Lookup, look_up
from bot.slack.manifest import SCOPES
from bot.workflow.name_bindings import bindings
from bot.workflow.office import Office
from bot.workflow.roster import WORKSPACE

_REINSTALL = "Paste manifest.yml into the app, and reinstall it."


def check_slack(settings: Settings, slack: Slack, office: Office | None) -> Iterator[Finding]:
    """`office` is what the bot has stored, if it has run before."""
    try:
        identity = slack.call("auth.test")
    except SlackError as error:
        yield _slack_failure("Slack bot token", error, "Copy SLACK_BOT_TOKEN from the app's OAuth & Permissions page.")
        return
    yield Finding(Status.OK, "Slack bot token", f"works in {identity.get('team') or identity['team_id']}.")
    served = office.store.facts.get(WORKSPACE) if office else None
    if served and served.split()[0] != identity["team_id"]:
        fix = "Use that workspace's token, or point ACCESS_DB at a new file."
        yield Finding(Status.FAILED, "Slack workspace", f"{settings.access_db} serves another one.", fix)
    yield _check_scopes(header(identity, "x-oauth-scopes"))
    yield _check_mode(settings)
    written = (settings.access_channel, settings.access_admins, settings.policy())
    found = look_up(slack, written, bindings(office.store) if office else {})
    yield from _check_names(slack, found)
    if found.problems:
        return
    channel, admins, policy = bound(written, found.ids)
    for one in dict.fromkeys([channel, *filter(None, (rule.channel for rule in policy.rules))]):
        yield _check_channel(slack, one)
    yield from _check_people(slack, "Admins", admins, "ACCESS_ADMINS")
    if named := sorted(policy.slack_ids):
        yield from _check_people(slack, "People in the policy", named, "the policy")


def _check_names(slack: Slack, found: Lookup) -> Iterator[Finding]:
    for problem in found.problems:
        yield Finding(Status.FAILED, "Names", problem)
    today = look_up(slack, tuple(map(SlackName, found.ids)), {}).ids
    for name in (name for name, slack_id in today.items() if slack_id != found.ids[name]):
        text = f"{name} stays bound to {found.ids[name]}, though in Slack it is now {today[name]}."
        yield Finding(Status.WARNING, "Names", text, f"If it should follow: access-bot policy rebind '{name}'")
    if found.ids and not found.problems:
        yield Finding(Status.OK, "Names", f"{wording.counted(len(found.ids), 'name')} found.")


def _check_scopes(listed: str) -> Finding:
    granted = {scope.strip() for scope in listed.split(",")}
    if missing := [scope for scope in SCOPES if scope not in granted]:
        return Finding(Status.FAILED, "Slack scopes", f"missing {', '.join(missing)}.", _REINSTALL)
    return Finding(Status.OK, "Slack scopes", "all granted.")


def _check_mode(settings: Settings) -> Finding:
    if not settings.slack_app_token:
        return Finding(
            Status.OK, "Slack connection", "HTTP mode. Only a request from Slack can test the signing secret."
        )
    try:
        app = Slack(settings.slack_api_url, reveal(settings.slack_app_token), timeout=10, network=settings.network)
        app.call("apps.connections.open")
    except SlackError as error:
        return _slack_failure(
            "Slack app token", error, "Make an app-level token with connections:write, and set SLACK_APP_TOKEN."
        )
    return Finding(Status.OK, "Slack app token", "works, so the bot uses Socket Mode.")


def _check_channel(slack: Slack, channel_id: str) -> Finding:
    try:
        channel = slack.call("conversations.info", channel=channel_id)["channel"]
    except SlackError as error:
        return _slack_failure("Channel", error, CHANNEL_FAULTS["channel_not_found"])
    name = f"#{channel.get('name', channel_id)}"
    if channel.get("is_archived") or not channel.get("is_member"):
        fault = CHANNEL_FAULTS["is_archived" if channel.get("is_archived") else "not_in_channel"]
        return Finding(Status.FAILED, "Channel", f"{name} cannot be used.", fault)
    if channel.get("is_ext_shared"):
        return Finding(
            Status.WARNING,
            "Channel",
            f"{name} is shared with outsiders, who can read the cards.",
            "Use a channel of your own.",
        )
    return Finding(Status.OK, "Channel", f"the bot is in {name}.")


def _check_people(slack: Slack, subject: str, slack_ids: Sequence[str], source: str) -> Iterator[Finding]:
    try:
        found = _people_behind(slack, slack_ids)
    except SlackError as error:
        yield _slack_failure(subject, error, f"Check the ids in {source}.")
        return
    people = {person for members in found.values() for person in members}
    if wrong := [slack_id for slack_id in slack_ids if not found.get(slack_id)]:
        text = f"{', '.join(wrong)}: not an active full member, or a user group with members."
        yield Finding(Status.FAILED, subject, text, f"Correct {source}. A member's id is in their profile, under ⋮.")
    elif len(people) == 1 and source == "ACCESS_ADMINS":
        fix = "Add another, or a rule with the admin as requester and approvals = 0."
        yield Finding(Status.WARNING, subject, "there is only one, and nobody decides their own request.", fix)
    else:
        yield Finding(Status.OK, subject, f"{wording.counted(len(people), 'person', 'people')} found.")


def _people_behind(slack: Slack, slack_ids: Sequence[str]) -> dict[str, list[str]]:
    groups = usergroups(slack)[0] if any(is_usergroup(one) for one in slack_ids) else {}
    people = {one: [one] for one in slack_ids if not is_usergroup(one) and _is_member(slack, one)}
    return people | {one: groups[one] for one in slack_ids if one in groups}


def _is_member(slack: Slack, person_id: str) -> bool:
    try:
        user = slack.call("users.info", user=person_id)["user"]
    except SlackRefused as refused:
        if refused.code in NO_SUCH_USER:
            return False
        raise
    return not any(
        user.get(flag) for flag in ("deleted", "is_bot", "is_restricted", "is_ultra_restricted", "is_stranger")
    )


def _slack_failure(subject: str, error: SlackError, fix: str) -> Finding:
    if isinstance(error, SlackRefused):
        if error.code == "missing_scope" and subject != "Slack app token":
            fix = _REINSTALL
        return Finding(Status.FAILED, subject, f"Slack answered {error.code}.", fix)
    return Finding(
        Status.FAILED, subject, f"Slack is not answering ({error}).", "Check the network, any proxy, and SLACK_API_URL."
    )
