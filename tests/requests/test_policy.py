from tests.requests.scenes import EXAMPLE_POLICY, cards, fill_in, rule
from tests.world import ADMIN, GUEST, local

LOOSE = rule("Loose", approvals=0)


def answer(world, name, text):
    return world.say(name, f"request {text} because tests")


def test_each_key_refuses_what_lies_outside_it_and_says_what_fits(office):
    keys = {"requesters": ["S0SECURITY", "U0LEE"], "hours": "mon-fri 07:00-20:00", "max_duration": "30d"}
    world = office.start(rule(doors=["Workshop"], **keys))
    fits = "What fits: Guest, for yourself, Mon–Fri 07:00–20:00, up to 30 days, 1 approval."
    for text, misfit in (
        ("as admin for 2h", "does not give Admin"),
        ("for 2h remote", "does not allow remote unlock"),
        ("for @Pat for 2h", "not for a colleague"),
        ("for vi@example.org for 2h", "not for a visitor"),
        ("for group Cleaning Service for 2h", "not for a group"),
        ("for 2h emergency", "not for emergencies"),
        ("until 20:01", "must lie inside Mon–Fri 07:00–20:00"),
        ("saturday 9am-5pm", "must lie inside"),
        ("for 31d weekdays 9am-5pm", "30 days at most"),
        ("permanently weekdays 9am-5pm", "30 days at most"),
    ):
        said = answer(world, "lee", f"Workshop {text}")
        assert misfit in said
        assert fits in said
    assert "No rule lets you ask for Workshop" in answer(world, "pat", "Workshop for 2h")
    assert "No rule lets you ask for Lab" in answer(world, "lee", "Lab for 2h")
    assert cards(world) == []

    assert "is filed" in answer(world, "lee", "Workshop until 20:00")
    assert "is filed" in answer(world, "sol", "Workshop for 30d weekdays 07:00-20:00")


def test_thirty_days_are_thirty_days_across_a_clock_change(office):
    world = office.start(rule(max_duration="30d"))

    assert "is filed" in answer(world, "lee", "Lab from 2027-10-15 to 2027-11-13")
    assert "30 days at most" in answer(world, "lee", "Lab from 2027-10-15 to 2027-11-14")


def test_the_first_rule_that_fits_applies(office):
    world = office.start(EXAMPLE_POLICY)

    at_once, later = world.ask("pat", "Main entrance for 2h"), world.ask("pat", "Main entrance saturday")

    assert "Approved at once under “Staff, office hours”." in world.card(at_once).text
    assert world.record("pat", "Main entrance")
    assert "· Main entrance, other times and visitors ·" in world.card(later).text
    assert "Waiting for approval." in world.card(later).text


def test_a_named_door_never_falls_through_to_the_catch_all(office):
    world = office.start(LOOSE + rule("Strict", doors=["server ROOM"], max_duration="1h"))

    assert "No rule allows that at Server room" in answer(world, "lee", "Server room today")
    assert "No rule allows that at Server room" in answer(world, "lee", "Lab, Server room today")
    assert world.writes() == []


def test_doors_under_one_rule_share_a_card(office):
    world = office.start(EXAMPLE_POLICY)

    world.ask("lee", "Lab, Server room, Workshop for 2h")

    assert [card.fallback for card in cards(world)] == [
        "Request 1: Lab and Workshop for Lee Moreau · Approvers: <@U0ADA> <@U0MAX>",
        "Request 2: Server room for Lee Moreau · Approvers: <@U0ADA> <!subteam^S0SECURITY>",
    ]
    assert world.card(2).live_markup == ["<@U0LEE>", *["<@U0ADA>", "<!subteam^S0SECURITY>"] * 2]


def test_named_approvers_take_the_admins_place(office):
    world = office.start(rule(approvers=["U0KIM"]))
    request = world.ask("lee", "Lab today")

    world.approve(request, by="ada")
    assert "not an approver" in world.told("ada")
    world.approve(request, by="kim")
    assert world.level("lee", "Lab") == GUEST


def test_owner_needs_a_rule_that_names_it(office):
    office.tedee.add_door("Rented", own_level=ADMIN)
    world = office.start()
    assert "does not give Owner" in answer(world, "lee", "Lab as owner today")

    world.start(rule(levels=["owner"]))

    assert fill_in(world, "lee", {"Doors": ["Lab"], "Level": "Owner"}) == {}
    assert "is not an Owner of Rented" in answer(world, "lee", "Rented as owner today")


