"""Doors, organizations, groups and members."""

import pytest

from bot.access.doors import DoorState
from bot.access.people import Group
from bot.access.terms import Level
from bot.sandbox.server import LoopbackServer, json_response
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
    members = client.members(Group(group, "All", 7))
    assert (len(members), members["jo@example.com"], len(cloud.calls)) == (250, "Jo Silva", 1)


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
        assert list(client.members(Group("g", "All", 7))) == emails
    finally:
        client.http.close()
        server.stop()
