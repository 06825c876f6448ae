"""A misread is far worse than a question."""

from tests.conversation.steps import answer, nothing_was_done, take_form
from tests.requests.scenes import rule
from tests.world import GUEST, local


def test_someone_who_gives_no_reason_has_only_that_to_add(world):
    world.say("pat", "I need the lab tomorrow afternoon")

    assert world.submit("pat", {"Reason": "tests"}) == {}
    world.approve(1)
    world.tedee.accept_invitation("pat@example.com", "Pat Novak")

    levels = [world.level("pat", "Lab", local(f"2027-01-12 {time}")) for time in ("11:59", "12:01", "17:59", "18:01")]
    assert levels == [None, GUEST, GUEST, None]


def test_a_negation_an_alternative_or_a_word_left_over_opens_the_form_and_is_named(office):
    world = office.start(rule(approvals=0))
    for line, named in (
        ("lab not tomorrow for tests", "not"),
        ("I don't need the lab tomorrow for tests", "don't"),
        ("lab every day except friday until 1 March for tests", "except"),
        ("lab tomorrow for tests but not in the morning", "not in the morning"),
        ("lab or workshop tomorrow for tests", "or workshop"),
        ("lab tomorrow or friday for tests", "or"),
        ("lab tomorrow to test, or friday", "or friday"),
        ("lab tomorrow banana for tests", "banana"),
        ("request Lab for 3m because tests", "3m"),
        ("lba tomorrow for tests", "lba"),
    ):
        reply = answer(world, "lee", line)

        assert not reply or "Send" not in reply.buttons, line
        quoted = take_form(world, "lee").text.partition("“")[2].partition("”")[0]
        assert named in quoted, line
    assert nothing_was_done(world)


def test_the_form_is_not_filled_in_with_a_day_that_is_in_doubt(world):
    for line in ("lab not tomorrow for tests", "lab tomorrow or friday for tests"):
        world.say("lee", line)

        values = take_form(world, "lee").values

        assert values["Doors"] == ["Lab"]
        assert "2027-01-12" not in values.values(), line


def test_a_removal_that_is_negated_or_qualified_is_not_offered(world):
    for line in (
        "don't remove @jo from all doors",
        "remove @jo from all doors except lab",
        "remove @jo from lab tomorrow",
        "remove @jo or @kim from the lab",
    ):
        reply = answer(world, "ada", line)

        assert "Revoke" not in reply.buttons, line
        assert world.person("ada").modal is None, line
    assert nothing_was_done(world)


def test_an_extension_by_an_unclear_length_opens_its_form(world):
    world.grant("lee", "Lab for 2h")

    world.say("lee", "extend by a bit")

    assert take_form(world, "lee").title == "Extend access"
