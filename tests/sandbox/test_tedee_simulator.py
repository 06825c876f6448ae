"""The simulated Tedee is as strict as the documentation, so that passing against it means something."""

from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, time, timedelta

import httpx
import pytest

from bot.sandbox.clock import SandboxClock
from bot.sandbox.office import furnish_doors
from bot.sandbox.tedee import READINGS, Entry, Fault, SimulatedTedee

MONDAY = datetime(2027, 1, 11, 10, 15, tzinfo=UTC)
HOUR = timedelta(hours=1)
JO, PAT = "jo@example.com", "pat@example.com"
TERMS = {
    "accessLevel": 0,
    "remoteAccessDisabled": True,
    **dict.fromkeys(("startDate", "endDate", "dayStartTime", "dayEndTime", "weekDays")),
}


def under(reading):
    return pytest.mark.parametrize("tedee", [reading], indirect=True)


@pytest.fixture
def clock():
    return SandboxClock(MONDAY)


@pytest.fixture
def tedee(clock, request):
    tedee = SimulatedTedee(clock, READINGS[getattr(request, "param", "default")])
    tedee.add_account(JO, "Jo Silva")
    yield tedee
    tedee.stop()


@pytest.fixture
def door(tedee):
    return tedee.add_door("Studio")


@pytest.fixture
def api(tedee):
    headers = {"Authorization": f"PersonalKey {tedee.personal_key}"}
    with httpx.Client(base_url=tedee.url, headers=headers, trust_env=False) as client:
        yield client


def create(api, door, **fields):
    body = {**TERMS, "principalType": 0, "userEmail": JO, **fields}
    return api.post(f"/my/device/{door}/access", json=body)


def create_for_group(api, door, group):
    return create(api, door, principalType=1, userEmail=None, principalId=group)


def listed(api, door, **query):
    return api.get(f"/my/device/{door}/access", params=query).json()["result"]


def code(response):
    return response.json()["error"]["code"]


@pytest.mark.parametrize(
    ("email", "entry"),
    [
        (JO, Entry(0, False, None)),
        ("sam@example.com", Entry(1, False, "Management Team")),
        ("KIM@example.com", Entry(1, False, "Development Team")),
        ("lee@example.com", None),
    ],
)
def test_the_sample_lab_holds_the_priority_scenarios(tedee, email, entry):
    furnish_doors(tedee)
    lab = next(door.id for door in tedee.doors.values() if door.name == "Lab")
    assert tedee.entry(lab, email) == entry


def test_a_record_is_created_updated_and_deleted(tedee, api, door):
    created = create(api, door, endDate="2027-01-11T11:15:00.000Z")
    assert (created.status_code, created.json()["displayName"]) == (201, "Jo Silva")
    assert tedee.entry(door, JO, MONDAY + HOUR - timedelta(seconds=1))
    assert not tedee.entry(door, JO, MONDAY + HOUR)

    path = f"/my/device/{door}/access/{created.json()['id']}"
    assert api.put(path, json={**TERMS, "accessLevel": 1, "remoteAccessDisabled": False}).status_code == 204
    assert tedee.entry(door, JO, MONDAY + HOUR) == Entry(1, True, None)

    assert [api.delete(path).status_code for _ in range(2)] == [204, 404]
    assert not tedee.entry(door, JO)


@pytest.mark.parametrize("omitted", TERMS)
def test_an_update_needs_every_term(tedee, api, door, omitted):
    path = f"/my/device/{door}/access/{tedee.put_record(door, JO).id}"
    response = api.put(path, json={name: value for name, value in TERMS.items() if name != omitted})
    assert (response.status_code, response.json()["errorMessages"]) == (400, [f"Required: {omitted}."])


