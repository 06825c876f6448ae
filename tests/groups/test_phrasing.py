import pytest

from bot.access.terms import Level
from bot.language.grammar.commands import AllDoors, CreateGroup, Groups, History, Review, Revoke, ShowGroup, parse
from bot.language.grammar.request_line import RequestLine
from bot.language.grammar.subjects import ME, Mention
from bot.language.phrases import Unclear
from tests.groups.scenes import ENGINEERING
from tests.world import START, World

KIM = Mention("U0KIM")
AWKWARD = ("Lab", "R&D", "The Band", "Group 7", "Friday", "For Sale", "Sales, EMEA", "Admin", "All", "Visitors group")


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    with World(tmp_path_factory.mktemp("office")) as world:
        for name in AWKWARD:
            world.tedee.add_group(name)
        catalog = world.start().bot.office.catalog
    return lambda text: parse(text.replace("@kim", "<@U0KIM>").replace("ENG", ENGINEERING), catalog, START)


@pytest.mark.parametrize(
    ("text", "who"),
    [
        ("please add me to ENG today", ME),
        ("add me to group ENG today", ME),
        ("I'd like to be added to the ENG group today", ME),
        ("request ENG today", ME),
        ("I need access to ENG today", ME),
        ("request membership of ENG today", ME),
        ("can I join ENG as a member today", ME),
        ("make @kim a member of ENG today", KIM),
        ("can @kim join ENG today", KIM),
        ("group add @kim to ENG today", KIM),
    ],
)
def test_plain_words_for_a_join_are_previewed(read, text, who):
    line = read(f"{text} because tests")
    assert ([door.name for door in line.doors], line.level, line.who) == ([ENGINEERING], Level.MEMBER, who)
    assert line.complete
    assert not line.exact


@pytest.mark.parametrize("name", AWKWARD)
def test_awkward_name_can_be_joined_left_and_shown(read, name):
    assert [door.name for door in read(f"join {name} for @kim friday because tests").doors] == [name]
    assert read(f"leave {name} for @kim").target[1].name == name
    assert read(f"group {name}").group.name == name


@pytest.mark.parametrize(
    ("text", "who"),
    [
        ("quit ENG", ME),
        ("take me out of the ENG group please", ME),
        ("kick @kim out of ENG", KIM),
        ("revoke @kim ENG", KIM),
    ],
)
def test_plain_words_for_leaving_are_confirmed_first(read, text, who):
    found = read(text)
    assert (found.target[0], found.target[1].name, found.exact) == (who, ENGINEERING, False)


@pytest.mark.parametrize(
    ("text", "kind"),
    [
        ("show me all groups", Groups),
        ("list groups", Groups),
        ("why is @kim in ENG", Groups),
        ("who's in the ENG group?", ShowGroup),
        ("what does ENG open", ShowGroup),
        ("group ENG members", ShowGroup),
        ("rename group ENG to Builders", ShowGroup),
        ("delete group ENG", ShowGroup),
        ("history ENG", History),
        ("review ENG", Review),
        ("group create Interns", CreateGroup),
    ],
)
def test_plain_words_about_a_group(read, text, kind):
    assert isinstance(read(text), kind)


@pytest.mark.parametrize(
    "text", ["request Admin Workshop today", "request admin access to wrkshop", "add me to Lab today", "request Lab"]
)
def test_line_about_a_door_is_not_taken_for_a_join(read, text):
    line = read(text)
    assert isinstance(line, RequestLine)
    assert line.level is not Level.MEMBER


@pytest.mark.parametrize("text", ["revoke @kim all", "remove @kim from all doors"])
def test_group_called_all_does_not_stand_in_for_every_door(read, text):
    found = read(text)
    assert isinstance(found, Revoke)
    assert found.target == (KIM, AllDoors())


@pytest.mark.parametrize(
    ("text", "answer"),
    [
        ("group add @kim ENG", "/access join GROUP"),
        ("group new Interns", "/access group create Interns"),
        ("create a group called Interns", "/access group create Interns"),
        ("group engineering", f"no group called “engineering”. Did you mean {ENGINEERING}?"),
        ("add me to Engineering today", f"Did you mean {ENGINEERING}?"),
        ("leave Workshop", "is a door, not a group"),
        ("leave ENG tomorrow", "at once"),
        ("don't remove me from ENG", "did not understand"),
    ],
)
def test_what_is_not_carried_out_says_what_to_write(read, text, answer):
    with pytest.raises(Unclear) as unclear:
        read(text)
    assert answer in str(unclear.value)
