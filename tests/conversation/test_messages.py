"""Messages to the bot, the shortcut, and an app that has neither."""

from contextlib import suppress

from bot.sandbox.slack.errors import NoAck
from bot.sandbox.slack.faults import Fault
from tests.conversation.steps import SENTENCE, answer, nothing_was_done, take_form, write
from tests.requests.scenes import cards, open_home, rule
from tests.world import GUEST

DOCUMENTED = "request Lab for 2h because tests"


def test_a_message_is_answered_as_the_command_would_be(world):
    for text in (SENTENCE, "why can't I open the lab", "help", "/access list"):
        [reply] = write(world, "lee", text)

        assert reply.text == world.say("lee", text), text


def test_a_message_with_a_gap_gets_a_button_that_opens_the_form(world):
    [reply] = write(world, "lee", "I need the lab tomorrow afternoon")

    world.click("lee", reply, "Open the form")

    assert world.submit("lee", {"Reason": "tests"}) == {}
    assert "Tue 12 Jan, 12:00–18:00" in world.card(1).text


def test_a_reply_that_gives_the_missing_reason_is_previewed_for_its_writer_only_and_not_for_long(office):
    world = office.start(rule(approvals=0))
    for name in ("lee", "pat"):
        write(world, name, "I need the lab tomorrow afternoon")

    [preview] = write(world, "lee", "prototype tests")
    [to_another] = write(world, "jo", "prototype tests")
    world.jump(days=30)
    [late] = write(world, "pat", "prototype tests")

    assert "Tue 12 Jan, 12:00–18:00" in preview.text
    assert ["Send" in reply.buttons for reply in (preview, to_another, late)] == [True, False, False]
    assert nothing_was_done(world)


def test_a_reply_that_may_be_more_than_the_reason_leads_to_the_form(world):
    for text in ("actually friday", "as admin"):
        write(world, "lee", "I need the lab tomorrow afternoon")

        [reply] = write(world, "lee", text)

        assert reply.buttons == ["Open the form"], text


def test_naming_the_bot_or_pasting_an_example_as_code_changes_nothing(world):
    [plain] = write(world, "lee", "lab tomorrow for tests")

    for text in ("<@U0DOORBOT> lab tomorrow for tests", "`lab tomorrow for tests`"):
        world.person("lee").message(text, raw=True)

        assert world.dms("lee")[-1] == plain.text


def test_the_bot_answers_neither_its_own_posts_and_updates_nor_another_bot(world):
    [preview] = write(world, "lee", SENTENCE)
    world.click("lee", preview, "Send")
    assert "Request 1 is filed" in preview.text
    world.approve(1)
    before = world.dms("lee")
    world.slack.add_user("U0ROBOT", "Robot", None, bot=True)

    assert world.slack.deliver_echoes() > 0

    assert write(world, "robot", "help") == []
    assert world.dms("lee") == before


def test_editing_a_message_does_nothing(world):
    lee = world.person("lee")
    message = lee.message("help")

    lee.edit(message, DOCUMENTED)
    world.settle()

    assert len(lee.dms) == 1
    assert nothing_was_done(world)


def test_a_message_that_slack_delivers_again_is_carried_out_and_answered_once(world):
    lee = world.person("lee")
    messages = [lee.message(DOCUMENTED), lee.message(SENTENCE)]
    world.say("lee", "cancel 1")
    world.start()
    before = world.dms("lee")

    for message in messages:
        world.slack.redeliver(message)
    world.settle()

    assert world.dms("lee") == before
    assert len(cards(world)) == 1


def test_a_message_is_still_answered_when_slack_fails_the_first_reply(world):
    lee = world.person("lee")
    world.slack.inject(Fault("error", method="chat.postMessage"))

    with suppress(NoAck):
        lee.message(DOCUMENTED)
    world.slack.redeliver(lee.sees(lee.dm_channel)[0])
    world.run(minutes=2)

    assert len(lee.dms) == 1
    assert len(cards(world)) == 1


def test_guests_and_leavers_gain_nothing_by_writing(office):
    world = office.start(rule(approvals=0))
    world.slack.deactivate("U0PAT")

    for text in (DOCUMENTED, SENTENCE, "I need the lab"):
        [reply] = write(world, "gus", text)
        assert ("full member" in reply.text, reply.buttons) == (True, [])
        assert [button for reply in write(world, "pat", text) for button in reply.buttons] == []

    assert nothing_was_done(world)


def test_a_button_to_a_form_is_authorised_again_when_pressed(world):
    [reply] = write(world, "max", "remove @lee from all doors")
    world.start(ACCESS_ADMINS="U0ADA")

    world.click("max", reply, "Open the form")

    assert world.person("max").modal is None


def test_the_shortcut_opens_a_form_that_files(world):
    lee = world.person("lee")
    [shortcut] = lee.shortcuts

    lee.shortcut(shortcut)

    assert world.submit("lee", {"Doors": ["Lab"], "Reason": "tests"}) == {}
    assert "Lab" in world.card(1).text


def test_an_app_with_the_released_manifest_does_everything_through_the_command(office):
    office.slack.released_manifest = True
    world = office.start()

    world.click("lee", answer(world, "lee", "lab for 2h to run tests"), "Send")
    world.approve(1)
    assert world.level("lee", "Lab") == GUEST
    assert "Lab" in world.dm("lee", "Granted").text
    assert "Lab" in open_home(world, "lee").text
    world.say("lee", "I need the workshop")
    assert take_form(world, "lee").values["Doors"] == ["Workshop"]
    world.say("lee", "revoke 1")

    assert world.level("lee", "Lab") is None
