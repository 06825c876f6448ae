"""The fields of a form that name many people."""

from bot.access.batches import MOST_PEOPLE
from bot.access.people import Principal
from bot.language.grammar.crowds import Several, UserGroup
from bot.language.grammar.subjects import Mention
from bot.slack.views.blocks import Block, note, plain
from bot.slack.views.inputs import Values, field, option

# The choice under “For”.
SEVERAL = "several"
# Stands for the typist among the colleagues, since a line is read without knowing who that is.
_ME = "me"
_COLLEAGUES, _ADDRESSES = "colleagues", "addresses"
# How many people, and how many characters, one field can be filled in with.
_MOST_FILLED_IN, _MOST_TYPED = 100, 3000


def draw(values: Values, own_id: str) -> list[Block]:
    """What did not fit in a field when the form was filled in has a field of its own."""
    pickers = [name for name in values if name.startswith(_COLLEAGUES)] or [_COLLEAGUES]
    lists = [name for name in values if name.startswith(_ADDRESSES)] or [_ADDRESSES]
    return [
        *(_picker(name, [own_id if one == _ME else one for one in values.get(name, ())]) for name in pickers),
        field(
            "usergroups",
            "Slack user groups",
            "multi_external_select",
            optional=True,
            min_query_length=0,
            placeholder=plain("Type to search"),
            initial_options=[usergroup_option(_usergroup(one)) for one in values.get("usergroups", ())],
        ),
        *(_addresses(name, values.get(name, "")) for name in lists),
        *note(f"Up to {MOST_PEOPLE} people. Each is judged separately, and the approvers get one card."),
    ]


def usergroup_option(usergroup: UserGroup) -> Block:
    return option(_value(usergroup), f"@{usergroup.handle or usergroup.id}")


def prefill(several: Several) -> dict[str, object]:
    named = list(dict.fromkeys(several.named))
    ids = [one.id or _ME for one in named if isinstance(one, Mention)]
    picks = [ids[start : start + _MOST_FILLED_IN] for start in range(0, len(ids), _MOST_FILLED_IN)]
    texts = [""]
    for address in (one.id for one in named if isinstance(one, Principal) and not one.is_group):
        texts += [""] if len(texts[-1]) + len(address) >= _MOST_TYPED else []
        texts[-1] += f"{address}\n"
    return {
        "who": SEVERAL,
        "usergroups": [_value(one) for one in named if isinstance(one, UserGroup)],
        **{f"{_COLLEAGUES}{number or ''}": some for number, some in enumerate(picks)},
        **{f"{_ADDRESSES}{number or ''}": text for number, text in enumerate(texts)},
    }


def entered_in(values: Values) -> tuple[list[Mention | UserGroup], list[str]]:
    """Those who were picked, and the words that were typed as addresses."""
    ids = (one for name, some in values.items() if name.startswith(_COLLEAGUES) for one in some)
    picked: list[Mention | UserGroup] = [Mention(None if one == _ME else one) for one in ids]
    picked += map(_usergroup, values.get("usergroups", ()))
    typed = " ".join(text for name, text in values.items() if name.startswith(_ADDRESSES))
    return picked, typed.replace(",", " ").replace(";", " ").split()


def _picker(name: str, ids: list[str]) -> Block:
    label, initial = "Colleagues" if name == _COLLEAGUES else "More colleagues", list(dict.fromkeys(ids))
    return field(name, label, "multi_users_select", optional=True, initial_users=initial[:_MOST_FILLED_IN])


def _addresses(name: str, text: str) -> Block:
    label = "Visitors' emails" if name == _ADDRESSES else "More emails"
    return field(name, label, "plain_text_input", optional=True, multiline=True, initial_value=text[:_MOST_TYPED])


def _value(usergroup: UserGroup) -> str:
    return f"{usergroup.id} {usergroup.handle[:100]}".strip()


def _usergroup(value: str) -> UserGroup:
    usergroup_id, _, handle = value.partition(" ")
    return UserGroup(usergroup_id, handle)
