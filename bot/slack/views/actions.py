"""The ids of buttons and forms. They live on in posted cards, so a value must never change."""

from enum import StrEnum


class Action(StrEnum):
    NEW_REQUEST = "new_request"
    APPROVE = "approve"
    ADJUST = "adjust"
    DENY = "deny"
    CANCEL = "cancel"
    SIGN_OFF = "sign_off"
    RETRY = "retry"
    RESTORE = "restore"
    EXTEND = "extend"
    CHANGE = "change"
    CHANGE_RECORD = "change_record"
    REVOKE = "revoke"
    REVOKE_RECORD = "revoke_record"
    KEEP_CHANGE = "keep_change"
    UNDO_CHANGE = "undo_change"
    KEEP_ACCESS = "keep_access"
    OPEN_REVIEW = "open_review"
    DETAILS = "details"
    WHY = "why"
    SHOW = "show"
    PREVIOUS = "previous"
