"""The simulated Slack, against slack_sdk and a small real Bolt app."""

import json
import time
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from http.client import RemoteDisconnected
from pathlib import Path

import pytest
import yaml
from slack_bolt import App, BoltRequest
from slack_bolt.adapter.socket_mode import SocketModeHandler
from slack_sdk import WebClient
from slack_sdk.errors import SlackApiError
from slack_sdk.webhook import WebhookClient

from bot.sandbox.clock import SandboxClock
from bot.sandbox.server import HttpResponse, LoopbackServer
from bot.sandbox.slack import Fault, NoAck, SimulatedSlack


def plain(text):
    return {"type": "plain_text", "text": text}


def section(text="Hello", **more):
    return {"type": "section", "text": {"type": "mrkdwn", "text": text, **more}}


def option(label):
    return {"text": plain(label), "value": label.lower()}


def button(label="Go", action_id="go", **more):
    return {"type": "button", "text": plain(label), "action_id": action_id, **more}


def actions(*elements):
    return {"type": "actions", "elements": list(elements)}


def field(label, kind, block=None, **element):
    element = {"type": kind, "action_id": "it", **element}
    return {
        "type": "input",
        "block_id": label.lower(),
        "label": plain(label),
        "element": element,
        **(block or {}),
    }


def modal(*blocks, **more):
    frame = {"type": "modal", "callback_id": "form", "title": plain("Ask"), "submit": plain("Send")}
    return {**frame, "blocks": list(blocks), **more}


def form(*, custom=False, reason="tests"):
    presets = [option("Today"), option("Custom")]
    return modal(
        field("Doors", "multi_external_select", min_query_length=0),
        field("When", "static_select", {"dispatch_action": True}, options=presets, initial_option=presets[0]),
        *([field("Until", "datepicker")] if custom else []),
        field("Reason", "plain_text_input", max_length=10, initial_value=reason),
    )


class DoorApp:
    """Records the payloads that it gets, and acks commands and submissions as told."""

    def __init__(self, slack, client):
        self.bodies = []
        self.retries = []
        self.command_ack = {}
        self.submission_ack = {}
        self.doors = ["Lab", "Lobby"]
        self.bolt = App(client=client, signing_secret=slack.signing_secret, ignoring_self_events_enabled=False)
        self.bolt.use(self.record)
        self.bolt.command("/access")(self.command)
        self.bolt.action("go")(lambda ack: ack())
        self.bolt.action("it")(self.redraw)
        self.bolt.options("it")(self.suggest)
        self.bolt.view("form")(lambda ack: ack(**self.submission_ack))
        self.bolt.event("app_home_opened")(self.publish)
        self.bolt.event("user_change")(lambda: None)
        self.bolt.event("subteam_members_changed")(lambda: None)
        self.bolt.event("subteam_updated")(lambda: None)
        self.bolt.event("message")(lambda: None)
        self.bolt.shortcut("new_request")(self.shortcut)

    def shortcut(self, ack, body, client):
        client.views_open(trigger_id=body["trigger_id"], view=form())
        ack()

    def record(self, body, request, next):
        self.retries.append(int(request.headers.get("x-slack-retry-num", [0])[0]))
        self.bodies.append(body)
        next()

    def command(self, ack, body, client):
        if body.get("text") == "form":
            client.views_open(trigger_id=body["trigger_id"], view=form())
        ack(**self.command_ack)

    def redraw(self, ack, body, action, client):
        ack()
        view = form(custom=action["selected_option"]["value"] == "custom", reason="redrawn")
        client.views_update(view_id=body["view"]["id"], hash=body["view"]["hash"], view=view)

    def suggest(self, ack, body):
        ack(options=[option(door) for door in self.doors if body["value"] in door])

    def publish(self, event, client):
        rows = [
            section("Lab"),
            actions(button(value="lab")),
            section("Lobby"),
            actions(button(value="lobby")),
        ]
        client.views_publish(user_id=event["user"], view={"type": "home", "blocks": rows})

    def answer(self, request):
        response = self.bolt.dispatch(BoltRequest(body=request.body.decode(), headers=dict(request.headers)))
        return HttpResponse(response.status, response.body.encode(), response.first_headers())