@pytest.mark.parametrize(
    "fields",
    [
        {"accessLevel": 3},
        {"accessLevel": True},
        {"weekDays": 0},
        {"weekDays": 128},
        {"remoteAccessDisabled": None},
        {"dayStartTime": "09:00:00.000Z"},
        {"dayStartTime": "09:00:00.000Z", "dayEndTime": "09:00:00.000Z"},
        {"startDate": "2027-02-02T00:00:00Z", "endDate": "2027-02-01T00:00:00Z"},
        {"endDate": "2027-02-30T00:00:00Z"},
        {"endDate": "2027-02-01T00:00:00+01:00"},
    ],
)
def test_invalid_terms_are_refused(tedee, api, door, fields):
    assert code(create(api, door, **fields)) == 1000
    assert tedee.record(door, JO) is None


@pytest.mark.parametrize("fields", [{"principalId": "x"}, {"principalType": 1}, {"userEmail": "jo"}])
def test_a_principal_is_named_in_one_way_only(api, door, fields):
    assert create(api, door, **fields).status_code == 400


def test_each_refusal_has_its_code(tedee, api, door):
    rented, private = tedee.add_door("Rented", own_level=1), tedee.add_door("Home", private=True)
    team = tedee.add_group("Team")
    for who in (JO, PAT, team):
        tedee.put_record(door, who)
    refusals = [
        create(api, rented, accessLevel=2),
        create(api, rented, userEmail=tedee.records(rented)[0].who),
        create(api, door, userEmail=JO.upper()),
        create(api, door, userEmail=PAT),
        create_for_group(api, private, team),
        create_for_group(api, door, "no-such-group"),
        create_for_group(api, door, team),
        create(api, door, userEmail=tedee.account_email),
    ]
    assert [code(refusal) for refusal in refusals] == list(range(1001, 1009))
    assert {refusal.status_code for refusal in refusals} == {201}


def test_simultaneous_creates_make_one_record(api, door):
    with ThreadPoolExecutor(8) as pool:
        outcomes = list(pool.map(lambda _: create(api, door).json()["success"], range(16)))
    assert outcomes.count(True) == 1


def test_an_invitation_opens_nothing_until_the_account_exists(tedee, api, door):
    create(api, door, userEmail=PAT)
    assert (listed(api, door)[1]["isPending"], tedee.entry(door, PAT)) == (True, None)
    tedee.add_account(PAT, "Pat Novak")
    assert (listed(api, door)[1]["isPending"], tedee.entry(door, PAT)) == (False, Entry(0, False, None))


def test_filters_narrow_the_list_and_ignore_case(tedee, api, door):
    team = tedee.add_group("Banjo players")
    tedee.put_record(door, JO)
    tedee.put_record(door, team)

    def names(query):
        return [row["principalName"] for row in api.get(f"/My/Device/{door}/ACCESS?{query}").json()["result"]]

    assert names("filters.text=JO") == ["Jo Silva", "Banjo players"]
    assert names("Filters.PrincipalType=0") == ["Office account", "Jo Silva"]
    assert names(f"FILTERS.PRINCIPALID={team}") == ["Banjo players"]


def test_an_account_that_is_a_guest_sees_itself_and_the_owner_and_cannot_write(tedee, api, door):
    record = tedee.put_record(door, JO)
    tedee.doors[door].own_level = 0
    assert [(row["principalName"], row["accessLevel"]) for row in listed(api, door)] == [
        ("Landlord", 2),
        ("Office account", 0),
    ]
    assert api.delete(f"/my/device/{door}/access/{record.id}").status_code == 403


def test_devices_are_listed_by_kind_until_removed(tedee, api, door):
    tedee.add_door("Yard", None, gate=True, own_level=1, private=True)
    tedee.remove_door(door)
    devices = api.get("/my/device/details").json()["result"]
    (gate,) = devices["gates"]
    assert devices["locks"] == []
    assert (gate["timeZone"], gate["organizationId"]) == (None, None)
    assert gate["accessDetails"] == TERMS | {"accessLevel": 1, "remoteAccessDisabled": False}
    assert api.get(f"/my/device/{door}/access").status_code == 404


