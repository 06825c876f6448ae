"""The tables of states, the manual's diagrams of them, and the one module that moves anything."""

import re
from pathlib import Path
from string import Formatter

import pytest

from bot.access.causes import Because, Cause
from bot.access.lifecycle import (
    GRANT_MOVES,
    IN_FORCE,
    REQUEST_MOVES,
    GrantEvent,
    GrantState,
    IllegalMove,
    RequestEvent,
    RequestState,
)
from bot.access.refusals import Cannot, Forbidden
from bot.language.causes import said
from bot.language.refusals import BLANKS, TEXTS

ROOT = Path(__file__).parents[2]
DIAGRAMS = re.findall(r"```mermaid\n(.*?)```", (ROOT / "docs/architecture.md").read_text("utf-8"), re.DOTALL)
SOURCES = {path: path.read_text("utf-8") for path in (ROOT / "bot").rglob("*.py")}


@pytest.mark.parametrize(
    ("diagram", "table"), list(zip(DIAGRAMS, (REQUEST_MOVES, GRANT_MOVES), strict=True)), ids=("requests", "grants")
)
def test_the_manuals_diagram_is_the_table(diagram, table):
    arrows = re.findall(r"(\w+) --> (\w+): (\w+)", diagram)
    drawn = {(one, event, to) for name, to, event in arrows for one in (IN_FORCE if name == "in_force" else [name])}

    assert drawn == {(state, event, to) for state, moves in table.items() for event, to in moves.items() if to != state}


@pytest.mark.parametrize(
    ("state", "event"),
    [
        (GrantState.REVOKED, GrantEvent.RETRY),
        (GrantState.CLOSED, GrantEvent.RETRY),
        (GrantState.REVOKING, GrantEvent.UNDO),
        (GrantState.RETIRING, GrantEvent.FAIL),
        (RequestState.DENIED, RequestEvent.APPROVE),
        (RequestState.APPROVED, RequestEvent.APPROVE),
    ],
)
def test_a_move_that_is_not_in_the_table_raises(state, event):
    with pytest.raises(IllegalMove):
        state.after(event)


def test_only_commit_writes_a_request_a_grant_or_a_fence():
    writers = {
        path.name
        for path, text in SOURCES.items()
        if re.search(r"\.(requests|grants|fences)\.(add|update|swap)\(", text)
    }

    assert writers == {"commit.py"}


def test_every_refusal_is_used_and_has_its_words():
    code = "".join(text for path, text in SOURCES.items() if path.name not in ("refusals.py", "mistakes.py"))

    assert set(TEXTS) == {why for why in (*Forbidden, *Cannot) if str(why) in code} == {*Forbidden, *Cannot}
    assert {name for text in TEXTS.values() for _, name, _, _ in Formatter().parse(text) if name} == set(BLANKS)


def test_every_cause_has_its_words_and_peoples_text_stays_text():
    words = {kind: said(Cause(kind, text="{by} {0}")) for kind in Because}

    assert [kind for kind, text in words.items() if not text] == [Because.WITHDRAWN]
    assert words[Because.DENIED] == "{by} {0}"
