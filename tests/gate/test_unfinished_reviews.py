"""A scheduled review that nobody finishes holds up no later one."""

import pytest

from tests.requests.scenes import rule


def reviewed_every(office, days):
    """Returns the world as its first review opens. Sam holds nothing on the door, so the admins are not needed."""
    world = office.start(rule(doors=["Server room"], approvers=["U0SAM"], review_every=f"{days}d"))
    world.jump(days=days)
    assert world.dm("sam", "Review 1 of Server room")
    return world


def about_the_review(world, name):
    return [text for text in world.dms(name) if "review 1" in text.lower()]


@pytest.mark.parametrize(("interval", "wait"), [(30, 7), (4, 2)])
def test_an_unfinished_review_goes_to_the_admins(office, interval, wait):
    world = reviewed_every(office, interval)
    world.jump(days=wait, hours=-2)
    assert about_the_review(world, "ada") == []

    world.jump(hours=4)

    assert about_the_review(world, "ada")


def test_an_unfinished_review_is_replaced_by_the_next(office):
    world = reviewed_every(office, 30)

    world.jump(days=30, hours=1)

    assert world.say("sam", "review Server room").startswith("Review 2 of Server room")
    assert "Review 1" not in world.say("sam", "pending")
