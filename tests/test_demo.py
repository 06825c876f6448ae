"""The whole story, played in a browser on the page that `access-bot demo` serves."""

import re
import subprocess
import sys
from pathlib import Path

import pytest
from playwright.sync_api import expect

expect.set_options(timeout=15_000)


class Visitor:
    def __init__(self, page):
        self.page = page

    def press(self, name, within=None, **options):
        (within or self.page).get_by_role("button", name=name, **options).last.click()
        expect(self.page.locator("body")).to_have_attribute("aria-busy", "false")

    def become(self, name, tab):
        self.press(re.compile(f"^{name}"))
        self.page.get_by_role("tab", name=tab).click()

    def type(self, command):
        self.page.get_by_label("Command").fill(command)
        self.press("Send", exact=True)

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


def test_ask_approve_walk_in_and_read_why(visitor):
    page, reason = visitor.page, "<img src=x> *prototype* tests"
    expect(visitor.try_door("Lab")).to_contain_text("shut")

    visitor.type("/access")
    form = page.get_by_role("dialog", name="Request access")
    form.get_by_label("Doors").fill("la")
    form.get_by_role("option", name="Lab").click()
    expect(form).to_contain_text("Rule “Other doors”")
    form.get_by_label("Reason").fill(reason)
    visitor.press("Send", form)
    expect(page.get_by_role("dialog")).to_contain_text("Request 1 is filed")
    page.keyboard.press("Escape")

    visitor.press("Approve")
    expect(visitor.message("cannot decide a request that you made")).to_be_visible()
    visitor.become("Ada Nowak", "door-access")
    visitor.press("Approve")
    expect(visitor.message("Request 1")).to_contain_text("Lab: granted")

    visitor.become("Lee Moreau", "Messages")
    expect(visitor.message("Granted: Lab")).to_be_visible()
    expect(visitor.try_door("Lab")).to_contain_text("Opens for Lee Moreau")
    visitor.type("/access why Lab")
    expect(visitor.message("is a Guest at Lab and can get in now")).to_contain_text(
        f"“{reason}”. Approved by Ada Nowak"
    )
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