@pytest.fixture
def slack():
    slack = SimulatedSlack(SandboxClock(datetime(2027, 1, 11, 9, tzinfo=UTC)))
    slack.add_user("U0JO", "Jo Silva", "jo@example.com")
    slack.add_user("U0OUT", "Otto Sider", None, outsider=True)
    slack.add_channel("C0DOORS", "doors")
    yield slack
    slack.stop()


@pytest.fixture
def client(slack):
    return WebClient(slack.bot_token, base_url=slack.url, retry_handlers=[])


@pytest.fixture
def jo(slack):
    return slack.person("U0JO")


@pytest.fixture
def http_app(slack, client):
    app = DoorApp(slack, client)
    server = LoopbackServer(app.answer)
    slack.request_url = f"{server.url}/slack/events"
    yield app
    server.stop()


@pytest.fixture
def socket_app(slack, client):
    app = DoorApp(slack, client)
    app.handler = SocketModeHandler(app.bolt, slack.app_token, ping_interval=0.2)
    app.handler.connect()
    yield app
    app.handler.client.auto_reconnect_enabled = False
    slack.stop()  # Closing the client waits for its read to end.
    app.handler.close()


@pytest.fixture(params=["http_app", "socket_app"])
def app(request):
    return request.getfixturevalue(request.param)


def error_of(call, **args):
    with pytest.raises(SlackApiError) as caught:
        call(**args)
    return caught.value.response["error"]


def post(slack, client, *blocks, text="Hello", **more):
    client.chat_postMessage(channel="C0DOORS", text=text, blocks=list(blocks) or None, **more)
    return slack.messages("C0DOORS")[-1]


def trigger(app, person):
    person.command("anything")
    return app.bodies[-1]["trigger_id"]


def test_command_is_escaped_and_its_ack_is_an_ephemeral_reply(app, slack, jo):
    app.command_ack = {"text": "*Yes*, <@U0JO> &amp; co"}
    reply = jo.command("/access why @Jo Silva @jo @joe a@b.pl R&D <b>")
    assert app.bodies[-1]["text"] == "why <@U0JO|jo> <@U0JO|jo> @joe <mailto:a@b.pl|a@b.pl> R&amp;D &lt;b&gt;"
    assert reply.text == "Yes, @Jo Silva & co"
    assert (jo.ephemerals, jo.dms, slack.rejections) == ([reply], [], [])


def test_user_groups_and_channels_are_escaped(http_app, slack, jo):
    slack.add_usergroup("S0JOINERS", "jo-team", [])
    slack.add_channel("G0SECRET", "secret", private=True)
    jo.command("@jo-team #doors #secret #41")
    assert http_app.bodies[-1]["text"] == "<!subteam^S0JOINERS|@jo-team> <#C0DOORS|doors> <#G0SECRET|> #41"


def test_an_edited_user_group_is_reported_and_a_disabled_one_is_listed_only_on_request(http_app, slack, client):
    slack.add_usergroup("S0ENG", "eng", [])
    slack.edit_usergroup("S0ENG", add=["U0JO"], handle="old", disabled=True)
    delta, snapshot = (body["event"] for body in http_app.bodies)
    assert (delta["added_users"], delta["removed_users_count"], snapshot["subteam"]["handle"]) == (["U0JO"], "0", "old")
    assert client.usergroups_list()["usergroups"] == []
    slack.most_listed_members = 0
    [group] = client.usergroups_list(include_disabled=True, include_users=True, include_count=True)["usergroups"]
    assert (group["users"], group["user_count"], group["date_delete"] > 0) == ([], 1, True)


def test_an_empty_page_of_channels_is_not_the_last(slack, client):
    slack.add_channel("G0SECRET", "secret", private=True)
    slack.add_channel("G0HIDDEN", "hidden", private=True).bot_is_member = False
    slack.add_channel("C0LAST", "last")

    def names(**args):
        return [[channel["name"] for channel in page["channels"]] for page in client.conversations_list(**args)]

    assert names(limit=1) == [["doors"], [], [], ["last"]]
    assert names(types="public_channel,private_channel") == [["doors", "secret", "last"]]