def test_groups_and_members_come_in_pages(tedee, api):
    crowd = tedee.add_group("Crowd", [f"{n}@example.com" for n in range(130)])
    for n in range(104):
        tedee.add_group(f"Team {n}")
    (organization,) = api.get("/organization").json()["result"]["organizations"]
    groups, second = f"/organization/{organization['id']}/user-groups", "?page=2&itemsPerPage=100"
    assert len(api.get(groups + second).json()["result"]) == 5
    members = api.get(f"{groups}/{crowd}/members{second}").json()["result"]
    assert (len(members["items"]), members["totalCount"]) == (30, 130)
    assert api.get(f"{groups}/{crowd}").json()["result"]["members"] is None
    assert len(api.get(f"{groups}/{crowd}?includeMembers=true").json()["result"]["members"]) == 130
    assert {api.get(f"{groups}?{query}").status_code for query in ("page=0", "itemsPerPage=101")} == {400}


def test_keys_scopes_and_outages_are_checked(tedee, api):
    def status(authorization):
        return api.get("/organization", headers={"Authorization": authorization}).status_code

    bearer = f"Bearer {tedee.access_token}"
    assert (status(bearer), status(f"Bearer {tedee.personal_key}")) == (200, 401)
    tedee.scopes.remove("Organization.Read")
    assert status(bearer) == 403
    tedee.key_expired = True
    assert status(bearer) == 401
    tedee.down = True
    assert status(bearer) == 503


def test_the_hourly_limit_holds_until_the_next_hour(tedee, api, clock):
    tedee.hourly_limit = 2
    responses = [api.get("/organization") for _ in range(3)]
    assert [response.status_code for response in responses] == [200, 200, 429]
    assert len({response.headers["X-Correlation-ID"] for response in responses}) == 3
    assert responses[2].headers["Retry-After"] == str(45 * 60)
    clock.advance(timedelta(minutes=45))
    assert api.get("/organization").status_code == 200


@pytest.mark.parametrize(
    ("kind", "status", "written"),
    [
        ("timeout", None, False),
        ("server_error", 500, False),
        ("not_json", 200, False),
        ("lost_reply", None, True),
        ("error_after_write", 500, True),
        ("refuse", 201, False),
        ("rate_limit", 429, False),
    ],
)
def test_a_fault_strikes_only_its_own_call(tedee, api, door, kind, status, written):
    tedee.inject(Fault(kind, method="POST", path="/access"))
    listed(api, door)
    try:
        seen = create(api, door).status_code
    except httpx.RemoteProtocolError:
        seen = None
    assert (seen, tedee.calls[-1].status, tedee.record(door, JO) is not None) == (status, status, written)
    assert create(api, door, userEmail=PAT).json()["success"]


def test_an_injected_retry_after_is_enforced(tedee, api, clock):
    tedee.inject(Fault("rate_limit", seconds=90))
    api.get("/organization")
    clock.advance(timedelta(seconds=60))
    assert api.get("/my/device/details").headers["Retry-After"] == "30"
    tedee.clear_faults()
    assert api.get("/organization").status_code == 200


def test_listeners_run_on_either_side_of_the_effect(tedee, api, door):
    seen = []
    tedee.on_call.append(lambda phase, call: seen.append((phase, call.status, bool(tedee.record(door, JO)))))
    create(api, door)
    assert seen == [("before", None, False), ("after", 201, True)]


