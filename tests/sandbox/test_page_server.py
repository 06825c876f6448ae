"""The demo page, with a stand-in for the bot that shows every kind of element and notes what comes back."""

import json
from datetime import UTC, datetime, time, timedelta
from types import SimpleNamespace
from urllib.parse import parse_qsl

import httpx
import pytest
from playwright.sync_api import expect
from slack_sdk import WebClient

from bot.sandbox.clock import SandboxClock
from bot.sandbox.office import CHANNEL, furnish_doors, furnish_people
from bot.sandbox.page import DemoPage
from bot.sandbox.server import HttpResponse, LoopbackServer, json_response
from bot.sandbox.slack import SimulatedSlack
from bot.sandbox.tedee import SimulatedTedee

MONDAY = datetime(2027, 1, 11, 10, tzinfo=UTC)
LEE = "lee@example.com"
MARKUP = "<img src=x> & <b>"


def plain(text):
    return {"type": "plain_text", "text": text}


def options(*labels):
    return [{"text": plain(label), "value": label.lower()} for label in labels]


def field(label, kind, **element):
    element = {"type": kind, "action_id": "value", **element}
    return {"type": "input", "block_id": label, "label": plain(label), "element": element}


def section(text, **more):
    return {"type": "section", "text": {"type": "mrkdwn", "text": text}, **more}


CARD = [section("Anything", accessory={"type": "button", "text": plain("Any")})]
FORM = {
    "type": "modal",
    "title": plain("Ask"),
    "submit": plain("File"),
    "blocks": [
        field("Doors", "multi_external_select", min_query_length=0),
        field("Team", "external_select", min_query_length=1),
        field("Level", "static_select", options=options("Guest", "Admin")) | {"dispatch_action": True},
        field("Person", "users_select", initial_user="U0JO"),
        field("When", "radio_buttons", options=options("Today", "Always")),
        field("Days", "checkboxes", options=options("Mon", "Tue", "Wed")),
        field("Date", "datepicker"),
        field("Hour", "timepicker"),
        field("Email", "email_text_input"),
        field("Reason", "plain_text_input"),
    ],
}


class StandInBot:
    def __init__(self, slack):
        self.client = WebClient(slack.bot_token, base_url=slack.url)
        self.actions, self.submissions, self.echoes = [], [], []

    def answer(self, request):
        if request.body.startswith(b"{"):
            self.hear(json.loads(request.body)["event"])
            return HttpResponse()
        form = dict(parse_qsl(request.body.decode()))
        ack = self.interact(json.loads(form["payload"])) if "payload" in form else self.command(form)
        return json_response(ack) if ack else HttpResponse()

    def hear(self, event):
        if "bot_id" in event:
            self.echoes.append(event["text"])
        elif event["type"] == "message":
            self.client.chat_postMessage(channel=event["channel"], text=f"You wrote: {event['text']}")
        if event["type"] == "app_home_opened":
            view = {"type": "home", "blocks": [section(f"Doors of <@{event['user']}>")]}
            self.client.views_publish(user_id=event["user"], view=view)

    def command(self, form):
        if "text" in form:
            return {"text": form["text"]}
        self.client.views_open(trigger_id=form["trigger_id"], view=FORM)
        return None

    def interact(self, payload):
        if payload["type"] == "shortcut":
            return self.command(payload)
        if payload["type"] == "block_suggestion":
            return {"options": [one for one in options("Lab", "Yard") if payload["value"] in one["value"]]}
        if payload["type"] == "view_submission":
            self.submissions.append(payload["view"]["state"]["values"])
            first = len(self.submissions) == 1
            return {"response_action": "errors", "errors": {"Date": "That is past."}} if first else None
        (action,) = payload["actions"]
        self.actions.append((payload["user"]["id"], action.get("selected_option", action)["value"]))
        if "view" in payload:
            view = FORM | {"blocks": [section("Admins manage others."), *FORM["blocks"]]}
            self.client.views_update(view_id=payload["view"]["id"], view=view)
        return None


