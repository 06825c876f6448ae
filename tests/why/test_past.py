"""Why, last Tuesday: answered from what the mirror held then."""

import sqlite3
from contextlib import closing

from tests.world import ADMIN


def test_before_the_first_sync_is_unknown(world):
    assert world.say("jo", "why Lab at 2027-01-11 09:59").splitlines() == [
        "It is unknown whether you could open Lab today at 09:59.",
        "Warsaw time · The bot's records of this door begin on Mon 11 Jan, 10:00.",
    ]


def test_revoked_grant_is_remembered_with_its_reason(world):
    world.jump(minutes=10)
    request = world.grant("lee", "Lab for 8h because audit prep")
    world.jump(hours=1)
    world.revoke(request)
    world.jump(days=2)
    why = world.say("ada", "why @lee Lab at 2027-01-11 10:30")
    assert why.startswith("Lee Moreau could open Lab on Mon 11 Jan at 10:30, as a Guest.")
    assert "“audit prep”. Approved by you." in why
    assert "would" not in why
    before, after = (world.say("ada", f"why @lee Lab at 2027-01-11 {at}") for at in ("10:09", "11:10"))
    assert before.startswith("Lee Moreau couldn't open Lab on Mon 11 Jan at 10:09.\nLee Moreau had no direct access")
    assert "revoked" not in before
    assert after.startswith("Lee Moreau couldn't open Lab on Mon 11 Jan at 11:10.\nLee Moreau had no direct access")
    assert f"Request {request} was revoked on Mon 11 Jan, 11:10" in after


def test_outside_change_counts_from_the_sync_that_saw_it(world):
    world.sync()
    world.tedee.remove_record(world.door("Lab"), "jo@example.com")
    world.sync()
    world.sync()
    between = "Between the readings of Mon 11 Jan, 10:05 and Mon 11 Jan, 10:10"
    why = world.say("jo", "why Lab at 2027-01-11 10:07")
    assert why.startswith("You could open Lab today at 10:07, as a Guest.")
    assert f"{between} this access changed." in why
    assert world.say("jo", "why Lab at 2027-01-11 10:10").startswith("You could open Lab today at 10:10, as an Admin.")
    assert f"{between}, which showed the same for this access." in world.say("kim", "why Lab at 2027-01-11 10:07")


def test_quiet_times_name_the_syncs_around_them(world):
    world.jump(minutes=2)
    assert world.say("jo", "why Lab at 2027-01-11 10:00").endswith("From the reading of Mon 11 Jan, 10:00.")
    assert world.say("jo", "why Lab at 2027-01-11 10:01").endswith("There has been none since.")
    world.sync()
    world.sync()
    assert world.say("jo", "why Lab at 2027-01-11 10:08").endswith(
        "every reading from Mon 11 Jan, 10:07 to Mon 11 Jan, 10:12."
    )


def test_past_membership_and_group_name_are_those_of_the_time(world):
    group = world.tedee.groups[world.group("Development Team")]
    group.name, group.members = "Platform", {"lee@example.com"}
    world.sync()
    world.sync()
    assert "✓ Development Team: Admin" in world.say("kim", "why Lab at 2027-01-11 10:02")
    assert "Development" not in world.say("kim", "why Lab at 2027-01-11 10:06")
    assert "had no direct access, and none through a group" in world.say("lee", "why Lab at 2027-01-11 10:02")
    assert "✓ Platform: Admin" in world.say("lee", "why Lab at 2027-01-11 10:06")


def test_past_answer_points_to_an_earlier_address(world):
    world.sync()
    world.slack.change_email("U0JO", "joana@example.com")
    assert "You have also had jo@example.com." in world.say("jo", "why Lab at 2027-01-11 10:02")


def test_history_grows_with_changes_and_not_with_syncs(world):
    def rows():
        with closing(sqlite3.connect(world.db)) as db:
            tables = [name for (name,) in db.execute("select name from sqlite_schema where type = 'table'")]
            # Calls are forgotten after the budget's hour.
            return {
                name: db.execute(f"select count(*) from {name}").fetchone()[0] for name in tables if name != "calls"
            }

    world.grant("lee", "Lab until 2027-02-01 mon-fri 09:00-17:00")
    world.sync()
    before = rows()
    for _ in range(4):
        world.sync()
    assert rows() == before
    world.tedee.put_record(world.door("Lab"), "sol@example.com", level=ADMIN)
    world.sync()
    world.sync()
    after = rows()
    assert [after[name] - before[name] for name in ("readings", "record_history", "member_history")] == [1, 1, 0]
