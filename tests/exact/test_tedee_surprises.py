"""Things that Tedee's documentation allows, or leaves open, and that a hopeful client would get wrong."""

from datetime import date, time, timedelta

import pytest

from bot.sandbox.tedee import Fault
from tests.world import ADMIN, GUEST, START, email, local

DOOR = "Server room"
UNKNOWN = 4
OWN_ADDRESS = "access-bot@example.com"
AT_ONCE = '[[rule]]\nname = "At once"\nrecipients = ["self", "visitor"]\napprovals = 0\n'


def said_revoked(world):
    return any(text.startswith("Revoked") for name in ("ada", "jo") for text in world.dms(name))


def methods(world):
    return [call.method for call in world.writes()]


def attempt(world, name, command, values=None):
    """Go as far as the bot allows, through a form if it opens one. Returns all that it answered."""
    reply = world.say(name, command)
    if reply:
        return reply
    errors = world.submit(name, values)
    return " ".join([*errors.values(), modal.text if (modal := world.person(name).modal) else ""])


@pytest.fixture
def annex(office):
    """A door that someone else owns, where the bot's account and Sol are Admins."""
    door = office.tedee.add_door("Annex", own_level=ADMIN)
    office.tedee.put_record(door, email("sol"), level=ADMIN)
    return door


@pytest.mark.parametrize("made_by", ["bot", "tedee"])
def test_absence_from_a_listing_that_may_be_cut_is_no_revocation(office, annex, made_by):
    if made_by == "tedee":
        office.tedee.put_record(annex, email("jo"))
    world = office.start()
    if made_by == "bot":
        world.grant("jo", "Annex for 8h")
    world.tedee.set_own_level(annex, GUEST, list_lags=True)

    world.revoke("@Jo Annex")
    world.run(minutes=1)
    world.sync()
    assert world.level("jo", "Annex") == GUEST
    assert not said_revoked(world)

    world.tedee.set_own_level(annex, ADMIN)
    world.run(minutes=31)
    assert world.record("jo", "Annex") is None
    assert said_revoked(world)


def test_a_listing_that_may_be_cut_is_no_purge_and_the_admins_hear_once(office, annex):
    world = office.start()
    request = world.grant("jo", "Annex for 8h")
    world.tedee.set_own_level(annex, GUEST, list_lags=True)

    for _ in range(3):
        world.sync()
    [notice] = world.person("ada").dms
    assert "Annex" in notice.text
    assert "Sol Rivera" not in notice.text
    assert "Annex: granted." in world.card(request).text

    world.tedee.set_own_level(annex, ADMIN)
    world.sync()
    assert not any("Sol Rivera" in text for text in world.dms("ada"))
    assert "Annex: granted." in world.card(request).text
    assert methods(world) == ["POST"]


def test_a_leavers_record_behind_a_cut_listing_goes_once_the_rights_are_back(office, annex):
    world = office.start()
    world.grant("jo", "Annex permanently")
    world.tedee.set_own_level(annex, GUEST, list_lags=True)
    world.slack.deactivate("U0JO")
    world.sync()
    world.tedee.set_own_level(annex, ADMIN)
    world.run(minutes=31)
    assert world.record("jo", "Annex") is None


@pytest.mark.parametrize("own_level", [ADMIN, 2])
def test_a_door_that_really_was_emptied_is_believed(office, own_level):
    door = office.tedee.add_door("Annex", own_level=own_level)
    office.tedee.put_record(door, email("sol"))
    world = office.start()
    world.grant("jo", "Annex for 8h")
    world.tedee.remove_record(door, email("sol"))
    world.sync()
    assert "Sol Rivera" in world.dms("ada")[-1]

    world.revoke("@Jo Annex")
    assert said_revoked(world)


def test_a_refusal_while_the_list_still_shows_rights_does_not_fail_a_grant(office, annex):
    world = office.start()
    world.tedee.set_own_level(annex, GUEST, list_lags=True)
    request = world.grant("jo", "Annex today")
    world.run(minutes=2)
    assert "failed" not in world.card(request).text
    world.tedee.set_own_level(annex, ADMIN)
    world.run(minutes=31)
    assert world.level("jo", "Annex") == GUEST


@pytest.fixture
def unknown(office):
    office.tedee.put_record(office.door(DOOR), email("jo"), level=UNKNOWN)
    return office.start()


def test_an_unknown_level_is_listed_as_unknown(unknown):
    assert "Jo Silva" in unknown.say("ada", f"who {DOOR}")
    for command in (f"who {DOOR}", "list @Jo"):
        assert "unknown level" in unknown.say("ada", command).lower()