def test_message_is_escaped_shown_and_reported(app, slack, client, jo):
    message = jo.message("let @Jo Silva and a@b.pl into R&D <b>")
    assert app.bodies[-1]["event"] == {
        "type": "message",
        "channel_type": "im",
        "channel": jo.dm_channel,
        "user": "U0JO",
        "team": slack.team_id,
        "text": "let <@U0JO> and <mailto:a@b.pl|a@b.pl> into R&amp;D &lt;b&gt;",
        "ts": message.ts,
        "event_ts": message.ts,
    }
    assert message.text == "let @Jo Silva and a@b.pl into R&D <b>"
    assert (jo.sees(jo.dm_channel), jo.dms, slack.deliver_echoes()) == ([message], [], 0)
    assert client.conversations_history(channel=jo.dm_channel)["messages"][0]["user"] == "U0JO"
    assert error_of(client.chat_update, channel=jo.dm_channel, ts=message.ts, text="x") == "cant_update_message"


def test_retry_repeats_the_event_three_times_at_most(app, slack, jo):
    first, _ = jo.message("lab"), jo.message("lab")
    for _ in range(3):
        slack.redeliver(first)
    assert app.bodies[0]["event_id"] != app.bodies[1]["event_id"]
    assert (app.bodies[2:], app.retries) == ([app.bodies[0]] * 3, [0, 0, 1, 2, 3])
    with pytest.raises(LookupError, match="at most 3"):
        slack.redeliver(first)


def test_edit_nests_both_texts_and_names_no_user(app, jo):
    message = jo.message("lab")
    jo.edit(message, "lobby")
    event = app.bodies[-1]["event"]
    assert (event["subtype"], "user" in event, message.text) == ("message_changed", False, "lobby")
    assert (event["previous_message"]["text"], event["message"]["text"]) == ("lab", "lobby")
    assert event["message"]["ts"] == message.ts != event["ts"]


def test_apps_own_direct_messages_come_back_when_asked_for(app, slack, client, jo):
    sent = client.chat_postMessage(channel="U0JO", text="One")
    client.chat_update(channel=sent["channel"], ts=sent["ts"], text="Two")
    client.chat_postEphemeral(channel=sent["channel"], user="U0JO", text="Private")
    post(slack, client)
    assert (app.bodies, slack.echoes != []) == ([], True)
    assert [slack.deliver_echoes(), slack.deliver_echoes()] == [2, 0]
    posted, changed = (body["event"] for body in app.bodies)
    assert (posted["text"], "bot_id" in posted, "subtype" in posted) == ("One", True, False)
    assert (changed["subtype"], changed["message"]["bot_id"]) == ("message_changed", posted["bot_id"])
    with pytest.raises(PermissionError):
        jo.edit(jo.dms[0], "Three")


def test_shortcut_brings_only_a_trigger_and_is_hidden_from_guests(app, slack, jo):
    jo.shortcut("new_request")
    assert jo.modal.title == "Ask"
    assert not {"channel", "response_url"} & set(app.bodies[-1])
    with pytest.raises(LookupError):
        jo.shortcut("another")
    slack.users["U0JO"].guest = True
    with pytest.raises(PermissionError):
        jo.shortcut("new_request")


def test_released_manifest_takes_commands_in_channels_and_nothing_else(http_app, slack, client, jo):
    slack.released_manifest = True
    client.chat_postMessage(channel="U0JO", text="One")
    for act in (lambda: jo.message("lab"), lambda: jo.command("help", channel=jo.dm_channel)):
        with pytest.raises(PermissionError, match="turned off"):
            act()
    with pytest.raises(LookupError):
        jo.shortcut("new_request")
    jo.command("help")
    assert slack.deliver_echoes() == 0
    assert [body["channel_id"] for body in http_app.bodies] == ["C0DOORS"]


