"""Lists are read by keys that are stored beside each record. A key must follow whatever it was made from."""

from datetime import timedelta

from tests.world import ADMIN, START, email


def order_of(text, *addresses):
    return sorted(addresses, key=text.index)


def rename_sol(world, address):
    world.slack.users["U0SOL"].name = "Abril Rivera"
    world.slack.change_email("U0SOL", address)
    world.settle()


def test_who_sorts_and_searches_by_the_name_that_someone_has_now(world):
    assert order_of(world.say("ada", "who Server room"), "sol@", "max@") == ["max@", "sol@"]
    rename_sol(world, email("sol"))
    assert order_of(world.say("ada", "who Server room"), "max@", "sol@") == ["sol@", "max@"]
    assert "sol@" in world.say("ada", "who Server room abril")


def test_a_record_is_not_found_by_the_name_of_someone_who_has_given_up_its_address(world):
    rename_sol(world, email("sol"))
    rename_sol(world, email("abril"))
    assert "sol@" not in world.say("ada", "who Server room abril")
    assert "sol@" in world.say("ada", "who Server room")


def test_expiring_follows_a_record_whose_end_is_moved_in_tedee(world):
    door = world.door("Meeting room")
    assert "iris@" not in world.say("ada", "expiring")
    for end, is_listed in ((START + timedelta(days=2), True), (None, False)):
        world.tedee.put_record(door, email("iris"), end=end)
        world.sync()
        assert ("iris@" in world.say("ada", "expiring")) is is_listed


def test_a_record_that_is_edited_is_no_longer_taken_for_its_like(world):
    store, management = world.bot.office.store, world.group("Management Team")
    principal = store.mirror.catalog().groups[management].principal
    lab, meeting_room, car_park = map(world.door, ("Lab", "Meeting room", "Car park"))

    def sets():
        return sorted(sorted(doors) for _, doors in store.listings.alike(principal))

    assert sets() == [[lab], [meeting_room], [car_park]]
    world.tedee.put_record(meeting_room, management, level=ADMIN)
    world.sync()
    assert sets() == [[lab, meeting_room], [car_park]]