@pytest.mark.parametrize(
    ("tedee", "end", "day_start"),
    [
        ("default", "2027-01-11T11:15:00.000Z", "2020-12-31T09:00:00.000Z"),
        ("bare_hours", "2027-01-11T11:15:00.000Z", "09:00:00.000Z"),
        ("timestamps_without_z", "2027-01-11T11:15:00", "2020-12-31T09:00:00"),
        ("timestamps_seven_decimals", "2027-01-11T11:15:00.0000000Z", "2020-12-31T09:00:00.0000000Z"),
    ],
    indirect=["tedee"],
)
def test_times_are_spelt_as_the_reading_says(tedee, api, door, end, day_start):
    tedee.put_record(door, JO, end=MONDAY + HOUR, day_start=time(9), day_end=time(17))
    row = listed(api, door)[1]
    assert (row["endDate"], row["dayStartTime"]) == (end, day_start)


@under("wrapped_create")
def test_a_wrapped_create_can_fail_inside_a_successful_envelope(api, door):
    first, second = create(api, door).json(), create(api, door).json()
    assert (first["result"]["success"], second["success"], second["result"]["success"]) == (True, True, False)


@under("codes_under_4xx")
def test_codes_can_come_under_4xx(api, door):
    create(api, door)
    response = create(api, door)
    assert (response.status_code, code(response)) == (409, 1003)


@pytest.mark.parametrize(
    ("tedee", "opens"),
    [
        ("default", [False, True, True]),
        ("overnight_within_named_day", [True, True, False]),
        ("overnight_never_opens", [False, False, False]),
    ],
    indirect=["tedee"],
)
def test_overnight_hours_follow_the_reading(tedee, door, opens):
    record = tedee.put_record(door, JO, weekdays=1, day_start=time(22), day_end=time(6))
    assert [record.opens(MONDAY.replace(hour=0) + hours * HOUR) for hours in (3, 23, 27)] == opens


@pytest.mark.parametrize(
    ("tedee", "past_direct", "past_group"),
    [("default", False, False), ("closed_direct_yields", True, False), ("closed_group_yields", False, True)],
    indirect=["tedee"],
)
def test_closed_records_hide_open_ones_as_the_reading_says(tedee, door, past_direct, past_group):
    tedee.put_record(door, tedee.add_group("Always", [JO, PAT]))
    tedee.put_record(door, JO, start=MONDAY + HOUR)
    tedee.put_record(door, tedee.add_group("Sundays", [PAT]), level=1, weekdays=64)
    assert (bool(tedee.entry(door, JO)), bool(tedee.entry(door, PAT))) == (past_direct, past_group)


@pytest.mark.parametrize(
    ("tedee", "created", "rows"),
    [("default", False, 1), ("expired_stays", True, 2), ("expired_vanishes", True, 1)],
    indirect=["tedee"],
)
def test_an_expired_record_follows_the_reading(tedee, api, clock, door, created, rows):
    tedee.put_record(door, JO, end=MONDAY + HOUR)
    clock.advance(HOUR)
    assert create(api, door).json()["success"] == created
    assert [row["userEmail"] for row in listed(api, door)].count(JO) == rows


@pytest.mark.parametrize(
    ("tedee", "winner"),
    [("default", "beta"), ("names_ignore_accents", "Álpha"), ("names_by_code_points", "Gamma")],
    indirect=["tedee"],
)
def test_names_sort_as_the_reading_says(tedee, door, winner):
    for name in ("Álpha", "beta", "Gamma"):
        tedee.put_record(door, tedee.add_group(name, [JO]))
    assert tedee.entry(door, JO).via == winner


def test_level_none_is_below_guest(tedee, door):
    tedee.put_record(door, tedee.add_group("A", [JO, PAT]), level=3)
    tedee.put_record(door, tedee.add_group("B", [JO]))
    assert (tedee.entry(door, JO).via, tedee.entry(door, PAT)) == ("B", None)


def test_every_reply_has_one_date_and_it_is_the_sandbox_clocks(tedee, api, clock):
    replies = [
        api.get("/my/device/details"),
        api.get("/nowhere"),
        api.get("/organization", headers={"Authorization": ""}),
    ]
    for kind in ("server_error", "not_json", "rate_limit"):
        tedee.inject(Fault(kind))
        replies.append(api.get("/organization"))
    assert [reply.status_code for reply in replies] == [200, 404, 401, 500, 200, 429]
    assert {reply.headers["Date"] for reply in replies} == {"Mon, 11 Jan 2027 10:15:00 GMT"}


