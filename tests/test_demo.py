"""The whole story, played in a browser on the page that `access-bot demo` serves."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
from playwright.sync_api import expect

expect.set_options(timeout=15_000)

OPENS_A_FORM = re.compile("form|reason|revoke|remove", re.IGNORECASE)


class Visitor:
    def __init__(self, page):
        self.page = page

    def press(self, name, within=None, **options):
        (within or self.page).get_by_role("button", name=name, **options).last.click()
        expect(self.page.locator("body")).to_have_attribute("aria-busy", "false")

    def become(self, name, tab):
        self.press(re.compile(f"^{name}"))
        self.page.get_by_role("tab", name=tab).click()

    def type(self, line):
        self.page.get_by_role("textbox", name="Message").fill(line)
        self.send()

    def send(self):
        self.press("Send", self.page.locator("#composer"))

    def take_step(self, title):
        """The guide must have come to this step by itself."""
        expect(self.page.locator("[aria-current=step]")).to_have_accessible_name(title)
        self.press(title, exact=True)

    def press_in_answer(self, name):
        self.press(name, self.page.get_by_role("article").last)

    def message(self, text):
        return self.page.get_by_role("article").filter(has_text=text).last

    def try_door(self, name):
        door = self.page.get_by_role("region", name=name, exact=True)
        self.press("Try the door", door)
        return door.get_by_role("status")


@pytest.fixture
def visitor(browser, tmp_path):
    command = [Path(sys.executable).with_name("access-bot"), "demo"]
    with subprocess.Popen(command, cwd=tmp_path, stdout=subprocess.PIPE, stderr=subprocess.PIPE, text=True) as demo:
        try:
            url = next(line.strip() for line in demo.stdout if "http://127.0.0.1:" in line)
            page, errors = browser.new_page(viewport={"width": 1440, "height": 900}), []
            page.on("pageerror", lambda error: errors.append(error))
            page.goto(url)
            yield Visitor(page)
            page.close()
        finally:
            demo.terminate()
        assert "Traceback" not in demo.stderr.read()
    assert (demo.returncode, errors) == (0, [])


def test_the_guide_leads_from_a_plain_sentence_to_a_revocation(visitor):
    page, form = visitor.page, visitor.page.get_by_role("dialog")
    expect(page.get_by_role("textbox", name="Message")).to_have_value("I need the lab tomorrow afternoon")
    visitor.send()
    visitor.press_in_answer(OPENS_A_FORM)
    form.get_by_label("Reason").fill("prototype tests")
    visitor.press("Send", form)
    page.keyboard.press("Escape")

    visitor.take_step("Decide as an admin")
    visitor.press("Approve")

    visitor.take_step("Walk in")
    expect(visitor.try_door("Lab")).to_contain_text("shut")
    visitor.press("Move the clock to its start")
    expect(visitor.try_door("Lab")).to_contain_text("Opens for Lee Moreau.Tue 12:00")

    visitor.take_step("Ask why it opens")
    visitor.send()
    expect(visitor.message("You can open Lab right now")).to_contain_text("prototype tests")

    visitor.take_step("Invite a visitor")
    visitor.send()
    visitor.press_in_answer("Send")

    visitor.take_step("Accept as the visitor")
    visitor.press("Accept the invitation")

    visitor.take_step("Take access away")
    visitor.send()
    visitor.press_in_answer(OPENS_A_FORM)
    visitor.press("Revoke", form)
    expect(page.locator(".step.done")).to_have_count(7)
    visitor.become("Lee Moreau", "Messages")
    expect(visitor.try_door("Lab")).to_contain_text("shut")


def test_a_card_for_three_doors_fits_a_phone(visitor):
    visitor.page.set_viewport_size({"width": 390, "height": 844})
    visitor.type(
        "/access request Lab, Meeting room, Car park for @Jo as admin mon-fri 07:00-20:00 for 2w "
        "because covering for the facilities team during the spring launch"
    )
    visitor.become("Ada Nowak", "door-access")
    visitor.page.get_by_role("region", name="Slack").evaluate("slack => slack.scrollIntoView()")

    expect(visitor.message("spring launch")).to_be_in_viewport(ratio=0.99)
    expect(visitor.page.get_by_role("button", name="Approve")).to_be_in_viewport(ratio=1)


def test_ask_by_the_shortcut_approve_walk_in_and_read_why(visitor):
    page, reason = visitor.page, "<img src=x> *prototype* tests"
    expect(visitor.try_door("Lab")).to_contain_text("shut")

    visitor.press("Shortcuts")
    page.get_by_role("menuitem", name="Request access").click()
    form = page.get_by_role("dialog", name="Request access")
    form.get_by_label("Doors").fill("la")
    form.get_by_role("option", name="Lab").click()
    expect(form).to_contain_text("Rule “Other doors”")
    form.get_by_label("Reason").fill(reason)
    visitor.press("Send", form)
    expect(page.get_by_role("dialog")).to_contain_text("Request 1 is filed")
    page.keyboard.press("Escape")

    visitor.become("Lee Moreau", "door-access")
    visitor.press("Approve")
    expect(visitor.message("cannot decide a request that you made")).to_be_visible()
    visitor.become("Ada Nowak", "door-access")
    visitor.press("Approve")
    expect(visitor.message("Request 1")).to_contain_text("Lab: granted")

    visitor.become("Lee Moreau", "Messages")
    expect(visitor.message("Granted: Lab")).to_be_visible()
    expect(visitor.try_door("Lab")).to_contain_text("Opens for Lee Moreau")
    visitor.type("/access why Lab")
    expect(visitor.message("You can open Lab right now")).to_contain_text(f"“{reason}”")
    expect(page.locator("img[src=x]")).to_have_count(0)

    visitor.press("+1 day")
    expect(visitor.try_door("Lab")).to_contain_text("shut")


def test_escape_closes_a_form_that_was_refused(visitor):
    visitor.type("/access")
    form = visitor.page.get_by_role("dialog", name="Request access")
    visitor.press("Send", form)
    expect(form.locator(".field-error:not(:empty)").first).to_be_visible()

    visitor.page.keyboard.press("Escape")

    expect(form).to_have_count(0)


def test_a_change_in_the_tedee_app_is_reported_and_undone(visitor):
    page = visitor.page
    visitor.press(re.compile("Add"), page.get_by_role("region", name="Lab", exact=True))
    page.get_by_label("Email or group").fill("lee@example.com")
    visitor.press("Save record")
    expect(visitor.try_door("Lab")).to_contain_text("Opens for Lee Moreau")
    visitor.press("+15 min")

    visitor.become("Ada Nowak", "Messages")
    visitor.press("Undo", visitor.message("was added in Tedee"))
    expect(visitor.message("Undone by Ada Nowak")).to_be_visible()
    visitor.become("Lee Moreau", "Messages")
    expect(visitor.try_door("Lab")).to_contain_text("shut")


def test_visitors_get_in_tomorrow_by_pin_and_by_link_and_the_log_shows_their_requests(visitor):
    entrance = visitor.page.get_by_role("region", name="Main entrance", exact=True)

    def invite(way, name, pattern):
        visitor.type(f"/access {way} Main entrance for {name} tomorrow because an interview")
        visitor.become("Ada Nowak", "door-access")
        visitor.press("Approve")
        visitor.become("Lee Moreau", "Messages")
        return re.search(pattern, visitor.message("Keep it to yourself").inner_text())[0]

    def come(panel, secret, button):
        visitor.press(panel, entrance)
        entrance.get_by_role("textbox").fill(secret[:-1] if panel == "Keypad" else secret)
        if panel == "Keypad":
            visitor.press(secret[-1], entrance, exact=True)
        visitor.press(button, entrance, exact=True)
        return entrance.get_by_role("status")

    pin, link = invite("pin", "Anna Lis", r"\b\d{6}\b"), invite("link", "Bo Lund", r"https://\S+")
    for verdict, then in (("Stays shut", "+1 day"), ("Opens", "+15 min")):
        expect(come("Keypad", pin, "Unlock")).to_contain_text(verdict)
        expect(come("Link", link, "Open")).to_contain_text(verdict)
        visitor.press(then)
    expect(visitor.message("Anna Lis has arrived")).to_be_visible()
    expect(visitor.message("Bo Lund has arrived")).to_be_visible()
    visitor.type("/access log")
    expect(visitor.message("Door log")).to_contain_text("the PIN for Anna Lis. Allowed by request 1: “an interview”")
    expect(visitor.message("Door log")).to_contain_text("the link for Bo Lund. Allowed by request 2")
