"""The manual names everything that is public, and its examples work."""

import re
import shlex
from datetime import UTC, datetime
from pathlib import Path

import click
import pytest
from click.testing import CliRunner

from bot.cli import main
from bot.language.grammar.commands import SUBCOMMANDS, parse
from bot.language.grammar.request_line import RequestLine
from bot.language.policy_file import KEYS, parse_policy
from bot.settings import Settings
from tests.world import World

ROOT = Path(__file__).parent.parent
PAGES = {path: path.read_text("utf-8") for path in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))}
MANUAL = "\n".join(PAGES.values())
GUIDES = "\n".join(PAGES[ROOT / "docs" / f"{name}.md"] for name in ("employee", "admin", "policy", "setup"))


def page(name):
    return PAGES[ROOT / "docs" / f"{name}.md"]


def examples(language):
    found = re.findall(rf"```{language}\n(.*?)```", MANUAL, re.DOTALL)
    assert found
    return found


def first_column(header):
    table = page("commands").partition(header)[2].partition("\n\n")[0]
    phrases = [phrase for row in table.splitlines()[2:] for phrase in re.findall("`(.*?)`", row.split("|")[1])]
    assert len(phrases) > 5
    return phrases


def with_mentions(line):
    people = re.sub(r"@(jo|lee|pat|sam)\b", lambda name: f"<@U0{name[1].upper()}|{name[1]}>", line)
    return people.replace("@security", "<!subteam^S0SECURITY|@security>")


def read(world, text):
    return parse(text, world.bot.office.catalog, world.clock())


def terminal_commands(group=main, prefix="access-bot"):
    for name, command in group.commands.items():
        if isinstance(command, click.Group):
            yield from terminal_commands(command, f"{prefix} {name}")
        else:
            yield f"{prefix} {name}", command


def test_every_slash_command_is_listed_as_help_gives_it():
    table = page("commands").replace("\\|", "|")
    for name, command in SUBCOMMANDS.items():
        assert f"| `{f'/access {name} {command.usage}'.strip()}` | {command.does} |" in table


def test_every_terminal_command_and_flag_is_mentioned():
    for name, command in terminal_commands():
        assert name in MANUAL
        for option in (param for param in command.params if isinstance(param, click.Option)):
            assert re.search(rf"{option.opts[0]}\b", MANUAL), f"{name} {option.opts[0]}"


@pytest.mark.parametrize(("name", "expected"), [("setup", map(str.upper, Settings.model_fields)), ("policy", KEYS)])
def test_settings_and_policy_keys_are_exactly_those_in_the_tables(name, expected):
    assert set(re.findall(r"^\| `(\w+)` \|", page(name), re.MULTILINE)) == set(expected)


def test_links_lead_somewhere():
    for path, text in PAGES.items():
        for target, anchor in re.findall(r"\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)", text):
            linked = (path.parent / target).resolve() if target else path
            assert linked.exists(), f"{path.name}: {target}"
            if anchor:
                headings = re.findall(r"^#+ (.*)", PAGES[linked], re.MULTILINE)
                assert anchor in [re.sub(r"\W+", "-", heading.lower()) for heading in headings]


def test_the_architecture_names_only_modules_that_exist():
    modules = [
        f"/{path.relative_to(ROOT).as_posix()}" for top in ("bot", "tests") for path in (ROOT / top).rglob("*.py")
    ]
    for name in re.findall(r"`([\w/]+\.py)`", page("architecture")):
        assert any(module.endswith(f"/{name}") for module in modules), name


def test_policy_examples_are_valid():
    for example in examples("toml"):
        assert len(parse_policy(example).rules) == example.count("[[rule]]")


def test_slack_examples_are_carried_out(world):
    answers = {"request": "is filed", "why": "Jo Silva", "who": "Engineering Team", "history": "History of Jo Silva"}
    for line in "".join(examples("slack")).splitlines():
        command = line.split()[1]
        assert answers[command] in world.say("pat" if command == "request" else "ada", line), line


def test_plain_requests_are_previewed_as_the_manual_shows(world):
    previews = [world.say("lee", line) for line in "".join(examples("text")).splitlines()]
    assert all(preview.startswith("Ask for ") for preview in previews), previews
    quoted = re.findall(r"^> \**(.*?)\**$", page("employee"), re.MULTILINE)
    assert previews[0].splitlines()[:2] == quoted


def test_every_other_slack_example_is_understood_in_full(world):
    lines = re.findall(r"^/access (.*)", MANUAL, re.MULTILINE) + re.findall(r"`/access (\w+ [^`]+)`", GUIDES)
    assert len(lines) > 50
    for line in lines:
        command = read(world, with_mentions(line))
        assert getattr(command, "complete", True), line


def test_other_plain_sentences_are_no_requests(world):
    for phrase in first_column("| You can write | What you get |"):
        assert not isinstance(read(world, with_mentions(phrase)), RequestLine), phrase


@pytest.mark.parametrize(
    ("header", "complete", "exact"),
    [
        ("| WHEN | Means |", True, True),
        ("| You write | The bot reads |", True, False),
        ("| You write | Because |", False, False),
    ],
)
def test_every_way_to_write_a_time_is_filed_previewed_or_asked_about_as_listed(world, header, complete, exact):
    for phrase in first_column(header):
        line = read(world, f"request Lab {phrase} because docs")
        assert (line.complete, line.exact) == (complete, exact), phrase


def test_terminal_examples_succeed(tmp_path, monkeypatch):
    """All but `serve`, which does not end, and which `test_real_process.py` starts."""
    monkeypatch.chdir(tmp_path)
    lines = (shlex.split(line, comments=True) for line in "".join(examples("sh")).splitlines())
    commands = [words[1:] for words in lines if words[:1] == ["access-bot"] and words[1] != "serve"]
    assert len(commands) > 10
    with World(tmp_path, start=datetime.now(UTC)) as world:
        world.start().grant("jo", "Lab as admin for 2h")
        for words in commands:
            arguments, output = (words[:-2], words[-1]) if ">" in words else (words, None)
            result = CliRunner().invoke(main, arguments, env=world.environment(), catch_exceptions=False)
            assert (result.exit_code, bool(result.stdout)) == (0, True), (words, result.output)
            if output:
                Path(output).write_text(result.stdout, "utf-8")