def test_ephemeral_message_is_changed_through_its_click_even_from_a_modal(app, slack, client, jo):
    app.command_ack = {"text": "Preview", "blocks": [actions(button())]}
    preview = jo.command("lab")
    jo.click(preview, "Go")
    click = app.bodies[-1]
    assert (click["container"]["is_ephemeral"], "message" in click) == (True, False)
    client.views_open(trigger_id=click["trigger_id"], view=modal(section(), private_metadata=click["response_url"]))
    jo.submit()
    hook = WebhookClient(app.bodies[-1]["view"]["private_metadata"])
    hook.send(text="Sent", replace_original=True, response_type="in_channel")
    assert (jo.ephemerals, preview.text, preview.buttons, jo.dms) == ([preview], "Sent", [], [])
    hook.send(delete_original=True)
    assert (jo.ephemerals, slack.echoes, slack.rejections) == ([], [], [])


def test_form_grows_keeps_entries_and_follows_the_apps_answers(app, slack, jo):
    jo.command("form")
    assert jo.submit() == {"Doors": "Please complete this required field."}
    jo.fill({"Doors": ["Lab", "Lobby"], "When": "Custom", "Until": "2027-01-15"})
    entered = {"Doors": ["Lab", "Lobby"], "When": "Custom", "Until": "2027-01-15", "Reason": "tests"}
    assert jo.modal.values == entered

    app.submission_ack = {"response_action": "errors", "errors": {"until": "Too late"}}
    assert jo.submit() == {"Until": "Too late"}
    state = app.bodies[-1]["view"]["state"]["values"]
    assert state["until"] == {"it": {"type": "datepicker", "selected_date": "2027-01-15"}}

    app.submission_ack = {"response_action": "push", "view": modal(section("Sure?"))}
    assert jo.submit() == {}
    assert "Sure?" in jo.modal.text
    app.submission_ack = {}
    jo.submit()
    assert jo.modal.values == entered
    app.submission_ack = {"response_action": "clear"}
    jo.submit()
    assert (jo.modal, slack.rejections) == (None, [])


def test_home_click_is_picked_by_nearby_text_and_has_no_response_url(app, jo):
    home = jo.open_home()
    with pytest.raises(LookupError, match="2 buttons"):
        jo.click(home, "Go")
    jo.click(home, "Go", near="Lobby")
    assert app.bodies[-1]["actions"][0]["value"] == "lobby"
    assert "response_url" not in app.bodies[-1]


def test_simultaneous_commands_each_get_an_ack(app, jo):
    app.command_ack = {"text": "Hi"}
    with ThreadPoolExecutor(8) as pool:
        replies = list(pool.map(jo.command, map(str, range(24))))
    assert len({reply.ts for reply in replies}) == len(app.bodies) == 24


def test_dropped_socket_reconnects_unless_refused(socket_app, slack, jo):
    socket_app.command_ack = {"text": "Hi"}
    jo.command()
    slack.drop_connections()
    assert jo.command().text == "Hi"
    slack.refuse_connections = True
    slack.drop_connections()
    with pytest.raises(NoAck, match="no Socket Mode connection"):
        jo.command()
    slack.refuse_connections = False
    assert jo.command().text == "Hi"


def test_wrong_signature_is_no_ack(http_app, slack, jo):
    slack.signing_secret = "another"
    with pytest.raises(NoAck, match="401"):
        jo.command()


def test_outsider_can_click_but_not_command(http_app, slack, client):
    otto = slack.person("U0OUT")
    otto.click(post(slack, client, actions(button())), "Go")
    assert http_app.bodies[-1]["user"]["team_id"] != slack.team_id
    with pytest.raises(PermissionError):
        otto.command()


def test_user_changes_are_announced_unless_quiet(http_app, slack):
    slack.change_email("U0JO", "quiet@example.com", notify=False)
    slack.deactivate("U0JO")
    slack.reactivate("U0JO")
    gone, back = (body["event"]["user"] for body in http_app.bodies)
    assert (gone["deleted"], "tz" in gone, "email" in gone["profile"]) == (True, False, False)
    assert (back["deleted"], back["profile"]["email"]) == (False, "quiet@example.com")


