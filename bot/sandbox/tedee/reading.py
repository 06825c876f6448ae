"""The ways to read Tedee's documentation where it is silent or disagrees with itself."""

from dataclasses import dataclass
from typing import Literal

Overnight = Literal["from_named_day", "within_named_day", "never"]
NameOrder = Literal["ignore_case", "ignore_case_and_accents", "code_points"]


@dataclass(frozen=True)
class Reading:
    """One answer to each open question. The defaults are the ones that the bot assumes."""

    # Daily hours are listed as timestamps with arbitrary dates, or as "09:00:00.000Z".
    bare_hours: bool = False
    # The dates that were sent inside daily hours are kept, or replaced by others.
    keeps_hour_dates: bool = True
    # The reply to a create call is bare, or inside the usual envelope.
    wrapped_create: bool = False
    # An error code comes under 2xx with `success: false`, or under 4xx.
    codes_under_4xx: bool = False
    # Monday 22:00-06:00 runs into Tuesday, covers both ends of Monday, or never opens.
    overnight: Overnight = "from_named_day"
    # Closed means pending, not yet started, out of hours or expired.
    closed_direct_hides_groups: bool = True
    closed_group_wins: bool = True
    # An expired record stays and blocks a new one, stays beside a new one, or is dropped.
    expired: Literal["blocks", "stays", "vanishes"] = "blocks"
    name_order: NameOrder = "ignore_case"
    timestamps: Literal["with_z", "without_z", "seven_decimals"] = "with_z"


ASSUMED = Reading()

READINGS = {
    "default": ASSUMED,
    "bare_hours": Reading(bare_hours=True),
    "hour_dates_replaced": Reading(keeps_hour_dates=False),
    "wrapped_create": Reading(wrapped_create=True),
    "codes_under_4xx": Reading(codes_under_4xx=True),
    "overnight_within_named_day": Reading(overnight="within_named_day"),
    "overnight_never_opens": Reading(overnight="never"),
    "closed_direct_yields": Reading(closed_direct_hides_groups=False),
    "closed_group_yields": Reading(closed_group_wins=False),
    "expired_stays": Reading(expired="stays"),
    "expired_vanishes": Reading(expired="vanishes"),
    "names_ignore_accents": Reading(name_order="ignore_case_and_accents"),
    "names_by_code_points": Reading(name_order="code_points"),
    "timestamps_without_z": Reading(timestamps="without_z"),
    "timestamps_seven_decimals": Reading(timestamps="seven_decimals"),
}
