"""A team's card, for the admins: the preview of its link, and afterwards whatever waits for them."""

from collections.abc import Iterable

from bot.language import wording
from bot.slack.views.actions import Action
from bot.slack.views.blocks import Block, Button, paragraphs
from bot.workflow.models import OfTeam

_MOST_NAMES = 30


def title(team: OfTeam) -> str:
    found = team.comparison
    if not found.link.confirmed_by:
        return f"Keep {team.door.name} in step with its Slack user group?"
    waiting = found.held | found.stuck
    state = (
        f"{wording.counted(len(waiting), 'removal waits', 'removals wait')} for you" if waiting else "linked to Slack"
    )
    return f"{team.door.name}: {state}"


def state(team: OfTeam) -> list[Block]:
    found = team.comparison

    def line(text: str, people: Iterable[str]) -> str:
        names = wording.listed(sorted(team.names[one] for one in people), most=_MOST_NAMES)
        return names and f"{text}: {names}."

    if not found.link.confirmed_by:
        how = f"after {wording.counted(team.approvals, 'approval')}" if team.approvals else "at once, with no approval"
        return paragraphs(
            f"Whoever is added to the user group will be added in Tedee {how}. Whoever is removed from it is removed "
            "at once. Nothing changes until you link them.",
            line("To be added", found.missing),
            line("To be removed, because an earlier link added them", found.leaving),
            line("In both, and from now on removed in Tedee if they leave the user group", found.in_both),
            "Also in the Tedee group, and staying there unless you remove them:" if found.strangers else "",
        )
    why = "it is empty, missing or was not read in full" if found.in_doubt else "so many left at once"
    return paragraphs(
        line("In the user group, but not in the Tedee group", found.missing - found.in_both - found.refused),
        line("In the Tedee group only under a former address", found.missing & found.in_both),
        line("⚠️ The bot cannot ask for these people. /access join for one of them shows why", found.refused),
        line(f"No longer in the user group, but not removed because {why}", found.held),
        line("Left the user group, but would get more through another group if they were removed", found.stuck),
        "In the Tedee group, but not in the user group:" if found.strangers else "",
    )


def offers(team: OfTeam) -> list[Button]:
    found, value = team.comparison, f"{team.door.id} {team.comparison.seal}"
    if not found.link.confirmed_by:
        return [Button("Link them", Action.CONFIRM_TEAM, value, "primary")]
    return [Button(f"Remove {len(found.held):,}", Action.CONFIRM_TEAM, value, "danger")] if found.held else []