@pytest.fixture
def office():
    clock = SandboxClock(MONDAY)
    slack, tedee = SimulatedSlack(clock), SimulatedTedee(clock)
    furnish_people(slack)
    furnish_doors(tedee)
    bot, settled = StandInBot(slack), []
    app = LoopbackServer(bot.answer)
    slack.request_url = app.url
    site = DemoPage(clock, slack, tedee, settle=lambda: settled.append(clock()))
    lab = next(door.id for door in tedee.doors.values() if door.name == "Lab")
    yield SimpleNamespace(clock=clock, slack=slack, tedee=tedee, bot=bot, site=site, settled=settled, lab=lab)
    for server in (site, app, slack, tedee):
        server.stop()


@pytest.fixture
def http(office):
    with httpx.Client(base_url=office.site.url, trust_env=False) as client:
        yield client


@pytest.fixture
def page(office, browser):
    page = browser.new_page(viewport={"width": 1440, "height": 900})
    errors = []
    page.on("pageerror", lambda error: errors.append(error))
    page.goto(office.site.url)
    yield page
    page.close()
    assert errors == []


def act(http, do, **details):
    return http.post("/act", json={"do": do, "person": "U0LEE", **details})


def state(http, person="U0LEE"):
    return http.get("/state", params={"person": person}).json()


def send(page, command):
    page.get_by_role("textbox", name="Message").fill(command)
    page.get_by_role("button", name="Send", exact=True).click()


def open_channel(page):
    page.get_by_role("tab", name="door-access").click()


def wait_until_idle(page):
    expect(page.locator("body")).to_have_attribute("aria-busy", "false")


def test_the_page_may_load_nothing_from_elsewhere(http):
    response = http.get("/")
    assert "Sandbox" in response.text
    assert response.headers["Content-Security-Policy"].startswith("default-src 'none'; script-src 'self';")


@pytest.mark.parametrize("path", ["/site.py", "/..%2Fsite.py", "/missing.js", "/state?person=U0NOBODY"])
def test_only_the_pages_own_files_and_people_are_served(http, path):
    assert http.get(path).status_code == 404


@pytest.mark.parametrize(
    "headers", [{"Host": "localhost.example.com"}, {"Origin": "https://example.com"}, {"Origin": "null"}]
)
def test_a_foreign_host_or_origin_is_refused(office, http, headers):
    assert http.post("/act", json={"do": "jump", "minutes": 5}, headers=headers).status_code == 403
    assert office.clock() == MONDAY


def test_the_bot_settles_after_the_clock_has_moved(office, http):
    act(http, "jump", minutes=90)
    assert office.settled == [MONDAY + timedelta(minutes=90)]
    assert state(http)["now"] == "Mon 11 Jan 2027, 12:30"


def test_a_private_reply_is_shown_to_its_person_alone(http):
    act(http, "write", text="/access why Lab", in_channel=True)
    assert [message["private"] for message in state(http)["channel"]] == [True]
    assert state(http, "U0ADA")["channel"] == []


@pytest.mark.parametrize(
    ("do", "details", "problem"),
    [
        ("jump", {"minutes": -5}, "minutes: Input should be greater than 0"),
        ("write", {"text": "hello", "in_channel": True}, "write to it in Messages"),
        ("write", {"text": "/acess", "in_channel": False}, "/acess is not a command"),
        ("write", {"text": " ", "in_channel": False}, "empty message"),
        ("shortcut", {"person": "U0GUS", "callback_id": "new_request"}, "only to full members"),
        ("accept_invitation", {"who": LEE}, "no invitation"),
        ("jump_to_start", {"who": LEE}, "no start"),
        ("press", {"surface": "gone", "block_id": "a", "action_id": "b"}, "no longer on screen"),
        ("put_record", {"who": "Nobody", "terms": {}}, "neither an email address nor a group"),
        ("put_record", {"who": LEE, "terms": {"day_start": "09:00"}}, "a start and a different end"),
        ("put_record", {"who": LEE, "terms": {"start": "2027-02-02", "end": "2027-02-01"}}, "come after"),
    ],
)
def test_a_mistake_is_explained(office, http, do, details, problem):
    response = act(http, do, door=office.lab, **details)
    assert response.status_code == 400
    assert problem in response.json()["problem"]


def test_a_bot_that_is_away_is_reported(office, http):
    office.slack.request_url = None
    assert "did not answer" in act(http, "write", text="/access", in_channel=True).json()["problem"]


def test_a_deactivated_person_cannot_use_slack(http):
    act(http, "deactivate")
    assert "deactivated" in act(http, "write", text="/access", in_channel=True).json()["problem"]


