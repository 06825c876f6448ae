"""Doors, organizations, groups and members."""

from dataclasses import replace
from datetime import timedelta

import pytest

from bot.access.doors import DoorState
from bot.access.terms import Level
from bot.sandbox.server import LoopbackServer, json_response
from bot.sandbox.tedee import Fault
from bot.tedee.client import Tedee
from tests.world import START


def test_doors_are_the_locks_and_gates_with_the_accounts_rights(cloud, client):
    cloud.add_door("Lab")
    cloud.add_door("Shed", None, own_level=0, private=True)
    cloud.add_door("Yard", "UTC-8", gate=True, own_level=1)
    assert [(one.name, one.known_zone, one.organization, one.own_level, one.state) for one in client.doors(START)] == [
        ("Lab", "Europe/Warsaw", 7, Level.OWNER, DoorState.MANAGED),
        ("Shed", None, None, Level.GUEST, DoorState.NO_RIGHTS),
        ("Yard", None, 7, Level.ADMIN, DoorState.MANAGED),
    ]


@pytest.mark.parametrize(("count", "pages"), [(0, 1), (100, 2), (250, 3)])
def test_groups_are_read_page_by_page(cloud, client, count, pages):
    made = [cloud.add_group(f"Team {number}") for number in range(count)]
    [organization] = client.organizations()
    assert [group.id for group in client.groups(organization)] == made
    assert len(cloud.calls) == 1 + pages


def test_members_take_one_call_and_their_addresses_lose_their_case(cloud, client):
    group = cloud.add_group("All", ["Jo@Example.com", *(f"p{number}@example.com" for number in range(249))])
    members = client.organization(7).members(group)
    assert (len(members), members["jo@example.com"].name, len(cloud.calls)) == (250, "Jo Silva", 1)


def test_members_are_read_page_by_page_where_the_group_leaves_them_out():
    emails = [f"p{number}@example.com" for number in range(130)]

    def answer(request):
        if not request.path.endswith("/members"):
            return json_response({"result": {"id": "g", "name": "All", "members": None}})
        size, page = int(request.query["itemsPerPage"]), int(request.query["page"])
        return json_response({"result": {"items": [{"email": one} for one in emails[(page - 1) * size :][:size]]}})

    server = LoopbackServer(answer)
    client = Tedee.connect(server.url, personal_key="key")
    try:
        assert list(client.organization(7).members("g")) == emails
    finally:
        client.http.close()
        server.stop()


@pytest.mark.parametrize("reply", ["null", "not_found"])
def test_no_organizations_may_be_null_or_not_found(cloud, client, reply):
    cloud.organizations = reply
    assert client.organizations() == []


def test_odd_details_cost_no_lock_and_an_undocumented_id_is_not_read():
    own = {"id": {"not": "a record's"}, "accessLevel": 1}
    devices = {"locks": [{"id": 1, "accessDetails": own}], "switches": [{"name": "No id"}]}
    server = LoopbackServer(lambda _: json_response({"result": devices}))
    client = Tedee.connect(server.url, personal_key="key")
    try:
        assert [(door.own_level, door.state) for door in client.doors(START)] == [(Level.ADMIN, DoorState.MANAGED)]
    finally:
        client.http.close()
        server.stop()


def paths(cloud, action):
    cloud.calls.clear()
    action()
    return [call.path for call in cloud.calls]


@pytest.mark.parametrize("in_details", [True, False])
def test_a_switch_is_a_door_where_tedee_lists_its_records(cloud, client, door, in_details):
    cloud.add_switch("Barrier", in_details=in_details)
    cloud.add_switch("Light", in_details=in_details, has_records=False)
    devices = client.devices(START)
    assert [(one.name, one.remote_only, one.state) for one in devices.doors] == [
        ("Lab", False, DoorState.MANAGED),
        ("Barrier", True, DoorState.MANAGED),
    ]
    assert [one.name for one in devices.passed_over] == ["Light"]
    again = paths(cloud, lambda: client.doors(START, devices.doors))
    assert again == ["/my/device/details", *([] if in_details else ["/my/switch"])]


@pytest.mark.parametrize("later", [timedelta(hours=1), timedelta(days=-5)], ids=["an hour on", "clock turned back"])
def test_an_account_without_switches_is_asked_for_them_once_an_hour(cloud, client, later):
    assert client.doors(START) == []
    cloud.add_switch("Barrier", in_details=False)
    assert paths(cloud, lambda: replace(client).doors(START + timedelta(minutes=59))) == ["/my/device/details"]
    assert [one.name for one in client.doors(START + later)] == ["Barrier"]


@pytest.mark.parametrize("fault", ["server_error", "not_json", "refuse"])
def test_a_failure_to_list_switches_costs_neither_the_locks_nor_a_known_switch(cloud, client, door, fault):
    cloud.add_switch("Barrier", in_details=False)
    known = client.doors(START)
    cloud.inject(Fault(fault, path="/my/switch", times=2))
    assert client.doors(START, known) == known
    assert client.doors(START + timedelta(hours=1)) == known[:1]


def test_a_switch_whose_records_got_no_answer_is_tried_again_at_once(cloud, client):
    cloud.add_switch("Barrier")
    cloud.inject(Fault("server_error", path="/access"))
    assert [len(client.doors(START)) for _ in range(2)] == [0, 1]


def test_a_switch_that_is_removed_is_no_longer_listed(cloud, client):
    switch = cloud.add_switch("Barrier", in_details=False)
    known = client.doors(START)
    cloud.remove_door(switch)
    assert client.doors(START, known) == []


def test_tedees_time_is_heard_from_errors_too(cloud, client):
    heard = []
    cloud.organizations = "not_found"
    replace(client, heard_time=heard.append).organizations()
    assert heard == [START]
