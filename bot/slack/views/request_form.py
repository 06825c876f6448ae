"""The form for a new request, which is drawn again as doors and a recipient are chosen."""

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.people import Means
from bot.access.refusals import Cannot, Refused
from bot.access.requests import MOST_DOORS, Recipient
from bot.language.causes import obstacle
from bot.language.grammar.subjects import NO_DOORS_YET
from bot.language.rules import summary
from bot.slack.views import crowd_fields, secret_form, terms_fields, times_form
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, heading, modal, note, paragraphs, plain
from bot.slack.views.inputs import Values, field, option, reason_field, select
from bot.workflow.models import Setting

MOST_OPTIONS = 100
RECIPIENTS: dict[str, str] = {
    Recipient.SELF: "Myself",
    Recipient.COLLEAGUE: "A colleague",
    Recipient.VISITOR: "A visitor",
    crowd_fields.SEVERAL: "Several people, or a user group",
    Recipient.GROUP: "A Tedee group",
}
_PEOPLE = {name: label for name, label in RECIPIENTS.items() if name != Recipient.GROUP}


def draw(setting: Setting, token: str, values: Values) -> Block:
    """`token` is that of the preview that it stands in for, if any, so that only one of the two is sent."""
    catalog = setting.catalog
    doors = chosen_doors(catalog, values)
    understood, joins = values.get("understood", ""), "joins" in values
    values = values if understood or joins else secret_form.with_a_way(setting, doors, values)
    rest = [
        _group_field(doors) if joins else _doors_field(catalog, doors),
        *_rules_note(setting, doors),
        *(() if joins else secret_form.way_field(setting, doors, values)),
    ]
    if joins:
        rest += [
            select("who", "For", _PEOPLE, values.get("who", Recipient.SELF), redraws=True),
            *_recipient_field(setting, values),
            *terms_fields.period(setting, doors, times_form.PERIODS, values),
        ]
    elif (means := secret_form.chosen(values)) is Means.APP:
        rest += [
            select("who", "For", RECIPIENTS, values.get("who", Recipient.SELF), redraws=True),
            *_recipient_field(setting, values),
            *terms_fields.draw(setting, doors, times_form.PRESETS, values, emergency=True),
        ]
    else:
        rest += [
            secret_form.name_field(values),
            *terms_fields.with_an_end(setting, doors, times_form.PRESETS, values),
            *secret_form.emergency_field(setting, means, values),
        ]
    reason = reason_field(values.get("reason", ""))
    blocks = [
        *([heading(understood, "Only the reason is missing.")] if understood else []),
        *paragraphs(values.get("problem", ""), "" if catalog.present else NO_DOORS_YET),
        *([reason, *rest] if understood else [*rest, reason]),
    ]
    return modal(
        "Join a group" if joins else "Request access", blocks, submit="Send", callback=Action.NEW_REQUEST, subject=token
    )


def chosen_doors(catalog: Catalog, values: Values) -> list[Door]:
    try:
        return [catalog.doors[int(door_id)] for door_id in values.get("doors") or values.get("joins", ())]
    except KeyError:
        raise Refused(Cannot.NO_SUCH_DOOR) from None


def group_option(catalog: Catalog, group_id: str) -> Block:
    group = catalog.groups[group_id]
    shared = len(catalog.group_names.find(group.name)) > 1
    label = f"{group.name} (organization {group.organization}, {group.id[:6]})" if shared else group.name
    return option(group.id, label)


def _doors_field(catalog: Catalog, doors: list[Door]) -> Block:
    too_many = len(catalog.present) > MOST_OPTIONS
    return field(
        "doors",
        "Doors",
        "multi_external_select",
        redraws=True,
        hint=f"The list shows {MOST_OPTIONS} doors at a time. Type to narrow it." if too_many else "",
        placeholder=plain("Type to search"),
        min_query_length=0,
        max_selected_items=MOST_DOORS,
        initial_options=[option(door.id, door.label) for door in doors],
    )


def _group_field(doors: list[Door]) -> Block:
    return field(
        "joins",
        "Group",
        "multi_external_select",
        redraws=True,
        placeholder=plain("Type to search"),
        min_query_length=0,
        max_selected_items=1,
        initial_options=[option(door.id, door.name) for door in doors],
    )


def _rules_note(setting: Setting, doors: list[Door]) -> list[Block]:
    identities, rulebook, lines = setting.actor.identities, setting.policy.rulebook, []
    for door in doors:
        rules = [rule for rule in rulebook.rules_for(door) if rule.is_open_to(identities)]
        if door.obstacle or rulebook.objection(door):
            lines.append(obstacle(door) or f"{door.label} cannot be requested until an admin corrects the policy.")
        elif door.group and not rulebook.rules_for(door):
            lines.append("This is judged as a request for all that the group opens, and takes at least one approval.")
        elif rules:
            lines += (f"Rule “{rule.name}”: {summary(rule)}." for rule in rules)
        else:
            lines.append(f"No rule lets you ask for {door.label}.")
    return note(*dict.fromkeys(lines))


def _recipient_field(setting: Setting, values: Values) -> list[Block]:
    catalog = setting.catalog
    match values.get("who"):
        case crowd_fields.SEVERAL:
            return crowd_fields.draw(values, setting.actor.id)
        case Recipient.COLLEAGUE:
            return [field("colleague", "Colleague", "users_select", initial_user=values.get("colleague"))]
        case Recipient.VISITOR:
            hint = "You are recorded as their host, and get the notices."
            return [
                field("visitor", "Visitor's email", "plain_text_input", hint=hint, initial_value=values.get("visitor"))
            ]
        case Recipient.GROUP:
            initial = group_option(catalog, values["group"]) if "group" in values else None
            return [
                field(
                    "group",
                    "Group",
                    "external_select",
                    min_query_length=0,
                    placeholder=plain("Type to search"),
                    initial_option=initial,
                )
            ]
    return []
