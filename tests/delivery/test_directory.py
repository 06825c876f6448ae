"""Following Slack's people and user groups."""

import pytest

from tests.world import GUEST


@pytest.mark.parametrize("released_manifest", [False, True])
def test_an_edit_counts_at_once_or_else_at_the_next_poll(world, released_manifest):
    world.slack.released_manifest = released_manifest
    world.start(ACCESS_ADMINS="S0SECURITY")
    request = world.ask("kim", "Server room for 2h")
    world.slack.edit_usergroup("S0SECURITY", add=["U0LEE"], remove=["U0SOL"])
    world.jump(minutes=5 if released_manifest else 0)
    world.approve(request, by="sol")
    assert world.level("kim", "Server room") is None
    world.approve(request, by="lee")
    assert world.level("kim", "Server room") == GUEST


def test_a_group_that_is_listed_cut_short_is_read_whole(world):
    world.slack.most_listed_members = 1
    world.start(ACCESS_ADMINS="S0SECURITY")
    world.approve(world.ask("kim", "Server room for 2h"), by="max")
    assert world.level("kim", "Server room") == GUEST


def test_someone_from_a_sibling_workspace_who_is_never_listed_loses_access_on_leaving(office):
    office.slack.enterprise_id = "E0GRID"
    office.slack.users["U0KIM"].sibling = True
    world = office.start()
    world.grant("kim", "Server room for 8h")
    world.jump(minutes=15)
    assert world.level("kim", "Server room") == GUEST
    world.slack.deactivate("U0KIM", notify=False)
    world.jump(minutes=15)
    assert world.level("kim", "Server room") is None


def test_an_admin_from_a_sibling_workspace_is_found_before_they_have_used_the_bot(office):
    office.slack.enterprise_id = "E0GRID"
    office.slack.users["U0SOL"].sibling = True
    world = office.start(ACCESS_ADMINS="S0SECURITY")
    world.tedee.key_expired = True
    world.jump(minutes=15)
    assert world.dm("sol", "The bot cannot use Tedee")