def test_too_few_eligible_approvers_is_said_at_once(office):
    world = office.start(rule(approvals=2))

    said = answer(world, "ada", "Workshop today")

    assert "needs 2 approvals, and 1 approver is eligible" in said
    assert "approvals = 0" in said
    assert cards(world) == []


def test_the_example_lets_admins_give_others_access_but_not_themselves(office):
    world = office.start(EXAMPLE_POLICY)

    world.ask("ada", "Workshop for @Lee as admin permanently")
    world.ask("ada", "Workshop today")

    assert (world.level("lee", "Workshop"), world.level("ada", "Workshop")) == (ADMIN, None)


def test_an_emergency_is_granted_at_once_announced_and_open_until_signed_off(office):
    world = office.start(EXAMPLE_POLICY)
    assert "2 hours at most" in answer(world, "lee", "Server room for 3h emergency")
    assert "must start now" in answer(world, "lee", "Server room from 3pm for 1h emergency")

    fill_in(world, "lee", {"Doors": ["Server room"], "Options": ["Emergency"]})

    assert world.level("lee", "Server room") == GUEST
    assert "<!here>" in world.card(1).live_markup
    assert "Emergency request 1" in world.dm("sol", "asked for emergency access to Server room").fallback
    world.jump(days=8)
    assert world.level("lee", "Server room") is None
    assert "not yet signed off" in world.say("sol", "pending")
    world.click("sol", world.card(1), "Sign off")
    assert "signed off by @Sol Rivera" in world.card(1).text
    assert "Nothing waits for you" in world.say("sol", "pending")


def test_an_emergency_cannot_be_extended_without_approval(office):
    world = office.start(EXAMPLE_POLICY)
    world.ask("lee", "Server room for 1h emergency")

    assert "It will take 2 approvals" in world.say("lee", "extend 1 for 1h")
    assert world.level("lee", "Server room", local("2027-01-11 11:30")) is None


def test_a_rule_naming_an_unknown_door_shuts_the_catch_all(office):
    world = office.start(rule("Strict", doors=["Vault"]) + rule("Lab", doors=["Lab"]) + LOOSE)
    world.run(minutes=1)

    assert "until an admin corrects the policy" in answer(world, "lee", "Server room today")
    assert "Rule “Strict” names “Vault”, and Tedee has no such door" in world.dm("ada", "does not match").text
    assert "is filed" in answer(world, "lee", "Lab today")
    assert "cannot be requested" in fill_in(world, "lee", {"Doors": ["Workshop"]})["Doors"]
    assert "granted at once" not in world.person("lee").modal.text


def test_a_misspelt_door_does_not_reach_a_looser_rule_that_spells_it_right(office):
    world = office.start(rule("Strict", doors=["Sever room"]) + rule("Loose", doors=["Server room"], approvals=0))

    assert "until an admin corrects the policy" in answer(world, "lee", "Server room today")


def test_a_renamed_door_stays_shut_across_a_restart_and_an_unrelated_edit_and_so_does_one_that_takes_its_name(office):
    world = office.start(rule("Strict", doors=["Server room"]) + LOOSE)
    waiting, server_room, lab = world.ask("lee", "Server room today"), world.door("Server room"), world.door("Lab")
    world.tedee.doors[server_room].name, world.tedee.doors[lab].name = "Vault", "Server room"
    world.run(hours=2)
    world.start(rule("Strict", doors=["Server room"], max_duration="30d") + LOOSE)

    assert f"now called “Vault”. Write its id, {server_room}, instead" in world.dm("ada", "does not match").text
    for door in ("Vault", "Server room"):
        assert "until an admin corrects the policy" in answer(world, "lee", f"{door} tomorrow")
    world.approve(waiting)
    assert "until an admin corrects the policy" in world.told("ada")
    assert world.writes() == []

    world.start(rule("Strict", doors=[server_room]) + LOOSE)
    world.approve(waiting)
    assert world.level("lee", "Vault") == GUEST


def test_a_name_that_two_doors_share_shuts_both(office):
    twin = office.tedee.add_door("Lab")
    world = office.start(rule("Strict", doors=["Lab"]) + LOOSE)
    world.run(minutes=1)

    for door in (world.door("Lab"), twin):
        assert "2 doors have that name" in answer(world, "lee", f"Lab #{door} today")
    assert world.dm("ada", "does not match")
    assert "is filed" in answer(world, "lee", "Workshop today")