def test_a_clock_turned_back_past_the_start_limits_nothing(api, clock):
    clock.turn_back(HOUR)
    reply = api.get("/organization")
    assert (reply.status_code, reply.headers["Date"]) == (200, "Mon, 11 Jan 2027 09:15:00 GMT")


def test_the_list_of_devices_can_lag_behind_a_demotion(tedee, api):
    door = tedee.add_door("Rented", own_level=1)
    tedee.put_record(door, JO)

    def shown():
        return api.get("/my/device/details").json()["result"]["locks"][0]["accessDetails"]["accessLevel"]

    tedee.set_own_level(door, 0, list_lags=True)
    assert shown() == 1
    assert [row["accessLevel"] for row in listed(api, door)] == [2, 0]
    assert create(api, door, userEmail=PAT).status_code == 403
    tedee.set_own_level(door, 0)
    assert shown() == 0


@pytest.mark.parametrize("status", [403, 500])
def test_a_groups_members_fail_until_told_otherwise(tedee, api, status):
    group = tedee.add_group("Cleaners", [JO])
    paths = [
        f"/organization/7/user-groups{tail}" for tail in ("", f"/{group}?includeMembers=true", f"/{group}/members")
    ]
    tedee.groups[group].members_error = status
    assert [api.get(path).status_code for path in paths * 2] == [200, status, status] * 2
    tedee.groups[group].members_error = None
    assert [api.get(path).status_code for path in paths] == [200] * 3


def test_no_organizations_can_be_null_or_not_found(tedee, api):
    tedee.organizations = "null"
    assert api.get("/organization").json()["result"] == {"organizations": None}
    tedee.organizations = "not_found"
    assert api.get("/organization").status_code == 404


@pytest.mark.parametrize("in_details", [True, False])
@pytest.mark.parametrize("has_records", [True, False])
def test_a_switch_is_listed_in_each_way_that_is_left_open(tedee, api, in_details, has_records):
    switch = tedee.add_switch("Barrier", in_details=in_details, has_records=has_records)
    [row] = api.get("/my/switch").json()["result"]["switches"]
    assert (row["id"], row["type"], row["accessDetails"]["accessLevel"]) == (switch, 14, 2)
    assert "accessLevel" not in row
    devices = api.get("/my/device/details").json()["result"]
    assert (devices["locks"], devices.get("switches")) == ([], [row] if in_details else None)
    assert api.get(f"/my/device/{switch}/access").status_code == (200 if has_records else 404)


def test_a_switch_opens_only_with_remote_unlock(tedee):
    switch = tedee.add_switch("Barrier")
    tedee.put_record(switch, JO)
    assert tedee.entry(switch, JO) is None
    tedee.put_record(switch, JO, remote=True)
    assert tedee.entry(switch, JO) == Entry(0, True, None)


def test_an_unknown_level_opens_and_can_be_deleted_but_not_written(tedee, api, door):
    record = tedee.put_record(door, JO, level=4)
    assert tedee.entry(door, JO).level == listed(api, door)[-1]["accessLevel"] == 4
    assert api.delete(f"/my/device/{door}/access/{record.id}").status_code == 204
    assert code(create(api, door, accessLevel=4)) == 1000


@pytest.mark.parametrize(("tedee", "kept"), [("default", True), ("hour_dates_replaced", False)], indirect=["tedee"])
def test_the_dates_inside_daily_hours_follow_the_reading(api, door, kept):
    hours = {"dayStartTime": "2024-03-02T08:00:00.000Z", "dayEndTime": "2024-05-06T16:00:00.000Z"}
    create(api, door, **hours)
    assert (hours.items() <= listed(api, door)[-1].items()) == kept