def test_why_does_not_guess_what_an_unknown_level_gives(unknown):
    headline = unknown.say("jo", f"why {DOOR}").splitlines()[0]
    assert "unknown" in headline.lower()
    assert headline == "It is unknown whether you can open Server room right now."


def test_an_unknown_level_can_be_revoked(unknown):
    unknown.revoke(f"@Jo {DOOR}")
    assert unknown.record("jo", DOOR) is None
    assert said_revoked(unknown)


def test_nobody_removes_their_own_unknown_level(unknown):
    reply = unknown.say("jo", f"revoke me {DOOR}")
    assert "nothing to revoke" not in reply
    assert unknown.writes() == []


def test_an_unknown_level_is_on_a_leavers_card(unknown):
    unknown.slack.deactivate("U0JO")
    unknown.settle()
    assert f"{DOOR}, as jo@example.com: Unknown level" in unknown.dm("ada", "has left Slack").text


def test_an_unknown_level_bars_requests_and_is_never_overwritten(unknown):
    assert "is filed" not in unknown.say("jo", f"request {DOOR} as admin for 2h because tests")
    attempt(unknown, "ada", f"change @Jo {DOOR}", {"Level": "Guest", "When": "Today", "Reason": "tests"})
    unknown.run(minutes=1)
    assert unknown.writes() == []


def test_a_record_that_takes_an_unknown_level_is_a_change_made_in_tedee(world):
    world.grant("jo", f"{DOOR} for 2h")
    world.tedee.put_record(world.door(DOOR), email("jo"), level=UNKNOWN)
    world.sync()
    assert world.dm("ada", "Unknown level")
    world.run(hours=3)
    assert methods(world) == ["POST"]


def test_undo_never_writes_an_unknown_level(unknown):
    unknown.tedee.remove_record(unknown.door(DOOR), email("jo"))
    unknown.sync()
    digest = unknown.dm("ada", "Unknown level")
    if "Undo" in digest.buttons:
        unknown.click("ada", digest, "Undo")
    unknown.run(minutes=1)
    assert unknown.writes() == []


def test_a_group_with_an_unknown_level_is_listed_and_can_be_revoked(office):
    team = office.group("Engineering Team")
    office.tedee.put_record(office.door(DOOR), team, level=UNKNOWN)
    world = office.start()
    assert "Engineering Team" in world.say("ada", f"who {DOOR}")
    assert "unknown" in world.say("kim", f"why {DOOR}").lower()
    world.revoke(f"group Engineering Team {DOOR}")
    assert world.tedee.record(world.door(DOOR), team) is None


def test_a_key_that_is_refused_for_two_seconds_does_not_cost_tomorrows_grant(world):
    world.tedee.key_expired = True
    request = world.grant("kim", f"{DOOR} tomorrow 9am-5pm")
    world.run(seconds=2)
    world.tedee.key_expired = False
    world.run(local("2027-01-12 09:00"))
    assert world.level("kim", DOOR) == GUEST
    assert "granted." in world.card(request).text


def test_a_key_that_is_replaced_hours_later_needs_no_retry_button(world):
    world.tedee.key_expired = True
    request = world.grant("kim", f"{DOOR} today")
    world.run(hours=3)
    assert "failed" not in world.card(request).text
    assert "key" in world.card(request).text
    world.tedee.key_expired = False
    world.start().run(minutes=31)
    assert world.level("kim", DOOR) == GUEST


def test_a_refused_key_is_tried_only_while_the_grant_could_be_of_use(world):
    world.tedee.key_expired = True
    world.grant("kim", f"{DOOR} for 1h")
    world.run(minutes=61)
    assert world.dm("kim", "Not applied")
    world.tedee.key_expired = False
    world.run(hours=1)
    assert world.writes() == []


@pytest.fixture(params=["setting", "inferred from a door that it owns", "inferred as the only Admin"])
def rented(request, office, annex):
    """The bot's account is an Admin of Annex, and there is one way to know its address."""
    if request.param != "inferred from a door that it owns":
        for door in set(office.tedee.doors) - {annex}:
            office.tedee.remove_door(door)
    if request.param == "inferred as the only Admin":
        office.tedee.put_record(annex, email("sol"))
    return office.start(AT_ONCE, **({"TEDEE_ACCOUNT_EMAIL": OWN_ADDRESS.title()} if request.param == "setting" else {}))


def test_no_write_is_sent_for_the_bots_own_address(rented):
    attempt(rented, "ada", f"revoke {OWN_ADDRESS} Annex")
    attempt(rented, "ada", f"change {OWN_ADDRESS} Annex", {"Level": "Guest", "When": "Today", "Reason": "tests"})
    rented.say("jo", f"request Annex for {OWN_ADDRESS} for 2h because tests")
    rented.run(minutes=1)
    assert rented.writes() == []
    assert not said_revoked(rented)


