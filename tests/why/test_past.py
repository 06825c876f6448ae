"""Why, last Tuesday: answered from what the mirror held then."""

import sqlite3
from contextlib import closing

from tests.world import ADMIN


def test_before_the_first_sync_is_unknown(world):
    assert world.say("jo", "why Lab at 2027-01-11 09:59").splitlines() == [
        "Jo Silva's access to Lab on Mon 11 Jan 2027, 09:59 (Europe/Warsaw) is unknown.",
        "The bot's records of this door begin on Mon 11 Jan 2027, 10:00 (Europe/Warsaw).",
    ]


def test_revoked_grant_is_remembered_with_its_reason(world):
    world.jump(minutes=10)
    request = world.grant("lee", "Lab for 8h because audit prep")
    world.jump(hours=1)
    world.revoke(request)
    world.jump(days=2)
    why = world.say("ada", "why @lee Lab at 2027-01-11 10:30")
    assert why.startswith("Lee Moreau was a Guest at Lab and could get in on Mon 11 Jan 2027, 10:30")
    assert "“audit prep”. Approved by Ada Nowak." in why
    assert "would" not in why
    before, after = (world.say("ada", f"why @lee Lab at 2027-01-11 {at}") for at in ("10:09", "11:10"))
    assert before.startswith("Lee Moreau had no access")
    assert "revoked" not in before
    assert after.startswith("Lee Moreau had no access")
    assert f"Request {request} was revoked on Mon 11 Jan 2027, 11:10" in after


def test_outside_change_counts_from_the_sync_that_saw_it(world):
    world.sync()
    world.tedee.remove_record(world.door("Lab"), "jo@example.com")
    world.sync()
    world.sync()
    between = "Between the syncs of Mon 11 Jan 2027, 10:05 (Europe/Warsaw) and Mon 11 Jan 2027, 10:10 (Europe/Warsaw)"
    why = world.say("jo", "why Lab at 2027-01-11 10:07")
    assert why.startswith("Jo Silva was a Guest")
    assert f"{between} this access changed." in why
    assert world.say("jo", "why Lab at 2027-01-11 10:10").startswith("Jo Silva was an Admin")
    assert f"{between}, which showed the same for this access." in world.say("kim", "why Lab at 2027-01-11 10:07")


def test_quiet_times_name_the_syncs_around_them(world):
    world.jump(minutes=2)
    assert world.say("jo", "why Lab at 2027-01-11 10:00").endswith(
        "From the sync of Mon 11 Jan 2027, 10:00 (Europe/Warsaw)."
    )
    assert world.say("jo", "why Lab at 2027-01-11 10:01").endswith("There has been none since.")
    world.sync()
    world.sync()
    assert world.say("jo", "why Lab at 2027-01-11 10:08").endswith(
        "every sync from Mon 11 Jan 2027, 10:07 (Europe/Warsaw) to Mon 11 Jan 2027, 10:12 (Europe/Warsaw)."
    )


def test_past_membership_and_group_name_are_those_of_the_time(world):
    group = world.tedee.groups[world.group("Development Team")]
    group.name, group.members = "Platform", {"lee@example.com"}
    world.sync()
    world.sync()
    assert "✓ Development Team: Admin" in world.say("kim", "why Lab at 2027-01-11 10:02")
    assert "Development" not in world.say("kim", "why Lab at 2027-01-11 10:06")
    assert "had no access" in world.say("lee", "why Lab at 2027-01-11 10:02")
    assert "✓ Platform: Admin" in world.say("lee", "why Lab at 2027-01-11 10:06")


def test_past_answer_points_to_an_earlier_address(world):
    world.sync()
    world.slack.change_email("U0JO", "joana@example.com")
    assert "Jo Silva has also had jo@example.com." in world.say("jo", "why Lab at 2027-01-11 10:02")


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
