"""Every message keeps within Slack's limit on its total size."""

import json

import pytest

from bot.sandbox.slack import Fault
from bot.slack.views.blocks import Button, Drawing, buttons, heading, note, paragraphs, prose

APPROVE = buttons(Button("Approve", "approve", 1))


@pytest.mark.parametrize(
    ("blocks", "kept_buttons"),
    [
        ([*prose(["Jo asks"], ["é" * 9000]), *paragraphs("line\n" * 4000), *APPROVE, *note("Request 1")], 1),
        ([block for _ in range(24) for block in (heading("R&D", "a & b " * 150), *APPROVE)], 24),
        ([block for _ in range(20) for block in (heading("Row"), *buttons(Button("Keep", "keep", "x" * 900)))], 0),
    ],
    ids=["card", "list", "list that cannot be squeezed"],
)
def test_a_long_message_is_cut_says_so_and_keeps_the_buttons_that_still_make_sense(blocks, kept_buttons):
    sent = json.dumps(Drawing("Summary", blocks).message()["blocks"], ensure_ascii=False)
    assert len(sent) < 11_000
    assert "do not fit" in sent
    assert sent.count('"button"') == kept_buttons


def test_a_full_page_of_rows_with_many_buttons_is_within_the_limit_and_keeps_them_all(world):
    requests = [world.ask("lee", f"Lab for guest{number}@example.org tomorrow") for number in range(15)]
    pages = {"Deny": world.person("ada").command("pending")}
    for request in requests:
        world.approve(request)
    pages["Revoke"] = world.person("lee").command("list")
    for label, page in pages.items():
        assert len(json.dumps(page.blocks, ensure_ascii=False)) < 11_000
        assert page.buttons.count(label) == page.text.count("@example.org") > 5
        assert "Next" in page.buttons


def test_a_private_answer_that_slack_refuses_comes_in_short(world):
    for method in ("chat.postMessage", "response_url"):
        world.slack.inject(Fault("error", method, error="msg_blocks_too_long"))
    world.person("lee").message("why Lab")
    assert "do not fit" in world.dm("lee", "You can't open Lab right now").text
    world.click("lee", world.person("lee").command("why"), "Why", near="Lab")
    assert "do not fit" in world.told("lee")
