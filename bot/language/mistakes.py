"""The part of a form that a mistake or a refusal is about."""

from bot.access.policy import Misfit
from bot.access.refusals import Cannot, Forbidden, Refused
from bot.language import rules
from bot.language.phrases import Unclear

_FIELDS: dict[str, tuple[Forbidden | Cannot | Misfit, ...]] = {
    "reason": (Cannot.NO_REASON, Cannot.LONG_REASON),
    "doors": (
        *(Forbidden.ADDS_DOORS, Cannot.NO_SUCH_DOOR, Cannot.DOOR_COUNT, Cannot.TOO_MANY_WAITING, Cannot.PEOPLE_UNREAD),
        *(Cannot.TOO_FEW_APPROVERS, Cannot.DOOR_UNMANAGED, Cannot.POLICY_MISMATCH, Cannot.NO_ZONE, Cannot.BARRED),
        *(Cannot.NOT_FOR_THEM, Cannot.ADDS_NOTHING, Misfit.REQUESTER),
    ),
    "who": (
        *(Forbidden.HOLDER_LEFT, Cannot.HOLDER_IS_BOT, Cannot.HOLDER_HAS_NO_ADDRESS, Cannot.GROUP_GONE),
        *(Cannot.OTHER_ORGANIZATION, Cannot.TOO_MANY_PEOPLE, Cannot.GROUP_AMONG_PEOPLE, Misfit.RECIPIENT),
    ),
    "way": (Cannot.NOT_THAT_WAY, Cannot.ONE_KEYPAD, Cannot.DOORS_APART, Misfit.WAY),
    "name": (Cannot.NO_NAME, Cannot.BAD_NAME),
    "level": (Cannot.ONLY_OPENS, Forbidden.RAISES_LEVEL, Cannot.ABOVE_ACCOUNT, Misfit.LEVEL),
    "options": (
        Forbidden.ADDS_REMOTE,
        Forbidden.EMERGENCY_REVOKED,
        Cannot.NEEDS_REMOTE,
        Misfit.EMERGENCY,
        Misfit.REMOTE,
    ),
    "when": (
        *(Forbidden.ADDS_TIMES, Cannot.BELOW_PRESENT, Cannot.STARTS_AT_MIDNIGHT, Cannot.NO_DIFFERENCE),
        Cannot.NEEDS_AN_END,
        Cannot.MEMBERSHIP_TERMS,
        *(Cannot.LEAVES_A_GAP, Cannot.SWAPS_HOURS, Misfit.TOO_LONG, Misfit.USED_UP, Misfit.HOURS, Misfit.NOT_NOW),
        *(Misfit.ALLOWANCE, Misfit.TOO_FAR_AHEAD),
    ),
    "end": (Cannot.ENDS_BEFORE_START, Cannot.ENDS_IN_THE_PAST, Cannot.NOT_LATER, Cannot.NO_EXTRA_TIME),
    "days": (Cannot.NEVER_OPENS,),
}


class Mistake(Unclear):
    """Something wrong in what a person entered, found before it became a change."""

    def __init__(self, message: str, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field


def field_of(error: Exception) -> str | None:
    """The part of a request that the person should change."""
    if not isinstance(error, Refused):
        return error.field if isinstance(error, Mistake) else None
    about: Forbidden | Cannot | Misfit = error.why
    if error.match:
        nearest = rules.usable(error.match, error.case) if error.case else []
        about = nearest[0][1][0] if nearest else Misfit.REQUESTER
    return next((field for field, causes_ in _FIELDS.items() if about in causes_), None)