def test_the_guard_of_the_bots_address_shields_nobody_else(rented):
    rented.revoke("@Sol Annex")
    assert rented.record("sol", "Annex") is None


DATES = (date(2023, 3, 2), date(2024, 5, 6))


@pytest.fixture
def prior(office):
    hours = {"day_start": time(7), "day_end": time(19), "hour_dates": DATES}
    return office.tedee.put_record(office.door(DOOR), email("kim"), end=START + timedelta(days=90), **hours)


def test_a_prior_record_goes_back_with_the_dates_inside_its_hours(office, prior):
    world = office.start()
    world.grant("kim", f"{DOOR} as admin for 2h")
    world.start().run(hours=2)
    assert (world.record("kim", DOOR), world.record("kim", DOOR).hour_dates) == (prior, DATES)


def test_undo_puts_back_the_dates_inside_the_hours(office, prior):
    world = office.start()
    world.tedee.remove_record(world.door(DOOR), email("kim"))
    world.sync()
    world.click("ada", world.dm("ada", "Kim Tanaka"), "Undo")
    assert world.record("kim", DOOR).hour_dates == DATES


def test_other_dates_inside_the_same_hours_are_no_change_and_are_the_ones_put_back(office, prior):
    world = office.start()
    later = (date(2025, 1, 2), date(2025, 1, 3))
    hours = {"day_start": prior.day_start, "day_end": prior.day_end, "hour_dates": later}
    world.tedee.put_record(world.door(DOOR), email("kim"), end=prior.end, **hours)
    world.sync()
    assert (world.dms("ada"), world.writes()) == ([], [])
    world.grant("kim", f"{DOOR} as admin for 2h")
    world.run(hours=2)
    assert world.record("kim", DOOR).hour_dates == later


@pytest.mark.parametrize("reply", ["null", "not_found"])
def test_an_account_with_no_organizations_works_without_a_warning(office, caplog, reply):
    office.tedee.organizations = reply
    world = office.start()
    world.grant("pat", f"{DOOR} for 2h")
    assert world.record("pat", DOOR)
    assert "not refreshed" not in caplog.text


@pytest.mark.parametrize("in_details", [True, False])
def test_a_switch_with_records_is_a_door(office, in_details):
    switch = office.tedee.add_switch("Barrier", in_details=in_details)
    office.tedee.put_record(switch, email("sol"), remote=True)
    world = office.start()
    assert "Sol Rivera" in world.say("ada", "who Barrier")
    request = world.grant("jo", "Barrier for 2h remote")
    world.sync()
    assert world.level("jo", "Barrier") == GUEST
    world.revoke(request)
    assert world.record("jo", "Barrier") is None


def test_a_switch_is_never_called_granted_while_it_stays_shut(office):
    office.tedee.add_switch("Barrier")
    world = office.start(AT_ONCE)
    reply = world.say("jo", "request Barrier for 2h because tests")
    assert world.level("jo", "Barrier") == GUEST or "remote" in reply + getattr(world.person("jo").modal, "text", "")
    assert world.level("jo", "Barrier") == GUEST or not any("Granted" in text for text in world.dms("jo"))


def test_why_knows_that_a_switch_stays_shut_without_remote_unlock(office):
    office.tedee.put_record(office.tedee.add_switch("Barrier"), email("jo"))
    answer = office.start().say("jo", "why Barrier")
    assert "remote unlock" in answer
    assert answer.splitlines()[0] == "You can't open Barrier right now."


@pytest.mark.parametrize("in_details", [True, False])
def test_a_switch_without_records_is_no_door_and_raises_no_alarm(office, in_details):
    office.tedee.add_switch("Barrier", in_details=in_details, has_records=False)
    world = office.start()
    world.sync()
    assert "is filed" not in world.say("jo", "request Barrier for 2h remote because tests")
    assert (world.dms("ada"), world.bot.problems()) == ([], [])


def test_a_switch_that_cannot_be_listed_for_a_while_is_not_gone(office):
    office.tedee.add_switch("Barrier", in_details=False)
    world = office.start()
    request = world.grant("jo", "Barrier for 8h remote")
    world.tedee.inject(Fault("server_error", path="/my/switch", times=3))
    world.start().sync()
    world.sync()
    assert world.dms("ada") == []
    assert "Barrier: granted." in world.card(request).text


def test_an_office_without_switches_pays_for_none_at_each_sync(world):
    world.tedee.calls.clear()
    for _ in range(3):
        world.sync()
    lists_of_secrets = sum(door.keypad for door in world.tedee.doors.values()) + 1
    assert len(world.tedee.calls) == 3 * (3 + len(world.tedee.doors) + len(world.tedee.groups) + lists_of_secrets)
