"""Changing groups and their members, and finding and inviting users."""

from dataclasses import replace

import pytest

from bot.sandbox.tedee import BASIC_SCOPES, GROUP_READINGS, Reading
from bot.tedee.errors import MissingScope, NotFound, Rejected, Unavailable

JO, PAT = "jo@example.com", "pat@example.com"


@pytest.fixture
def office(client):
    return client.organization(7)


@pytest.mark.parametrize("reading", GROUP_READINGS)
def test_a_group_lives_and_takes_its_records_with_it(cloud, client, office, door):
    group = office.create_group("Crew")
    cloud.put_record(door, group)
    office.rename_group(group, "Team")
    number = office.user(" JO@example.com").number
    assert office.add_members(group, [number]) == {}
    assert (cloud.entry(door, JO).via, office.members(group)[JO].number) == ("Team", number)
    office.remove_members(group, [number])
    assert cloud.entry(door, JO) is None
    office.delete_group(group)
    assert (client.groups(7), cloud.record(door, group)) == ([], None)
    with pytest.raises(NotFound):
        office.delete_group(group)


def test_two_hundred_people_join_in_few_calls_and_one_failure_stops_nobody_else(cloud, client):
    emails = [f"p{number:03}@example.com" for number in range(700)]
    for email in emails:
        cloud.add_account(email, "Someone")
    cloud.stuck_members.add(emails[-5])
    group, charged = cloud.add_group("All"), []
    office = replace(client, before_call=lambda: charged.append(1)).organization(7)
    users = office.look_up(emails[-200:])
    refused = office.add_members(group, [user.number for user in users.values()])
    assert refused == {users[emails[-5]].number: "The membership could not be changed."}
    assert office.members(group).keys() == set(emails[-200:]) - {emails[-5]}
    assert len(charged) == len(cloud.calls) == 11


@pytest.mark.parametrize(("reading", "joins"), [("default", True), ("pending_users_cannot_join", False)])
def test_an_invited_person_is_found_as_pending_and_opens_nothing_until_they_accept(cloud, office, door, joins):
    cloud.add_account(f"not.{PAT}", "A longer address")
    group = cloud.add_group("Crew")
    cloud.put_record(door, group)
    assert office.user(PAT) is None
    pat = office.invite(PAT, "Pat Novak")
    assert (office.user(PAT), office.user_id(pat.number)) == (pat, None)
    with pytest.raises(Rejected):
        office.invite(PAT, "Pat Novak")
    assert bool(office.add_members(group, [pat.number])) is not joins
    assert cloud.entry(door, PAT) is None
    cloud.accept_invitation(PAT, "Pat Novak")
    assert (office.user(PAT).pending, bool(cloud.entry(door, PAT))) == (False, joins)
    assert office.user_id(pat.number) not in (None, pat.number)


def test_a_list_of_users_that_cannot_be_read_is_not_an_empty_one(cloud, office):
    cloud.reading = Reading(user_list="unknown_fields")
    with pytest.raises(Unavailable):
        office.user(JO)


@pytest.mark.parametrize(
    ("reading", "lacks"), [("default", "scope"), ("default", "right"), ("not_found_without_right", "right")]
)
def test_a_write_without_the_scope_or_the_right_names_the_scope(cloud, office, lacks):
    group = cloud.add_group("Crew", [JO])
    if lacks == "scope":
        cloud.scopes = set(BASIC_SCOPES)
    else:
        cloud.administers_organization = False
    number = office.user(JO).number
    for write in (
        lambda: office.create_group("New"),
        lambda: office.rename_group(group, "New"),
        lambda: office.delete_group(group),
        lambda: office.add_members(group, [number]),
        lambda: office.remove_members(group, [number]),
        lambda: office.invite(PAT, "Pat"),
    ):
        with pytest.raises(MissingScope, match=r"Organization\.ReadWrite"):
            write()
    assert [(one.name, one.members) for one in cloud.groups.values()] == [("Crew", {JO})]


def test_the_simulator_takes_numbers_and_never_emails(cloud, client):
    path = f"organization/7/user-groups/{cloud.add_group('Crew')}/members"
    assert client.http.post(path, json={"organizationUserIds": [JO]}).status_code == 400
    reply = client.http.post(path, json={"organizationUserIds": [1]})
    assert (reply.status_code, reply.json()["organizationUsers"][0]["success"]) == (207, False)