def test_local_hours_are_stored_in_utc_and_shown_as_typed(office, http):
    terms = {"weekdays": [0], "day_start": "00:30", "day_end": "00:45", "end": "2027-07-01T12:00"}
    act(http, "put_record", door=office.lab, who=LEE, terms=terms)
    record = office.tedee.record(office.lab, LEE)
    assert (record.weekdays, record.day_start) == (64, time(23, 30))
    assert record.end == datetime(2027, 7, 1, 10, tzinfo=UTC)
    lab = next(door for door in state(http)["doors"] if door["id"] == office.lab)
    assert lab["records"][-1]["schedule"] == "Mon 00:30–00:45, until 1 Jul 2027 12:00"


def test_typed_markup_stays_text(office, page):
    office.tedee.doors[office.lab].name = MARKUP
    send(page, f"/access {MARKUP} &lt;")
    expect(page.get_by_role("article")).to_contain_text(f"{MARKUP} &lt;")
    expect(page.get_by_role("heading", name=MARKUP)).to_be_visible()
    expect(page.locator("img[src=x]")).to_have_count(0)


def test_mrkdwn_is_drawn(office, page):
    text = "*bold _both_* ~gone~ `*raw*` snake_case_name <@U0ADA>\n>quoted\n```a &lt; b```"
    office.bot.client.chat_postMessage(channel=CHANNEL, text="Card", blocks=[section(text)])
    open_channel(page)
    message = page.get_by_role("article")
    drawn = {"strong": "bold both", "em": "both", "s": "gone", "code": "*raw*", "blockquote": "quoted"}
    for selector, content in (drawn | {"pre": "a < b", ".mention": "@Ada Nowak"}).items():
        expect(message.locator(selector)).to_have_text(content)


def test_rich_text_is_drawn_without_reading_its_words_as_markup(office, page):
    spans = [{"type": "user", "user_id": "U0JO"}, {"type": "text", "text": " *<b>*", "style": {"bold": True}}]
    block = {"type": "rich_text", "elements": [{"type": "rich_text_quote", "elements": spans}]}
    office.bot.client.chat_postMessage(channel=CHANNEL, text="Card", blocks=[block])
    open_channel(page)
    expect(page.get_by_role("blockquote")).to_have_text("@Jo Silva *<b>*")
    expect(page.get_by_role("blockquote").locator("strong")).to_have_text("*<b>*")


def test_buttons_act_as_the_chosen_person_once_confirmed(office, page):
    confirm = {
        "title": plain("Sure?"),
        "text": plain("It ends."),
        "confirm": plain("Yes"),
        "deny": plain("No"),
    }
    revoke = {"type": "button", "text": plain("Revoke"), "value": "41", "confirm": confirm}
    more = {"type": "overflow", "options": options("Extend", "Change")}
    blocks = [section("Request 41", accessory=more), {"type": "actions", "elements": [revoke]}]
    office.bot.client.chat_postMessage(channel=CHANNEL, text="Card", blocks=blocks)
    open_channel(page)
    page.get_by_role("button", name="Ada Nowak").click()
    for answer in ("No", "Yes"):
        page.get_by_role("button", name="Revoke").click()
        page.get_by_role("dialog", name="Sure?").get_by_role("button", name=answer).click()
    page.get_by_role("button", name="More options").click()
    page.get_by_role("menuitem", name="Change").click()
    wait_until_idle(page)
    assert office.bot.actions == [("U0ADA", "41"), ("U0ADA", "change")]


def test_a_form_keeps_every_entry_through_an_update_and_an_error(office, page):
    send(page, "/access")
    form = page.get_by_role("dialog", name="Ask")
    for label, query, option in [("Doors", "l", "Lab"), ("Doors", "y", "Yard"), ("Team", "y", "Yard")]:
        form.get_by_label(label).fill(query)
        form.get_by_role("option", name=option).click()
    for choice in ("Always", "Mon", "Wed"):
        form.get_by_label(choice).check()
    for label, value in {"Date": "2027-03-01", "Hour": "09:30", "Email": LEE}.items():
        form.get_by_label(label).fill(value)
    form.get_by_label("Level").select_option(label="Admin")
    form.get_by_label("Reason").fill("tests")
    expect(form).to_contain_text("Admins manage others.")
    form.get_by_label("Reason").press("Enter")
    expect(form.get_by_role("alert")).to_have_text("That is past.")
    form.get_by_role("button", name="File").click()
    expect(form).to_be_hidden()

    first, second = office.bot.submissions
    assert first == second
    assert {label: entered(state["value"]) for label, state in second.items()} == {
        "Doors": ["lab", "yard"],
        "Team": "yard",
        "Level": "admin",
        "Person": "U0JO",
        "When": "always",
        "Days": ["mon", "wed"],
        "Date": "2027-03-01",
        "Hour": "09:30",
        "Email": LEE,
        "Reason": "tests",
    }


