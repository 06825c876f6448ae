"""Retry, Restore and Undo give access, so they are judged when they are pressed."""

from tests.gate.scenes import NO_LEVEL, failed_grant, old_button, remove_in_tedee
from tests.requests.scenes import rule
from tests.world import GUEST, email

DOOR = "Server room"
SHORT_ONLY = rule(max_duration="1h")


def test_retry_is_refused_once_no_rule_fits(world):
    _, retry = failed_grant(world, "jo", f"{DOOR} permanently")
    world.start(SHORT_ONLY)

    retry("jo")

    assert world.level("jo", DOOR) is None


def test_a_grant_that_is_retried_outside_its_hours_is_not_called_granted(world):
    request, retry = failed_grant(world, "lee", "Car park as admin until 30 Jun mon-fri 09:00-17:00")
    world.jump(hours=10)

    retry("lee")

    assert world.level("lee", "Car park") == GUEST
    assert "Car park: scheduled." in world.card(request).text


def test_undo_is_refused_if_it_would_have_to_write_a_record_that_shuts_someone_out(office):
    office.tedee.put_record(office.door(DOOR), email("jo"), level=NO_LEVEL)
    world = office.start()
    world.tedee.put_record(world.door(DOOR), email("jo"), level=GUEST)
    world.sync()

    world.click("ada", world.person("ada").dms[-1], "Undo")

    assert "Undo this in Tedee." in world.told("ada")
    assert world.writes() == []


def test_retry_is_refused_once_its_approver_no_longer_counts(world):
    _, retry = failed_grant(world, "jo", f"{DOOR} permanently")
    world.start(rule(approvers=["U0SOL"]))

    retry("jo")

    assert world.level("jo", DOOR) is None


def test_an_approver_who_retries_counts_as_the_approval_that_is_missing(world):
    _, retry = failed_grant(world, "jo", f"{DOOR} permanently")
    world.start(rule(approvals=2))

    retry("jo")
    retry("ada")
    assert world.level("jo", DOOR) is None

    retry("max")
    assert world.level("jo", DOOR) == GUEST


def test_a_failed_grant_goes_stale_like_a_request(world):
    failed, retry = failed_grant(world, "jo", f"{DOOR} permanently")
    world.jump(days=8)

    retry("jo")

    assert world.level("jo", DOOR) is None
    assert f"{DOOR}: closed." in world.card(failed).text


def test_restore_is_refused_once_no_rule_fits(world):
    request, backup = world.grant("jo", f"{DOOR} permanently"), world.folder / "backup.db"
    world.bot.office.store.back_up(backup, world.clock())
    world.revoke(request)
    world.start(ACCESS_DB=str(backup))
    restore = old_button(world, world.card(request), "Restore")
    world.start(SHORT_ONLY)

    restore("ada")

    assert world.level("jo", DOOR) is None


def test_undo_brings_no_grant_back_once_no_rule_fits(world):
    world.grant("jo", f"{DOOR} permanently")
    undo = remove_in_tedee(world, "jo", DOOR)
    world.start(SHORT_ONLY)

    undo("ada")

    assert world.level("jo", DOOR) is None


def test_a_stale_undo_can_take_away_but_not_give(world):
    give_back = remove_in_tedee(world, "lee", "Car park")
    world.tedee.put_record(world.door(DOOR), "lee@example.com")
    world.sync()
    take_away = old_button(world, world.person("ada").dms[-1], "Undo")
    world.jump(days=8)

    take_away("ada")
    give_back("ada")

    assert (world.level("lee", DOOR), world.level("lee", "Car park")) == (None, None)


def test_an_admin_cannot_undo_the_removal_of_their_own_group(world):
    world.tedee.remove_record(world.door("Car park"), world.group("Management Team"))
    world.sync()

    world.click("ada", world.person("ada").dms[-1], "Undo")

    assert world.level("ada", "Car park") is None
