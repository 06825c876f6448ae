"""The ways to read Tedee's documentation where it is silent or disagrees with itself."""

from dataclasses import dataclass
from datetime import timedelta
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

    # The replies to a change of members and to an invitation are bare, or inside the usual envelope.
    wrapped_organization_writes: bool = False
    # A change of members is answered with a row for each id, or with one row too few.
    row_for_each_member: bool = True
    # Users are listed in `result.items`, in `result.users`, as `result` itself, or under names that nobody guessed.
    user_list: Literal["items", "users", "plain", "unknown_fields"] = "items"
    unique_group_names: bool = False
    pending_users_join: bool = True
    # What an account that may not change the organization is answered.
    status_without_right: Literal[403, 404] = 403

    link_doors_field: Literal["deviceIds", "devicesIds"] = "deviceIds"
    # The longest name, and the longest description.
    link_text_limits: tuple[int, int] = (50, 72)
    links_need_bridge: bool = True
    # A PATCH keeps the fields of `repeatEvent` that it leaves out, or clears them.
    link_times_merge: bool = False
    expired_links_stay: bool = True
    # Whether 13579 counts as rising, or only 12345.
    any_one_way_pin_refused: bool = True
    # Otherwise a PIN's hours and weekdays are on the lock's own clock.
    pin_hours_in_utc: bool = True
    pin_ids_reused: bool = False
    pin_expiry_raises_version: bool = True
    pins_expire_offline: bool = True

    user_name_field: Literal["username", "userName"] = "username"
    # Whether events have `pinAlias` and `accessLinkName`.
    activity_names_secrets: bool = True
    activity_kept: timedelta | None = None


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

GROUP_READINGS = {
    "default": ASSUMED,
    "wrapped_organization_writes": Reading(wrapped_organization_writes=True),
    "fewer_rows_than_ids": Reading(row_for_each_member=False),
    "users_under_users": Reading(user_list="users"),
    "users_as_plain_list": Reading(user_list="plain"),
    "unique_group_names": Reading(unique_group_names=True),
    "pending_users_cannot_join": Reading(pending_users_join=False),
    "not_found_without_right": Reading(status_without_right=404),
}

LINK_READINGS = {
    "default": ASSUMED,
    "devices_ids": Reading(link_doors_field="devicesIds"),
    "long_link_texts": Reading(link_text_limits=(450, 1000)),
    "links_need_no_bridge": Reading(links_need_bridge=False),
    "link_times_merge": Reading(link_times_merge=True),
    "expired_links_vanish": Reading(expired_links_stay=False),
}

PIN_READINGS = {
    "default": ASSUMED,
    "only_unbroken_runs_refused": Reading(any_one_way_pin_refused=False),
    "pin_hours_local": Reading(pin_hours_in_utc=False),
    "pin_ids_reused": Reading(pin_ids_reused=True),
    "pin_expiry_keeps_version": Reading(pin_expiry_raises_version=False),
    "pins_outlast_their_end_offline": Reading(pins_expire_offline=False),
}

ACTIVITY_READINGS = {
    "default": ASSUMED,
    "user_name_in_camel_case": Reading(user_name_field="userName"),
    "secrets_unnamed": Reading(activity_names_secrets=False),
    "activity_kept_a_week": Reading(activity_kept=timedelta(days=7)),
}