def entered(state):
    (entry,) = (value for key, value in state.items() if key != "type")
    if isinstance(entry, list):
        return [option["value"] for option in entry]
    return entry["value"] if isinstance(entry, dict) else entry


def test_a_dm_is_unread_until_opened_and_home_is_personal(office, page):
    office.bot.client.chat_postMessage(channel="U0JO", text="Granted.")
    open_channel(page)
    page.get_by_role("button", name="Jo Silva Engineering 1 unread").click()
    page.get_by_role("tab", name="Messages").click()
    expect(page.get_by_role("article")).to_contain_text("Granted.")
    expect(page.get_by_label("1 unread")).to_have_count(0)
    page.get_by_role("tab", name="Home").click()
    expect(page.get_by_role("tabpanel")).to_have_text("Doors of @Jo Silva")


def test_the_door_follows_edits_in_the_tedee_app(page):
    lab = page.get_by_role("region", name="Lab", exact=True)
    lab.get_by_role("button", name="Add a record").click()
    page.get_by_label("Email or group").fill(LEE)
    page.get_by_role("button", name="Save record").click()
    lab.get_by_role("button", name="Try the door").click()
    expect(lab.get_by_role("status")).to_contain_text("Opens for Lee Moreau.")
    lab.get_by_role("button", name="Edit Lee Moreau").click()
    page.get_by_role("button", name="Remove record").click()
    lab.get_by_role("button", name="Try the door").click()
    expect(lab.get_by_role("status")).to_contain_text("Stays shut for Lee Moreau.")


def test_a_guide_step_picks_the_person_and_fills_in_the_command(page):
    page.get_by_role("button", name="Ties go by name").click()
    expect(page.get_by_role("button", name="Kim Tanaka", pressed=True)).to_be_visible()
    expect(page.get_by_role("textbox", name="Message")).to_have_value("/access why Lab")


def test_a_line_in_the_dm_is_a_message_and_the_answer_comes_back_to_the_bot(office, page):
    send(page, "let @Jo in")
    mine, answer = page.get_by_role("article").nth(0), page.get_by_role("article").nth(1)
    expect(mine.locator("header b")).to_have_text("Lee Moreau")
    expect(answer).to_contain_text("You wrote: let @Jo Silva in")
    wait_until_idle(page)
    assert office.bot.echoes == ["You wrote: let <@U0JO> in"]


def test_the_shortcut_is_offered_to_members_and_not_to_guests(page):
    page.get_by_role("button", name="Shortcuts").click()
    page.get_by_role("menuitem", name="Request access").click()
    expect(page.get_by_role("dialog", name="Ask")).to_be_visible()
    page.get_by_role("button", name="Gus Berg").click()
    expect(page.get_by_role("dialog", name="Ask")).to_be_hidden()
    expect(page.get_by_role("button", name="Shortcuts")).to_have_count(0)


def test_mentions_are_drawn_inside_bold_and_in_context(office, page):
    line = {"type": "mrkdwn", "text": "*<@U0JO> asks,* <!subteam^S0STAFF> in <#C0ACCESS>"}
    blocks = [{"type": "section", "text": line}, {"type": "context", "elements": [line]}]
    office.bot.client.chat_postMessage(channel="U0LEE", text="Card", blocks=blocks)
    expect(page.locator("article strong")).to_have_text(["@Jo Silva asks,"] * 2)
    expect(page.locator("article .mention")).to_have_text(["@Jo Silva", "@staff", "#door-access"] * 2)


