import socket
import time

import httpx
import pytest
from slack_sdk.signature import SignatureVerifier

from bot.web import LARGEST_BODY

ASK = "command=/access&user_id=U0PAT&team_id=T0SANDBOX&trigger_id=1&text=request+Lab+for+2h+because+x"


@pytest.fixture
def post(world):
    with httpx.Client(base_url=world.bot.url, trust_env=False, timeout=60) as client:

        def send(body, headers, content_type="application/x-www-form-urlencoded"):
            return client.post("/slack/events", content=body, headers={"Content-Type": content_type, **headers})

        yield send


def signed(secret, body, *, age=0):
    timestamp = str(int(time.time()) - age)
    signature = SignatureVerifier(secret).generate_signature(timestamp=timestamp, body=body)
    return {"X-Slack-Request-Timestamp": timestamp, "X-Slack-Signature": signature}


def test_only_a_fresh_signature_over_the_same_body_is_accepted(world, post, caplog):
    secret = world.slack.signing_secret
    good = signed(secret, ASK)
    for headers in (
        {},
        signed("another secret", ASK),
        signed(secret, ASK, age=600),
        signed(secret, ASK.replace("Lab", "Workshop")),
        good | {"X-Slack-Request-Timestamp": "soon"},
        good | {"X-Slack-Request-Timestamp": "9" * 400},
        good | {"X-Slack-Signature": b"v0=\xe9"},
    ):
        assert post(ASK, headers).status_code == 401
    assert post(f"{ASK}&ssl_check=1", {}).status_code == 200
    assert world.bot.office.store.requests.open() == []
    assert "Check SLACK_SIGNING_SECRET" in caplog.text
    assert "Request 1 is filed" in post(ASK, good).text


def test_an_unsigned_body_is_never_parsed(post):
    headers = signed("another secret", "")
    for body in (b"payload=1", b"payload=[]", b"\xff\xfe", b"[]", b'{"event": 1}', b"[" * 100_000):
        assert (post(body, headers).status_code, post(body, headers, "application/json").status_code) == (401, 401)


def test_a_signed_body_that_slack_would_never_send_is_a_bad_request(world, post):
    nested = ('{"event":' * depth + "{}" + "}" * depth for depth in (400, 50_000))
    for body in (*nested, "[" * 100_000, "[]", "{"):
        for sent, kind in ((body, "application/json"), (f"payload={body}", "application/x-www-form-urlencoded")):
            assert post(sent, signed(world.slack.signing_secret, sent), kind).status_code == 400, sent[:30]


def test_slack_can_verify_the_address(world, post):
    body = '{"type": "url_verification", "challenge": "abc"}'
    assert post(body, signed(world.slack.signing_secret, body), "application/json").json() == {"challenge": "abc"}


def test_an_oversized_body_is_refused_before_it_is_sent(world):
    address = httpx.URL(world.bot.url)
    with socket.create_connection((address.host, address.port), timeout=60) as connection:
        connection.sendall(f"POST /slack/events HTTP/1.1\r\nContent-Length: {LARGEST_BODY + 1}\r\n\r\n".encode())
        answer = connection.makefile().read()
    assert (answer.split()[1], str(LARGEST_BODY) in answer) == ("413", True)


def test_socket_mode_takes_no_requests_over_http(office):
    office.start(socket_mode=True, SLACK_SIGNING_SECRET=office.slack.signing_secret)
    headers = signed(office.slack.signing_secret, ASK)
    assert (
        httpx.post(f"{office.bot.url}/slack/events", content=ASK, headers=headers, trust_env=False).status_code == 404
    )