def test_client_refuses_what_its_fields_cannot_hold(http_app, jo):
    jo.command("form")
    with pytest.raises(LookupError, match="offers"):
        jo.enter("doors", "it", ["lab"])
    assert jo.suggest("Doors", "La") == [option("Lab")]
    jo.enter("doors", "it", ["lab"])
    jo.fill({"Reason": "x" * 11})
    assert list(jo.submit()) == ["Reason"]
    assert "view_submission" not in [body.get("type") for body in http_app.bodies]


def test_forged_actions_reach_the_app(http_app, jo):
    jo.forge_click("go", "41")
    assert http_app.bodies[-1]["actions"][0]["value"] == "41"
    http_app.submission_ack = {"response_action": "errors", "errors": {"reason": "No"}}
    assert jo.forge_submit("form", "41", {"reason": {"it": {"value": "x"}}}) == {"reason": "No"}
    assert http_app.bodies[-1]["view"]["private_metadata"] == "41"


def test_invalid_acks_are_rejected(http_app, slack, jo):
    jo.command("form")
    jo.fill({"Doors": ["Lab"]})
    http_app.submission_ack = {"response_action": "errors", "errors": {"nowhere": "No"}}
    http_app.doors = [f"Door {number}" for number in range(101)]
    http_app.command_ack = {"text": "Hi", "blocks": [section("")]}
    for act in (jo.submit, lambda: jo.suggest("Doors", ""), jo.command):
        with pytest.raises(NoAck, match="refused"):
            act()
    assert len(slack.rejections) == 3


def test_trigger_works_once_and_for_three_seconds(http_app, slack, client, jo):
    used, old = trigger(http_app, jo), trigger(http_app, jo)
    client.views_open(trigger_id=used, view=form())
    slack.triggers[old].issued -= 3
    assert error_of(client.views_open, trigger_id=used, view=form()) == "exchanged_trigger_id"
    assert error_of(client.views_open, trigger_id=old, view=form()) == "expired_trigger_id"


def test_three_views_stack_and_a_stale_hash_conflicts(http_app, client, jo):
    first = client.views_open(trigger_id=trigger(http_app, jo), view=form())["view"]
    for _ in range(2):
        client.views_push(trigger_id=trigger(http_app, jo), view=form())
    assert error_of(client.views_push, trigger_id=trigger(http_app, jo), view=form()) == "push_limit_reached"
    update = {"view_id": first["id"], "hash": first["hash"], "view": form()}
    client.views_update(**update)
    assert error_of(client.views_update, **update) == "hash_conflict"
    jo.close_modal()
    assert len(jo.modals) == 2


def test_response_url_replies_replaces_deletes_and_runs_out(http_app, slack, client, jo):
    card = post(slack, client, actions(button()))
    jo.click(card, "Go")
    jo.click(card, "Go")
    hook, late = (WebhookClient(body["response_url"]) for body in http_app.bodies)
    hook.send(text="Private")
    hook.send(text="Replaced", replace_original=True)
    assert [message.text for message in jo.sees("C0DOORS")] == ["Replaced", "Private"]
    hook.send(delete_original=True)
    assert slack.messages("C0DOORS") == []
    assert [hook.send(text="More").status_code for _ in range(3)] == [200, 200, 404]
    slack.clock.advance(timedelta(minutes=31))
    assert json.loads(late.send(text="Late").body)["error"] == "expired_url"