def test_each_step_is_done_when_the_simulators_show_it(office, http):
    tedee, lab, ana = office.tedee, office.lab, "ana@example.org"
    start = MONDAY + timedelta(days=1)
    moves = [
        ("ask", lambda: office.bot.client.chat_postMessage(channel=CHANNEL, text="Card", blocks=CARD)),
        ("approve", lambda: tedee.put_record(lab, LEE, start=start, end=start + timedelta(hours=6))),
        (None, lambda: act(http, "try_door", door=lab)),
        (None, lambda: act(http, "jump_to_start", door=lab, who=LEE)),
        ("enter", lambda: act(http, "try_door", door=lab)),
        (None, lambda: act(http, "write", text="thanks", in_channel=False)),
        ("why", lambda: act(http, "write", text="Why does it open?", in_channel=False)),
        (None, lambda: act(http, "accept_invitation", who="iris@example.com")),
        ("invite", lambda: tedee.put_record(lab, ana)),
        ("accept", lambda: act(http, "accept_invitation", who=ana)),
        ("revoke", lambda: tedee.remove_record(lab, LEE)),
    ]
    done = set()
    for step, move in moves:
        move()
        done |= {step} - {None}
        assert set(state(http)["done"]) == done
    assert tedee.entry(lab, ana)


def test_a_record_that_ran_out_was_not_revoked(office, http):
    office.tedee.put_record(office.lab, LEE, end=MONDAY + timedelta(hours=1))
    state(http)
    act(http, "jump", minutes=60)
    office.tedee.remove_record(office.lab, LEE)
    assert state(http)["done"] == ["approve"]


def test_the_guide_moves_on_and_leaves_the_person_as_they_are(office, page):
    current = page.locator("[aria-current=step]")
    expect(current).to_contain_text("I need the lab tomorrow afternoon")
    office.bot.client.chat_postMessage(channel=CHANNEL, text="Card", blocks=CARD)
    expect(current).to_contain_text("Decide as an admin")
    expect(page.get_by_role("button", name="Lee Moreau", pressed=True)).to_be_visible()


def test_an_invitation_is_accepted_beside_its_record(office, page):
    office.tedee.put_record(office.lab, "ana@example.org")
    page.get_by_role("button", name="Accept the invitation").click()
    expect(page.get_by_role("button", name="Edit Ana", exact=True)).to_be_visible()
    assert office.tedee.entry(office.lab, "ana@example.org")


def test_a_phone_stacks_fields_and_never_scrolls_sideways(office, page):
    page.set_viewport_size({"width": 390, "height": 844})
    block = {"type": "section", "fields": [plain("Left"), plain("Right"), plain("x" * 200)]}
    office.bot.client.chat_postMessage(channel="U0LEE", text="Card", blocks=[block])
    left, right = (page.get_by_text(text, exact=True).bounding_box() for text in ("Left", "Right"))
    assert left["x"] == right["x"]
    assert page.locator("html").evaluate("html => html.scrollWidth") == 390


def test_user_groups_are_edited_and_an_invited_member_accepts_beside_the_groups(office, page):
    page.get_by_role("button", name="User groups").click()
    page.get_by_label("@engineering").check()
    page.get_by_label("@staff").uncheck()
    page.get_by_role("button", name="Done").click()
    wait_until_idle(page)
    assert [one.handle for one in office.slack.usergroups.values() if "U0LEE" in one.members] == ["engineering"]

    office.tedee.invited["pat@example.com"] = "Pat Novak"
    office.tedee.add_group(MARKUP, ["pat@example.com"])
    group = page.get_by_role("listitem", name=MARKUP)
    expect(group).to_contain_text("Pat Novak (pending)")
    page.get_by_role("list", name="Groups").get_by_role("button", name="Accept the invitation").click()
    expect(group).not_to_contain_text("pending")


def test_an_offline_lock_still_opens_for_a_phone_that_has_lost_its_access(office, http):
    act(http, "connect", door=office.lab, online=False)
    office.tedee.remove_record(office.lab, "jo@example.com")
    for group in office.tedee.groups.values():
        group.members.clear()
    assert "lock is offline" in act(http, "try_door", door=office.lab, person="U0JO").json()["outcome"]["detail"]
    act(http, "connect", door=office.lab, online=True)
    assert not act(http, "try_door", door=office.lab, person="U0JO").json()["outcome"]["opens"]
