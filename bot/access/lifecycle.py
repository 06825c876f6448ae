"""Each state of a request and of a grant, the events that it accepts, and where they lead. No other move exists."""

from enum import StrEnum, auto


class IllegalMove(Exception):
    """A fault in the bot, never in what a person did."""


class RequestState(StrEnum):
    WAITING = auto()
    APPROVED = auto()
    DENIED = auto()
    CANCELLED = auto()
    LAPSED = auto()

    def after(self, event: "RequestEvent") -> "RequestState":
        if event not in REQUEST_MOVES[self]:
            raise IllegalMove(f"A request that is {self} does not accept “{event}”.")
        return REQUEST_MOVES[self][event]


class RequestEvent(StrEnum):
    FILE = auto()
    ADJUST = auto()
    ENDORSE = auto()  # One person's approval, if it is not the last that is needed.
    APPROVE = auto()  # It has all the approvals that it needs.
    DENY = auto()
    CANCEL = auto()
    LAPSE = auto()
    REOPEN = auto()  # It lapsed by a clock that was wrong.
    REJUDGE = auto()  # Its rule is another, or some of its approvals no longer count.
    REMIND = auto()
    ESCALATE = auto()
    SIGN_OFF = auto()
    FOLLOW = auto()  # Its person has a new address.


class GrantState(StrEnum):
    APPLYING = auto()
    SCHEDULED = auto()  # Accepted, with nothing to write until its first stretch.
    GRANTED = auto()
    FAILED = auto()
    HELD = auto()  # From a backup, and not found in Tedee.
    RETIRING = auto()  # A change takes something from it, and Tedee has not confirmed that.
    REVOKING = auto()
    REVOKED = auto()
    EXPIRED = auto()
    REPLACED = auto()
    OVERRIDDEN = auto()  # Ended by a change made in Tedee.
    CLOSED = auto()  # It had failed or was held, and can no longer be tried again. Or its door has gone.

    def after(self, event: "GrantEvent") -> "GrantState":
        if event not in GRANT_MOVES[self]:
            raise IllegalMove(f"A grant that is {self} does not accept “{event}”.")
        return GRANT_MOVES[self][event]


class GrantEvent(StrEnum):
    SCHEDULE = auto()
    CONFIRM = auto()  # Tedee holds what this state is waiting for.
    DELAY = auto()  # Trouble with Tedee begins, changes or ends.
    FAIL = auto()
    RETRY = auto()
    HOLD = auto()
    RETIRE = auto()
    REPLACE = auto()
    REVOKE = auto()
    OVERRIDE = auto()
    UNDO = auto()
    EXPIRE = auto()
    RESUME = auto()  # It expired by a clock that was wrong.
    CLOSE = auto()


_R, _r = RequestState, RequestEvent
_G, _g = GrantState, GrantEvent

REQUEST_MOVES: dict[RequestState, dict[RequestEvent, RequestState]] = {
    _R.WAITING: {
        **dict.fromkeys((_r.FILE, _r.ADJUST, _r.ENDORSE, _r.REJUDGE, _r.REMIND, _r.ESCALATE, _r.FOLLOW), _R.WAITING),
        _r.APPROVE: _R.APPROVED,
        _r.DENY: _R.DENIED,
        _r.CANCEL: _R.CANCELLED,
        _r.LAPSE: _R.LAPSED,
    },
    _R.APPROVED: dict.fromkeys((_r.REMIND, _r.ESCALATE, _r.SIGN_OFF, _r.FOLLOW), _R.APPROVED),
    _R.DENIED: {},
    _R.CANCELLED: {},
    _R.LAPSED: {_r.REOPEN: _R.WAITING},
}

_IN_FORCE = {
    _g.CONFIRM: _G.GRANTED,
    _g.FAIL: _G.FAILED,
    _g.HOLD: _G.HELD,
    _g.RETIRE: _G.RETIRING,
    _g.REPLACE: _G.REPLACED,
    _g.REVOKE: _G.REVOKING,
    _g.OVERRIDE: _G.OVERRIDDEN,
    _g.EXPIRE: _G.EXPIRED,
}
_IDLE = {_g.RETRY: _G.APPLYING, _g.HOLD: _G.HELD, _g.REVOKE: _G.REVOKING, _g.EXPIRE: _G.EXPIRED, _g.CLOSE: _G.CLOSED}

GRANT_MOVES: dict[GrantState, dict[GrantEvent, GrantState]] = {
    _G.APPLYING: {**_IN_FORCE, _g.DELAY: _G.APPLYING, _g.SCHEDULE: _G.SCHEDULED, _g.CLOSE: _G.CLOSED},
    _G.SCHEDULED: {**_IN_FORCE, _g.DELAY: _G.SCHEDULED, _g.SCHEDULE: _G.SCHEDULED},
    _G.GRANTED: {**_IN_FORCE, _g.DELAY: _G.GRANTED},
    _G.FAILED: _IDLE,
    _G.HELD: {**_IDLE, _g.CONFIRM: _G.GRANTED},
    _G.RETIRING: {_g.CONFIRM: _G.REPLACED, _g.REVOKE: _G.REVOKING, _g.CLOSE: _G.CLOSED},
    _G.REVOKING: {_g.CONFIRM: _G.REVOKED, _g.CLOSE: _G.CLOSED},
    _G.REVOKED: {},
    _G.EXPIRED: {_g.RESUME: _G.APPLYING},
    _G.REPLACED: {},
    _G.OVERRIDDEN: {_g.UNDO: _G.APPLYING},
    _G.CLOSED: {},
}

CONFIRMED = (_G.SCHEDULED, _G.GRANTED)
IN_FORCE = (_G.APPLYING, *CONFIRMED)
IDLE = (_G.FAILED, _G.HELD)
OUTGOING = (_G.RETIRING, _G.REVOKING)
REVOCABLE = tuple(state for state, moves in GRANT_MOVES.items() if _g.REVOKE in moves)
UNFINISHED = (*IN_FORCE, *IDLE, *OUTGOING)
