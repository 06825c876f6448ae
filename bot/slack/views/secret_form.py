"""The parts of the request form that choose a PIN or a link."""

from collections.abc import Sequence

from bot.access.doors import Door
from bot.access.people import Means
from bot.access.requests import Recipient
from bot.access.secret import LONGEST_NAME
from bot.language.secret import RISKS
from bot.slack.views.blocks import Block
from bot.slack.views.inputs import Values, checkboxes, field, select
from bot.workflow.models import Setting

_LABELS = {Means.APP: "The Tedee app", Means.PIN: "A PIN on the keypad", Means.LINK: "A link, with no app"}
_NAME_HINTS = {
    Means.PIN: "Leave it empty for a PIN of your own. Only you are sent the PIN.",
    Means.LINK: "Only you are sent the link, to pass on to them.",
}


def chosen(values: Values) -> Means:
    return Means(values.get("way", Means.APP))


def with_a_way(setting: Setting, doors: Sequence[Door], values: Values) -> Values:
    """The first that is allowed, until they have chosen one or named someone who uses the app."""
    if "way" in values or values.get("who", Recipient.SELF) != Recipient.SELF:
        return values
    return {**values, "way": next((one for one in Means if _is_allowed(setting, doors, one)), Means.APP)}


def way_field(setting: Setting, doors: Sequence[Door], values: Values) -> list[Block]:
    """One that was typed stays on the list even if it is not allowed, so that Send can say why."""
    means = chosen(values)
    offered = {one for one in Means if one is means or _is_allowed(setting, doors, one)}
    if offered == {Means.APP}:
        return []
    labels: dict[str, str] = {one: label for one, label in _LABELS.items() if one in offered}
    return [select("way", "Way in", labels, means, redraws=True, hint=RISKS.get(means, ""))]


def name_field(values: Values) -> Block:
    means = chosen(values)
    return field(
        "name",
        "Visitor's name",
        "plain_text_input",
        optional=means is Means.PIN,
        hint=_NAME_HINTS[means],
        max_length=LONGEST_NAME,
        initial_value=values.get("name", "")[:LONGEST_NAME],
    )


def emergency_field(setting: Setting, means: Means, values: Values) -> list[Block]:
    ticked = [one for one in values.get("options", ()) if one == "emergency"]
    if not (ticked or any(rule.emergency and means in rule.ways for rule in setting.policy.rulebook.policy.rules)):
        return []
    return [checkboxes("options", "Options", {"emergency": "Emergency"}, ticked)]


def _is_allowed(setting: Setting, doors: Sequence[Door], means: Means) -> bool:
    """At each of the chosen doors. Before any is chosen, the app is all that is offered."""

    def allows(door: Door) -> bool:
        rules = (rule for rule in setting.policy.rulebook.rules_for(door) if means in rule.ways)
        return not door.obstacle_to(means) and any(rule.is_open_to(setting.actor.identities) for rule in rules)

    if not doors:
        return means is Means.APP
    return all(map(allows, doors)) and (means is not Means.PIN or len(doors) == 1)
