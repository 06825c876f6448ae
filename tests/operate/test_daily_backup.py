from pathlib import Path

from tests.world import GUEST

FOLDER = Path("backups")


def names():
    return sorted(path.name for path in FOLDER.iterdir())


def test_none_is_made_unless_asked_for(world):
    world.jump(days=2)
    assert not FOLDER.exists()


def test_one_is_made_each_day_and_only_the_bots_own_are_deleted(office):
    world = office.start(ACCESS_BACKUPS="2")
    world.jump(hours=1)
    world.start()
    assert names() == ["access-daily-20270111-090000.db"]
    (FOLDER / "access-daily-20270111-090000.db").write_text("Someone saved this over it.")
    (FOLDER / "access-daily-20200101-000000.db").write_text("And this only looks like one.")
    world.grant("lee", "Lab permanently")

    for _ in range(4):
        world.jump(days=1)

    assert [name[13:21] for name in names()] == ["20200101", "20270111", "20270114", "20270115"]
    newest = FOLDER / names()[-1]
    assert newest.stat().st_mode & 0o777 == 0o600
    world.start(ACCESS_DB=str(newest), ACCESS_BACKUPS="0").dm("ada", "restored from a backup")
    assert ("Request 1" in world.say("ada", "who Lab"), world.level("lee", "Lab")) == (True, GUEST)


def test_a_failure_is_told_once_and_followed_by_an_all_clear(office):
    FOLDER.write_text("A file stands in the folder's place.")
    world = office.start(ACCESS_BACKUPS="1")
    world.jump(hours=1)
    assert "backups: File exists" in world.dm("ada", "The daily backup has failed").text

    FOLDER.unlink()
    world.jump(hours=1)

    world.dm("ada", "no longer failing")
    assert len(names()) == 1