@pytest.mark.parametrize(
    ("view", "problem"),
    [
        (modal(*[section()] * 101), "0 to 100 items"),
        (modal(*[section("x" * 3000)] * 90), "250 kB"),
        (modal(section("x" * 3001)), "1 to 3000 characters"),
        (modal(section("")), "1 to 3000 characters"),
        (modal(section(emoji=True)), "emoji is an unknown key"),
        (modal({"type": "section"}), "text or fields"),
        (modal({"type": "banner"}), "type must be one of"),
        (modal(actions()), "1 to 25 items"),
        (modal(actions(button("x" * 76))), "1 to 75 characters"),
        (modal(actions(button(), button())), "duplicate action_id"),
        (modal(field("A", "datepicker"), field("A", "datepicker")), "duplicate block_id"),
        (modal(field("A", "button")), "type must be one of"),
        (modal(field("A", "static_select", options=[])), "1 to 100 items"),
        (
            modal(field("A", "checkboxes", options=[option("A")], initial_options=[option("B")])),
            "initial option",
        ),
        (modal(field("A", "datepicker", initial_date="2027-02-30")), "YYYY-MM-DD"),
        (modal(field("A", "timepicker", initial_time="24:00")), "HH:mm"),
        (modal(field("A", "timepicker", timezone="UTC-8")), "IANA"),
        (modal(title=plain("x" * 25)), "1 to 24 characters"),
        (modal(private_metadata="x" * 3001), "0 to 3000 characters"),
        ({"type": "modal", "title": plain("A"), "blocks": [field("A", "datepicker")]}, "no submit"),
    ],
)
def test_invalid_block_kit_is_rejected(slack, client, view, problem):
    assert error_of(client.views_open, trigger_id=slack.new_trigger("U0JO"), view=view) == "invalid_arguments"
    assert problem in slack.rejections[0]


def test_message_holds_fifty_blocks(slack, client):
    assert len(post(slack, client, *[section()] * 50).blocks) == 50
    too_many = [section()] * 51
    assert error_of(client.chat_postMessage, channel="C0DOORS", text="x", blocks=too_many) == "invalid_blocks"


@pytest.mark.parametrize(
    ("block", "text", "live"),
    [
        (section("*_Hi_* a_b_c `*x*` 2 * 3"), "Hi a_b_c *x* 2 * 3", []),
        (section("<!here> <https://a.pl/_x_|site>"), "@here site", ["<!here>", "<https://a.pl/_x_|site>"]),
        (section("&lt;!here&gt; &amp;lt;"), "<!here> &lt;", []),
        (section("@here #doors #41 a.com"), "@here #doors #41 a.com", ["a.com", "@here", "#doors"]),
        (section("@here a.com <@U0JO>", verbatim=True), "@here a.com @Jo Silva", ["<@U0JO>"]),
        (section("<!date^1^{time}|09:00>"), "09:00", []),
        ({"type": "section", "text": plain("*a* <!here>")}, "*a* <!here>", []),
        (
            {
                "type": "rich_text",
                "elements": [
                    {
                        "type": "rich_text_quote",
                        "elements": [
                            {"type": "text", "text": "*@here* "},
                            {"type": "user", "user_id": "U0JO"},
                        ],
                    }
                ],
            },
            "*@here* @Jo Silva",
            ["<@U0JO>"],
        ),
    ],
)
def test_text_reads_as_in_slack(slack, client, block, text, live):
    message = post(slack, client, block)
    assert (message.text, message.live_markup) == (text, live)


@pytest.mark.parametrize(
    ("more", "live"),
    [({}, ["a.com"]), ({"parse": "none"}, []), ({"parse": "none", "link_names": True}, ["@here"])],
)
def test_top_level_text_links_as_asked(slack, client, more, live):
    assert post(slack, client, section(), text="@here a.com", **more).live_markup == live


def test_update_without_blocks_removes_them_and_keeps_metadata(slack, client):
    metadata = {"event_type": "card", "event_payload": {"id": 1}}
    card = post(slack, client, actions(button()), metadata=metadata)
    client.chat_update(channel=card.channel, ts=card.ts, text="Done")
    assert (card.text, card.buttons, card.metadata) == ("Done", [], metadata)


def test_history_pages_newest_first_after_oldest(slack, client):
    cards = [post(slack, client, metadata={"event_type": "card", "event_payload": {"id": n}}) for n in range(4)]
    post(slack, client, thread_ts=cards[0].ts)
    client.chat_postEphemeral(channel="C0DOORS", user="U0JO", text="Private")
    pages = client.conversations_history(channel="C0DOORS", oldest=cards[0].ts, limit=2, include_all_metadata=True)
    ids = [[message["metadata"]["event_payload"]["id"] for message in page["messages"]] for page in pages]
    assert ids == [[3, 2], [1]]
    assert "metadata" not in client.conversations_history(channel="C0DOORS")["messages"][0]


