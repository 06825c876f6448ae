"""Why something that a person asked for was not done. `language/refusals.py` puts each into words."""

from dataclasses import dataclass
from datetime import datetime
from enum import Enum, auto

from bot.access.causes import Cause
from bot.access.doors import Door
from bot.access.effect import Effect
from bot.access.people import Holder
from bot.access.policy import Case, Match, Rule
from bot.access.rulebook import Mismatch
from bot.access.steps import Step
from bot.access.terms import Terms
from bot.access.ticket import Ticket


class Forbidden(Enum):
    """Refused because of who asked or what the policy allows, which the audit log records."""

    GUEST = auto()
    BOT = auto()
    OUTSIDER = auto()
    DEACTIVATED = auto()
    NO_OWN_ADDRESS = auto()
    NOT_ADMIN = auto()
    NOT_APPROVER = auto()
    NOT_OVERSEER = auto()
    OVERSEES_NOTHING = auto()
    NOT_ANYWHERE = auto()
    NOT_VISIBLE = auto()
    NOT_THEIR_OPENINGS = auto()
    NOT_THEIR_TIME = auto()
    NOT_DECIDER = auto()
    NOT_PARTY = auto()
    NOT_INVOLVED = auto()
    NOT_REVOKER = auto()
    OWN_REQUEST = auto()
    OWN_CHANGE = auto()
    OWN_REVIEW = auto()
    OWN_RESTORE = auto()
    OWN_GAIN = auto()
    UNCOVERS = auto()
    RESTRICTION = auto()
    OWN_BAR = auto()
    OWN_ADDRESS = auto()
    OWN_OFFBOARDING = auto()
    ADDRESS_TAKEN = auto()
    ACCOUNT_ADDRESS = auto()
    HOLDER_LEFT = auto()
    HOST_GONE = auto()
    HOST_BARRED = auto()
    NOT_HOST = auto()
    NO_RULE = auto()
    APPROVALS_GONE = auto()
    EMERGENCY_REVOKED = auto()
    ADDS_DOORS = auto()
    RAISES_LEVEL = auto()
    ADDS_REMOTE = auto()
    ADDS_TIMES = auto()


class Cannot(Enum):
    """Refused because of what was asked, or how things stand."""

    NO_SUCH_DOOR = auto()
    NO_SUCH_REQUEST = auto()
    NO_SUCH_REVIEW = auto()
    LOG_OFF = auto()
    NO_SUCH_CHANGE = auto()
    NO_REASON = auto()
    LONG_REASON = auto()
    DOOR_COUNT = auto()
    TOO_MANY_WAITING = auto()
    TOO_MANY_PEOPLE = auto()
    GROUP_AMONG_PEOPLE = auto()
    ALREADY_FILED = auto()
    STILL_FILING = auto()
    NOBODY_WAITS = auto()
    ONE_OF_MANY = auto()
    NOBODY_HAS_IT = auto()
    CANCELLED_FIRST = auto()
    OVERTAKEN = auto()
    WOULD_UNCOVER = auto()
    FROM_A_BACKUP = auto()
    HOLDER_IS_BOT = auto()
    HOLDER_HAS_NO_ADDRESS = auto()
    GROUP_GONE = auto()
    MEMBERSHIP_TERMS = auto()
    GROUP_IN_GROUP = auto()
    NOT_A_MEMBER = auto()
    NOT_IN_TEAM = auto()
    TEAM_CHANGED = auto()
    NO_SUCH_TEAM = auto()
    NO_ORGANIZATION = auto()
    BAD_GROUP_NAME = auto()
    NAME_TAKEN = auto()
    NAME_IN_POLICY = auto()
    GROUP_CHANGED = auto()
    OTHER_ORGANIZATION = auto()
    MEMBERS_UNKNOWN = auto()
    PEOPLE_UNREAD = auto()
    TOO_FEW_APPROVERS = auto()
    DOOR_UNMANAGED = auto()
    DOOR_UNREAD = auto()
    GROUP_NOT_FOLLOWED = auto()
    POLICY_MISMATCH = auto()
    NO_ZONE = auto()
    BARRED = auto()
    NOT_FOR_THEM = auto()
    ABOVE_ACCOUNT = auto()
    NEEDS_REMOTE = auto()
    UNTOUCHABLE = auto()
    NOT_THAT_WAY = auto()
    ONLY_OPENS = auto()
    NEEDS_AN_END = auto()
    NO_NAME = auto()
    BAD_NAME = auto()
    ONE_KEYPAD = auto()
    DOORS_APART = auto()
    LINK_IS_ONE = auto()
    LINK_IS_SHARED = auto()
    SECRET_MADE_IN_TEDEE = auto()
    SECRET_LOST = auto()
    NO_SECRET = auto()
    ENDS_BEFORE_START = auto()
    ENDS_IN_THE_PAST = auto()
    NEVER_OPENS = auto()
    ADDS_NOTHING = auto()
    DECIDED = auto()
    ALREADY_APPROVED = auto()
    APPROVED_BY_YOU = auto()
    LAPSED = auto()
    BREAKS_RULE = auto()
    NEEDS_OTHER_RULE = auto()
    NO_SIGN_OFF_DUE = auto()
    BELOW_PRESENT = auto()
    STARTS_AT_MIDNIGHT = auto()
    NOT_IN_FORCE = auto()
    HAS_NO_END = auto()
    NO_DIFFERENCE = auto()
    NO_PRIOR_RECORD = auto()
    LEAVES_A_GAP = auto()
    NOT_LATER = auto()
    SWAPS_HOURS = auto()
    NO_EXTRA_TIME = auto()
    NOT_APPROVED = auto()
    BEING_REVOKED = auto()
    NOTHING_TO_REVOKE = auto()
    NO_RECORD = auto()
    NOTHING_TO_RETRY = auto()
    STILL_COMPARING = auto()
    ALREADY_KEPT = auto()
    ALREADY_UNDONE = auto()
    CHANGED_AGAIN = auto()
    UNKNOWN_LEVEL = auto()
    NO_LEVEL = auto()
    WOULD_HAVE_ENDED = auto()
    ADDRESS_GIVEN_UP = auto()
    NOT_IN_SLACK = auto()
    NOT_LINKED = auto()
    SAME_ADDRESS = auto()
    LINK_STALE = auto()
    NOT_A_PERSON = auto()
    ACTIVE_AGAIN = auto()
    ACCOUNT_STAYS = auto()
    UNDO_FENCED = auto()
    UNDO_STALE = auto()
    REVIEWED = auto()
    ABSENCE_OVER = auto()
    ABSENCE_TOO_LONG = auto()
    NOTHING_ANYWHERE = auto()
    ALREADY_SENT = auto()
    PREVIEW_STALE = auto()


@dataclass(eq=False)
class Refused(Exception):
    """Its cause, and whichever facts it takes to explain that. `steps` close what was found to be out of date."""

    why: Forbidden | Cannot
    door: Door | None = None
    holder: Holder | None = None
    request_id: int | None = None
    ticket: Ticket | None = None
    cause: Cause | None = None
    terms: Terms | None = None
    now: datetime | None = None
    rule: Rule | None = None
    case: Case | None = None
    match: Match | None = None
    mismatch: Mismatch | None = None
    effects: tuple[Effect, ...] = ()
    name: str = ""
    number: int = 0
    others: tuple["Refused", ...] = ()
    steps: tuple[Step, ...] = ()
