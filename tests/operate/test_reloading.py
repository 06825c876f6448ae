"""The policy is read again while the bot runs."""

import pytest

from bot.language.policy_edits import differences
from bot.workflow.alarms import standing
from tests.requests.scenes import rule, save_policy
from tests.world import GUEST

STRICT = rule("Lab", approvals=0, requesters=["U0KIM"])


def announcements(world):
    return [message.text for message in world.channel if "The policy has changed" in message.text]


def test_an_edit_is_audited_and_announced_and_waiting_requests_are_judged_again(office, run):
    world = office.start(rule("Lab", approvals=2))
    world.grant("lee", "Lab today")
    too_long = world.ask("lee", "Workshop this week")

    save_policy(world, rule("Lab", approvals=1, max_duration="1d"))

    assert world.level("lee", "Lab") == GUEST
    assert "Lapsed" in world.card(too_long).text
    [announced] = announcements(world)
    assert 'approvals was 2, and is now 1; max_duration was not set, and is now "1d"' in announced
    assert "approvals was 2" in run("audit", "export").stdout
    world.start()
    assert len(announcements(world)) == 1


def test_a_broken_or_missing_file_keeps_the_last_good_policy_and_is_reported_once(office):
    world = office.start(STRICT)

    save_policy(world, STRICT + "aprovals = 1\n")
    save_policy(world, "")
    (world.folder / "policy.toml").unlink()
    world.jump(hours=1)

    assert "Did you mean approvals?" in world.dm("ada", "policy file").text
    assert "is filed" not in world.say("lee", "request Lab today because tests")
    save_policy(world, STRICT)
    assert len(world.dms("ada")) == 2
    assert "can be used again" in world.dms("ada")[-1]
    assert announcements(world) == []


def test_a_file_that_is_being_written_or_replaced_is_left_until_it_holds_still(office):
    world = office.start(STRICT)
    path, edited = world.folder / "policy.toml", STRICT.replace("U0KIM", "U0SOL")

    for so_far in (None, "", edited[:20], edited[: edited.index("requesters")]):
        path.unlink() if so_far is None else path.write_text(so_far)
        world.bot.policy_watch.look()
        world.bot.policy_watch.look()
        assert world.bot.office.policy.source == STRICT
    (world.folder / "new.toml").write_text(edited)
    (world.folder / "new.toml").replace(path)
    world.settle()

    [announced] = announcements(world)
    assert "requesters gains U0SOL; requesters loses U0KIM" in announced
    assert world.dms("ada") == []


def test_a_user_group_that_the_policy_names_again_does_not_count_with_its_old_members(office):
    world = office.start(rule(approvals=0, requesters=["S0SECURITY"]))
    save_policy(world, STRICT)
    world.slack.usergroups["S0SECURITY"].members.remove("U0SOL")
    world.slack.down = True

    save_policy(world, rule(approvals=0, requesters=["S0SECURITY"]))

    assert "is filed" not in world.say("sol", "request Lab today because tests")


@pytest.mark.parametrize("last_saved", [STRICT, "broken"], ids=["good", "broken"])
def test_the_admins_are_told_once_of_a_start_without_the_policy(office, last_saved):
    world = office.start(STRICT)
    save_policy(world, last_saved)
    del world.overrides["ACCESS_POLICY"]

    world.start().start()

    assert "the default applies" in world.dm("ada", "ACCESS_POLICY").text
    assert not standing(world.bot.office)

    world.start(STRICT).start(STRICT + "# An edit\n")

    assert world.dm("ada", "Resolved: the bot has a policy again.")


def test_an_unrelated_edit_does_not_move_a_rule_to_the_door_that_took_its_name(office):
    guarded = rule("Guarded", doors=["Server room"])
    world = office.start(guarded + rule("Loose", approvals=0))
    for old, new in (("Server room", "Vault"), ("Workshop", "Server room")):
        world.tedee.doors[world.door(old)].name = new
    world.sync()

    save_policy(world, guarded + rule("Loose", approvals=0, max_duration="1d"))
    assert "until an admin corrects the policy" in world.say("lee", "request Vault for 1h because tests")

    save_policy(world, guarded + rule("Vault", doors=["Vault"]))
    for door, name in (("Vault", "Vault"), ("Server room", "Guarded")):
        assert f"· {name} ·" in world.card(world.ask("lee", f"{door} for 1h")).text


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        (rule("A"), "# A comment\n" + rule("A"), []),
        (rule("A"), rule("B", remote=True), ["Removed: rule “A”.", "Added: rule “B”, with remote = true."]),
        (rule("A") + rule("B"), rule("B") + rule("A"), ["The order is now: rule “B” and rule “A”."]),
        (rule("A", doors=["Lab"]), rule("A"), ['Changed: rule “A”: doors was ["Lab"], and is now not set.']),
    ],
)
def test_what_changed_is_said_in_the_words_of_the_file(old, new, said):
    assert differences(old, new) == said