def test_ordinary_errors_are_not_rejections(slack, client):
    card = post(slack, client)
    slack.delete_message(card)
    assert error_of(client.chat_update, channel=card.channel, ts=card.ts, text="x") == "message_not_found"
    slack.channels["C0DOORS"].archived = True
    assert error_of(client.chat_postMessage, channel="C0DOORS", text="x") == "is_archived"
    slack.channels["C0DOORS"].bot_is_member = False
    assert error_of(client.chat_postMessage, channel="C0DOORS", text="x") == "not_in_channel"
    assert error_of(client.conversations_info, channel="C0NONE") == "channel_not_found"
    assert error_of(client.auth_test, token="xoxb-wrong") == "invalid_auth"
    assert slack.rejections == []


def test_dm_reaches_the_person(client, jo):
    channel = client.conversations_open(users=["U0JO"])["channel"]["id"]
    client.chat_postMessage(channel=channel, text="One")
    client.chat_postMessage(channel="U0JO", text="Two")
    assert [message.text for message in jo.dms] == ["One", "Two"]


def test_scopes_are_the_manifests_and_are_enforced(slack, client):
    manifest = yaml.safe_load((Path(__file__).parents[2] / "manifest.yml").read_text())
    granted = client.auth_test().headers["x-oauth-scopes"].split(",")
    assert set(granted) == set(manifest["oauth_config"]["scopes"]["bot"])
    slack.add_channel("C0SECRET", "secret", private=True)
    slack.scopes -= {"groups:history", "users:read.email"}
    assert error_of(client.conversations_history, channel="C0SECRET") == "missing_scope"
    assert slack.calls[-1].scope == "groups:history"
    assert "email" not in client.users_info(user="U0JO")["user"]["profile"]


def test_large_directory_is_paged_without_outsiders(slack, client):
    for number in range(20_000):
        slack.add_user(f"U{number}", f"Person {number}", None)
    listed = {user["id"] for page in client.users_list(limit=1000) for user in page["members"]}
    assert listed == set(slack.users) - {"U0OUT"}


def test_usergroups_show_their_current_members(slack, client):
    slack.add_usergroup("S0STAFF", "staff", []).members.append("U0JO")
    assert client.usergroups_users_list(usergroup="S0STAFF")["users"] == ["U0JO"]
    assert client.usergroups_list(include_users=True)["usergroups"][0]["users"] == ["U0JO"]
    assert "users" not in client.usergroups_list()["usergroups"][0]


@pytest.mark.parametrize(
    ("fault", "raised", "posted"),
    [
        (Fault("server_error", skip=1), SlackApiError, 2),
        (Fault("error", skip=1), SlackApiError, 2),
        (Fault("error", skip=1, after_effect=True), SlackApiError, 3),
        (Fault("lost_reply", skip=1), RemoteDisconnected, 3),
    ],
)
def test_fault_strikes_the_chosen_call(slack, client, fault, raised, posted):
    slack.inject(fault)
    post(slack, client)
    with pytest.raises(raised):
        post(slack, client)
    post(slack, client)
    assert (len(slack.messages("C0DOORS")), slack.rejections) == (posted, [])


def test_rate_limit_names_its_wait_and_spares_other_methods(slack, client):
    slack.inject(Fault("rate_limit", "users.list", times=9, seconds=30))
    client.auth_test()
    with pytest.raises(SlackApiError) as caught:
        client.users_list()
    assert (caught.value.response.status_code, caught.value.response.headers["Retry-After"]) == (429, "30")
    slack.clear_faults()
    assert client.users_list()["ok"]


def test_slack_can_be_slow_and_down(slack, client):
    slack.latency, slack.down = 0.05, True
    started = time.monotonic()
    with pytest.raises(SlackApiError) as caught:
        client.auth_test()
    assert caught.value.response.status_code == 503
    assert time.monotonic() - started >= 0.05
