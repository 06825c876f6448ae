"""Authorization, and the type that each failure takes."""

from datetime import timedelta

import httpx
import pytest

from bot.access.doors import Record
from bot.access.people import Principal
from bot.access.schedule import Schedule
from bot.access.terms import Level, Terms
from bot.sandbox.tedee import Fault
from bot.tedee.client import Tedee
from bot.tedee.errors import Conflict, NoRights, NotFound, RateLimited, Rejected, Unauthorized, Unavailable
from bot.tedee.replies import result_of

JO = Principal.person("jo@example.com")
GUEST = Terms(Level.GUEST, False, Schedule())


@pytest.mark.parametrize("kind", ["personal_key", "access_token"])
def test_either_kind_of_authorization_works_until_it_expires(cloud, kind):
    client = Tedee.connect(cloud.url, **{kind: getattr(cloud, kind)})
    with client.http:
        assert client.organizations() == [7]
        cloud.key_expired = True
        with pytest.raises(Unauthorized):
            client.organizations()


@pytest.mark.parametrize("reading", ["default", "wrapped_create", "codes_under_4xx"])
def test_error_code_decides_the_type_under_any_status(cloud, client, door):
    for code in range(1000, 1012):
        cloud.inject(Fault("refuse", code=code))
        with pytest.raises(Conflict if code in (1003, 1004, 1007, 1009, 1010) else Rejected):
            client.create(door, JO, GUEST)


@pytest.mark.parametrize("code", [1000, 1003])
def test_refused_read_is_no_verdict_on_any_terms(cloud, client, door, code):
    cloud.inject(Fault("refuse", code=code))
    with pytest.raises(NoRights):
        client.records(door)


@pytest.mark.parametrize("kind", ["timeout", "server_error", "not_json", "lost_reply", "error_after_write"])
def test_call_without_a_usable_answer_is_unavailable_and_is_not_repeated(cloud, client, door, kind):
    record = client.create(door, JO, GUEST).record
    cloud.inject(Fault(kind, times=4))
    calls = [(client.records,), (client.create, JO, GUEST), (client.update, record, GUEST), (client.delete, record)]
    for method, *arguments in calls:
        with pytest.raises(Unavailable):
            method(door, *arguments)
    assert len(cloud.calls) == 5


def test_call_that_hangs_times_out(cloud, client, door):
    assert client.http.timeout == httpx.Timeout(10, connect=5)
    client.http.timeout = 0.05
    cloud.inject(Fault("timeout", seconds=600))
    with pytest.raises(Unavailable) as raised:
        client.records(door)
    assert isinstance(raised.value.__cause__, httpx.TimeoutException)


def test_hourly_limit_says_how_long_to_wait(cloud, client):
    cloud.clock.advance(timedelta(minutes=20))
    cloud.hourly_limit = 0
    with pytest.raises(RateLimited) as raised:
        client.organizations()
    assert raised.value.wait == timedelta(minutes=40)


def test_door_or_record_that_is_gone_is_not_found(client, door):
    with pytest.raises(NotFound):
        client.records(door + 1)
    with pytest.raises(NotFound):
        client.delete(door, Record("gone", JO, "Jo", GUEST))


def test_guest_account_and_missing_scope_have_no_rights(cloud, client):
    with pytest.raises(NoRights):
        client.create(cloud.add_door("Shed", own_level=0), JO, GUEST)
    cloud.scopes.remove("Organization.Read")
    with pytest.raises(NoRights):
        client.organizations()


@pytest.mark.parametrize(
    ("response", "error"),
    [
        (httpx.Response(200, json={"result": None, "success": False, "errorMessages": ["No."]}), Rejected),
        (httpx.Response(201, json={"success": True, "result": {"success": False, "error": {"code": 1004}}}), Conflict),
        (httpx.Response(409, json={"success": False, "errorMessages": ["Exists."]}), Conflict),
        (httpx.Response(400, text="<html>"), Unavailable),
        (httpx.Response(302, headers={"Location": "/sign-in"}), Unavailable),
        (httpx.Response(429, headers={"Retry-After": "soon"}), RateLimited),
    ],
)
def test_replies_that_the_simulator_never_gives_are_failures_too(response, error):
    with pytest.raises(error):
        result_of(response)
