"""Finding the people behind a list of names, and asking for all of them at once."""

from collections.abc import Sequence
from dataclasses import replace

from bot.access.batches import MOST_PEOPLE, Crowd, Wish
from bot.access.names import fold
from bot.access.people import Person, Principal
from bot.access.previews import Form
from bot.access.refusals import Cannot, Refused
from bot.access.requests import Ask
from bot.access.roles import require_requester
from bot.language.grammar.crowds import Several, UserGroup
from bot.language.grammar.subjects import Mention, Who, read_email
from bot.language.mistakes import Mistake
from bot.language.phrases import Unclear
from bot.slack.listeners.turn import Turn
from bot.slack.manifest import COMMAND
from bot.slack.views import batches, crowd_fields
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, Button, Drawing
from bot.slack.views.inputs import Values
from bot.slack.views.request_form import MOST_OPTIONS

# Each takes a call to Slack, while Slack waits three seconds for the answer.
_MOST_USERGROUPS, _MOST_STRANGERS = 5, 5


def ask_for_several(
    turn: Turn,
    several: Several,
    asks: tuple[Ask, ...],
    reason: str,
    form: Form,
    *,
    at_once: bool,
    emergency: bool = False,
) -> Drawing:
    """File the same asks for each of them, or show that first. `form` is what Edit opens."""
    try:
        wish = Wish(turn.actor, crowd_of(turn, several), asks, reason, emergency)
        return file(turn, wish) if at_once else preview(turn, wish, form)
    except (Refused, Mistake) as error:
        edit = Button("Edit", Action.EDIT, turn.desk.keep_form(turn.actor, form))
        return turn.refusal(error, f"{COMMAND} request for several people", edit)


def file(turn: Turn, wish: Wish, once: str = "") -> Drawing:
    return batches.receipt(turn.desk.batches.file(wish, once or turn.body.get("event_id", "")))


def preview(turn: Turn, wish: Wish, form: Form) -> Drawing:
    return batches.preview(*turn.desk.batches.preview(wish, form))


def suggest_usergroups(turn: Turn, text: str) -> list[Block]:
    try:
        handles = turn.directory.usergroups.handles()
    except Mistake:
        return []
    fitting = sorted((handle, one) for one, handle in handles.items() if fold(text).lstrip("@") in fold(handle))
    return [crowd_fields.usergroup_option(UserGroup(one, handle)) for handle, one in fitting[:MOST_OPTIONS]]


def several_in(values: Values) -> Several:
    """Whom a form names."""
    picked, typed = crowd_fields.entered_in(values)
    try:
        named = (*picked, *map(read_email, typed))
    except Unclear as unclear:
        raise Mistake(str(unclear), "addresses") from None
    if not named:
        raise Mistake("Choose some colleagues or a user group, or give some emails.", "who")
    return Several(named)


def crowd_of(turn: Turn, several: Several) -> Crowd:
    require_requester(turn.actor)
    usergroups = list(dict.fromkeys(one for one in several.named if isinstance(one, UserGroup)))
    if len(usergroups) > _MOST_USERGROUPS:
        raise Mistake(f"One request can name {_MOST_USERGROUPS} user groups at most.", "usergroups")
    handles = [one.handle or turn.directory.usergroups.handles().get(one.id, one.id) for one in usergroups]
    typed = [one for one in several.named if not isinstance(one, UserGroup)]
    members = [one for group, handle in zip(usergroups, handles, strict=True) for one in _members(turn, group, handle)]
    # Being in a user group as well is no slip of the typist's.
    whos: list[Who] = [*typed, *(one for one in dict.fromkeys(members) if one not in typed)]
    if len(set(whos)) > 2 * MOST_PEOPLE:
        raise Refused(Cannot.TOO_MANY_PEOPLE, number=len(set(whos)))
    return replace(Crowd.of(_found(turn, whos), handles), mixed=not set(typed).issubset(members))


def _members(turn: Turn, usergroup: UserGroup, handle: str) -> list[Mention]:
    if members := turn.directory.usergroups.members(usergroup.id):
        return list(map(Mention, members))
    raise Mistake(f"Nobody is in @{handle}, so nothing was filed.", "usergroups")


def _found(turn: Turn, whos: Sequence[Who]) -> list[Person | Principal]:
    ids = {one.id for one in whos if isinstance(one, Mention) and one.id}
    if sum(turn.directory.roster.find(one) is None for one in ids) > _MOST_STRANGERS:
        raise Mistake("The bot has not read all of these people from Slack yet. Try again in a few minutes.", "who")
    return list(map(turn.resolve, whos))
