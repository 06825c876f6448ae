import re

from tests.requests.scenes import EXAMPLE_POLICY, open_home
from tests.world import GUEST


def every_page(world, name, surface):
    pages = [surface.text]
    while "Next" in surface.buttons:
        world.click(name, surface, "Next")
        surface = world.person(name).modal or world.person(name).ephemerals[-1]
        pages.append(surface.text)
    return pages


def test_list_shows_doors_and_requests_with_what_can_be_done(world):
    world.grant("lee", "Lab today")
    world.ask("lee", "Workshop tomorrow")

    listing = world.person("lee").command("list")

    assert "You can open Lab right now, as a Guest." in listing.text
    assert "Server room" not in listing.text
    assert listing.buttons == ["Why", "Why", "Why", "Cancel", "Extend", "Change", "Revoke", "Request access"]
    world.click("lee", listing, "Cancel")
    assert "Request 2" not in world.told("lee")
    assert "Cancelled" in world.card(2).text


def test_a_guest_is_offered_only_what_a_guest_may_do(world):
    world.grant("lee", "Lab for @Gus today")

    assert world.person("gus").command("list").buttons == ["Why", "Revoke"]


def test_an_approver_sees_anothers_access_only_on_their_own_doors(office):
    world = office.start(EXAMPLE_POLICY)
    world.ask("lee", "Lab, Server room for 2h")

    listing = world.say("sol", "list @Lee")

    assert "Request 2: Server room" in listing
    assert "Lab" not in listing
    assert "Car park" not in listing


def test_who_filters_by_kind_and_text_and_marks_invitations(world):
    def names(text):
        return re.findall(r"^(.+) \((?:group|\S+@)", world.say("ada", f"who {text}"), re.MULTILINE)

    assert names("Lab users") == ["@Jo Silva", "Office account"]
    assert names("Lab groups team") == ["Development Team", "Engineering Team", "Management Team"]
    assert names("Lab SÍLVA") == names("Lab jo@example.com") == ["@Jo Silva"]
    assert "Nobody matches." in world.say("ada", "who Lab groups silva")
    assert "invitation is still pending" in world.say("ada", "who Meeting room iris")


def test_a_long_list_is_paged_and_loses_nobody(office):
    addresses = [f"visitor{number:02}@example.org" for number in range(40)]
    for address in addresses:
        office.tedee.put_record(office.door("Lab"), address)
    world = office.start()

    pages = every_page(world, "ada", world.person("ada").command("who Lab visitor"))

    assert re.findall(r"\S+@example.org", "\n".join(pages)) == addresses
    assert ["1–15 of 40 ·" in pages[0], "31–40 of 40 ·" in pages[2]] == [True, True]
    world.click("ada", world.person("ada").ephemerals[-1], "Previous")
    assert world.told("ada") == pages[1]


def test_pending_holds_only_what_the_viewer_can_decide(office):
    world = office.start(EXAMPLE_POLICY)
    for name, door in (("lee", "Lab"), ("lee", "Server room"), ("ada", "Workshop")):
        world.ask(name, f"{door} for 2h")

    def pending(name):
        return re.findall(r"Request (\d)", world.say(name, "pending"))

    assert [pending(name) for name in ("max", "ada", "sol", "lee")] == [["1", "2", "3"], ["1", "2"], ["2"], []]
    world.click("ada", world.person("ada").command("pending"), "Approve", near="Request 2")
    assert re.findall(r"Request (\d)", world.told("ada")) == ["1"]


def test_home_shows_my_doors_my_requests_and_my_decisions_and_keeps_up(world):
    world.ask("lee", "Lab today")
    mine, theirs = open_home(world, "lee"), open_home(world, "ada")
    assert "🟢 Car park · Guest." in mine.text
    assert "Waiting for approval." in mine.text
    assert "Waiting for you" not in mine.text

    world.click("ada", theirs, "Approve")

    assert world.level("lee", "Lab") == GUEST
    assert "Waiting for you" not in world.person("ada").home.text
    assert "Lab: granted." in world.person("lee").home.text
    world.click("lee", world.person("lee").home, "Why", near="Lab · Guest")
    assert "Approved by Ada Nowak" in world.person("lee").modal.text
    world.click("lee", world.person("lee").home, "Request access")
    assert world.person("lee").modal.title == "Request access"


def test_home_leads_to_all_of_a_long_list(world):
    for minutes in range(1, 18):
        world.person("lee").command(f"request Server room for {minutes} min because tests")

    world.click("ada", open_home(world, "ada"), "Show all 17")

    pages = every_page(world, "ada", world.person("ada").modal)
    assert re.findall(r"Request (\d+)", "\n".join(pages)) == [str(number) for number in range(1, 18)]


def test_home_works_for_an_approver_with_no_email(office):
    office.slack.users["U0ADA"].email = None
    world = office.start()
    world.ask("lee", "Lab today")

    assert open_home(world, "ada").buttons == ["Request access", "Approve", "Adjust", "Deny", "Details", "Show"]
