"""The fields that name many people, and the forms that act on all of a batch."""

from collections.abc import Sequence

from bot.access.batches import MOST_PEOPLE, Roll
from bot.access.people import Principal
from bot.access.ticket import Ticket
from bot.language import batches as words
from bot.language import wording
from bot.language.grammar.crowds import Several, UserGroup
from bot.language.grammar.subjects import Mention
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, heading, modal, note, paragraphs, plain
from bot.slack.views.inputs import Values, field, option, reason_field

# The choice under “For”.
SEVERAL = "several"
# Stands for the typist among the colleagues, since a line is read without knowing who that is.
_ME = "me"
# Slack fills in this many people in one field at most.
_MOST_FILLED_IN = 100
_MOST_TYPED = 3000


def crowd_fields(values: Values, own_id: str) -> list[Block]:
    chosen = [own_id if one == _ME else one for one in (*values.get("colleagues", ()), *values.get("more", ()))]
    chosen = list(dict.fromkeys(chosen))
    pickers = [("colleagues", "Colleagues", chosen[:_MOST_FILLED_IN])]
    if "more" in values:
        rest = chosen[len(values.get("colleagues", ())) :]
        pickers = [("colleagues", "Colleagues", chosen[: -len(rest) or None]), ("more", "More colleagues", rest)]
    usergroups = [usergroup_option(*one.partition(" ")[::2]) for one in values.get("usergroups", ())]
    addresses = [name for name in values if name.startswith("addresses")] or ["addresses"]
    return [
        *(
            field(name, label, "multi_users_select", optional=True, initial_users=ids[:_MOST_FILLED_IN])
            for name, label, ids in pickers
        ),
        field(
            "usergroups",
            "Slack user groups",
            "multi_external_select",
            optional=True,
            min_query_length=0,
            placeholder=plain("Type to search"),
            initial_options=usergroups,
        ),
        *(
            field(
                name,
                "Visitors' emails" if name == "addresses" else "More emails",
                "plain_text_input",
                optional=True,
                multiline=True,
                initial_value=values.get(name, "")[:_MOST_TYPED],
            )
            for name in addresses
        ),
        *note(f"Up to {MOST_PEOPLE} people. Each is judged by themselves, and the approvers get one card."),
    ]


def usergroup_option(usergroup_id: str, handle: str) -> Block:
    return option(f"{usergroup_id} {handle}".strip()[:150], f"@{handle or usergroup_id}")


def prefill(several: Several) -> dict[str, object]:
    """What does not fit in one field goes on in another, so that nobody drops out on the way to the form."""
    named = list(dict.fromkeys(several.named))
    ids = [one.id or _ME for one in named if isinstance(one, Mention)]
    usergroups = [f"{one.id} {one.handle}".strip() for one in named if isinstance(one, UserGroup)]
    values: dict[str, object] = {"who": SEVERAL, "colleagues": ids[:_MOST_FILLED_IN], "usergroups": usergroups}
    values |= {"more": ids[_MOST_FILLED_IN:]} if ids[_MOST_FILLED_IN:] else {}
    texts = [""]
    for address in (one.id for one in named if isinstance(one, Principal) and not one.is_group):
        texts += [""] if len(texts[-1]) + len(address) >= _MOST_TYPED else []
        texts[-1] += f"{address}\n"
    return values | {f"addresses{number or ''}": text for number, text in enumerate(texts)}


def entered_crowd(values: Values) -> tuple[list[Mention | UserGroup], list[str]]:
    """Those who were picked, and the words that were typed as addresses."""
    ids = (*values.get("colleagues", ()), *values.get("more", ()))
    picked: list[Mention | UserGroup] = [Mention(None if one == _ME else one) for one in ids]
    picked += (UserGroup(*one.partition(" ")[::2]) for one in values.get("usergroups", ()))
    typed = " ".join(text for name, text in values.items() if name.startswith("addresses"))
    return picked, typed.replace(",", " ").replace(";", " ").split()


def deny_form(roll: Roll, parts: Sequence[Ticket]) -> Block:
    blocks = [_heading(roll, "Deny it", parts), *note("To deny one person, use Details."), reason_field()]
    return modal("Deny request", blocks, submit="Deny", callback=Action.DENY_ALL, subject=roll.batch.id)


def revoke_form(roll: Roll, parts: Sequence[Ticket], values: Values) -> Block:
    blocks = [
        _heading(roll, "Revoke it", parts),
        *paragraphs(
            "This ends what this request gave them, with its extensions. Any other access of theirs stays.",
            "Anyone who would get more by losing it is left as they are, for you to revoke from Details.",
        ),
        reason_field(values.get("reason", ""), optional=True),
    ]
    return modal("Revoke access", blocks, submit="Revoke", callback=Action.REVOKE_ALL, subject=roll.batch.id)


def extend_form(roll: Roll, parts: Sequence[Ticket], values: Values, times: Sequence[Block]) -> Block:
    blocks = [
        _heading(roll, "Extend it", parts),
        *paragraphs(values.get("problem", "")),
        *times,
        *note("A length is added to each person's own end."),
        reason_field(values.get("reason", ""), optional=True),
    ]
    return modal("Extend access", blocks, submit="Send", callback=Action.EXTEND_ALL, subject=roll.batch.id)


def _heading(roll: Roll, verb: str, parts: Sequence[Ticket]) -> Block:
    names = {part.holder.principal: part.holder.name for part in parts}
    whom = f"{verb} for {words.people(len(names))}: {wording.listed(names.values(), most=10)}?"
    return heading(f"Request {roll.batch.id}: {words.subject_line(roll)}", whom)
