"""The measurements. Each starts from a fresh office, and checks that the bot really did what was timed."""

import statistics
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from itertools import cycle, product
from typing import NamedTuple

import httpx

from tests.bench.actions import NEW_ACCESS, number_in
from tests.bench.office import BUSY_DOOR, EVERYONE, NEWCOMERS, address, big_office
from tests.bench.process import bot, empty_app, is_quiet, megabytes, wait_until

SAMPLES, WARM_UP, TRIES = 100, 3, 3
# Long enough for the work that one click causes to be over before the next.
PAUSE = 0.025
# People who have asked for nothing yet. Nobody is given the same door twice, since that would file nothing.
_ASKERS = cycle(NEWCOMERS[200:220])
_SPARE = ((person, f"Room {number}") for number, person in product(range(1, 100), NEWCOMERS[220:]))
CROWD, CROWD_SECONDS, REQUESTS_EACH = 50, 30, 4


class Pair(NamedTuple):
    bot: float
    baseline: float


class Sizes(NamedTuple):
    usual: object
    large: object
    empty: object


def p95(seconds):
    return statistics.quantiles(seconds, n=20, method="inclusive")[-1] * 1000


def file_request(app, person, door):
    seconds, answer = app.command(person, f"request {door} {NEW_ACCESS}")
    return seconds, number_in(answer)


def ask_why(app, holder):
    person, door = holder
    return app.command(person, f"why {door}")


@contextmanager
def side_by_side():
    with big_office() as office, big_office(10) as large_office, running_in(office, large_office) as apps:
        yield apps


@contextmanager
def running_in(office, large_office):
    with bot(office) as usual, bot(large_office) as large, empty_app(office) as empty:
        yield Sizes(usual, large, empty)


def timed(action, apps):
    """Each app gets one sample in turn, so that all meet the same noise. Returns each one's p95."""
    seconds = Sizes([], [], [])
    for number in range(WARM_UP + SAMPLES):
        for app, times in zip(apps, seconds, strict=True):
            taken, answer = action.do(app, number)
            assert action.proof in answer or not app.is_bot, answer
            times.append(taken)
            time.sleep(PAUSE)
    for app in (apps.usual, apps.large):
        wait_until(lambda app=app: is_quiet(app.office, 0.5), step=0)
    return Sizes(*(p95(times[WARM_UP:]) for times in seconds))


def check_approvals(app):
    office = app.office
    assert all(office.tedee.record(office.door(BUSY_DOOR), address(one)) for one in NEWCOMERS[: WARM_UP + SAMPLES])


def card_behind(app, large_request):
    """The longest that a card takes to reach Slack, in milliseconds: while a large request is dealt with, and alone."""

    def card():
        started, (_, number) = time.perf_counter(), file_request(app, *next(_SPARE))
        return (app.office.posted_at(f"equest {number}: ") - started) * 1000

    def cards_during(send):
        with ThreadPoolExecutor(1) as other:
            sending, times = other.submit(send), []
            while not (times and sending.done()):
                time.sleep(0.1 if times else 0.005)
                times.append(card())
        sending.result()
        wait_until(lambda: is_quiet(app.office), step=0)
        return times

    alone = [took for _ in range(TRIES) for took in cards_during(lambda: None)]
    behind = [took for number in range(TRIES) for took in cards_during(large_request(app, next(_ASKERS), number))]
    return Pair(max(behind), max(alone))


def ten_doors_for_everyone(app, asker, number):
    doors = ", ".join(f"Room {10 * number + door}" for door in range(10, 20))

    def send():
        _, answer = app.command(asker, f"request {doors} for group {EVERYONE} {NEW_ACCESS}")
        app.office.posted_at(f"equest {number_in(answer)}: ")

    return send


def a_door_for_200_people(app, asker, number):
    people = " ".join(map(address, NEWCOMERS[:200]))
    app.slack.request_url, person = f"http://127.0.0.1:{app.port}/slack/events", app.slack.person(asker)
    preview = person.command(f"request Room {2 + number} for {people} {NEW_ACCESS}")

    def send():
        person.click(preview, "Send")
        app.office.posted_at(f"Room {2 + number} for 200 people")
        time.sleep(7)  # Its card is drawn in full only once each person's part is filed.

    return send


def confirmation():
    """Milliseconds from the click to Tedee's reply to the write, and the calls that it all takes."""
    with big_office() as office, bot(office) as app:
        tedee, written, ours, bare = office.tedee, [], [], []
        tedee.on_call.append(lambda phase, call: phase == "after" and written.append(time.perf_counter()))
        calls = len(tedee.calls)
        for holder in office.holders[:20]:
            ask_why(app, holder)
        why_calls = len(tedee.calls) - calls
        tedee.latency = office.slack.latency = 0.1
        client = httpx.Client(base_url=tedee.url, headers={"Authorization": f"PersonalKey {tedee.personal_key}"})
        lone_calls = set()
        for number, person in enumerate(NEWCOMERS[:40]):
            _, request = file_request(app, person, f"Room {number}")
            wait_until(lambda: is_quiet(office, 0.3), step=0)
            calls, started = len(tedee.calls), time.perf_counter()
            app.approve(request)
            time.sleep(0.8)
            assert tedee.record(office.door(f"Room {number}"), address(person))
            ours.append(written[-1] - started)
            lone_calls.add(len(tedee.calls) - calls)
            bare.append(_two_bare_calls(client, office.door(f"Room {number + 50}"), person, written))
        client.close()
        return {
            "confirm": Pair(p95(ours), p95(bare)),
            "why calls": why_calls,
            "lone calls": max(lone_calls),
            "batch calls": _calls_for_a_batch(office, app),
        }


def _two_bare_calls(client, door, person, written):
    terms = dict.fromkeys(("startDate", "endDate", "dayStartTime", "dayEndTime", "weekDays"))
    body = {**terms, "accessLevel": 0, "remoteAccessDisabled": True, "principalType": 0, "userEmail": address(person)}
    started = time.perf_counter()
    client.get(f"my/device/{door}/access").raise_for_status()
    client.post(f"my/device/{door}/access", json=body).raise_for_status()
    return written[-1] - started


def _calls_for_a_batch(office, app):
    people, door = NEWCOMERS[100:200], office.door("Room 99")
    requests = [file_request(app, person, "Room 99")[1] for person in people]
    calls = len(office.tedee.calls)
    with ThreadPoolExecutor(10) as pool:
        list(pool.map(app.approve, requests))
    wait_until(lambda: all(office.tedee.record(door, address(person)) for person in people))
    return (len(office.tedee.calls) - calls) / len(people)


def crowd(trouble):
    """Everyone asks `why` without pause, and now and then has a request approved, while Tedee is in trouble."""
    with big_office() as office:
        with empty_app(office) as baseline:
            theirs, _ = _storm(baseline, office, requests_each=0)
        with bot(office) as app:
            office.tedee.latency, office.tedee.down = (5, False) if trouble == "slow" else (0, True)
            ours, memory = _storm(app, office, REQUESTS_EACH)
            office.tedee.latency, office.tedee.down = 0, False
            return {
                "slowest": Pair(max(ours) * 1000, max(theirs) * 1000),
                "acks": Pair(len(ours), len(theirs)),
                "lost": _lost(office),
                "memory": Pair(statistics.median(memory[-10:]), statistics.median(memory[-20:-10])),
            }


def _storm(app, office, requests_each):
    started, memory = time.monotonic(), []

    def one_person(index):
        seconds, asks, filed = [], cycle(office.holders[index::CROWD]), 0
        while (elapsed := time.monotonic() - started) < CROWD_SECONDS:
            if filed < requests_each and elapsed > filed * CROWD_SECONDS / requests_each:
                taken, request = file_request(app, NEWCOMERS[index], f"Room {filed}")
                seconds += [taken, app.approve(request)[0]]
                filed += 1
            seconds.append(ask_why(app, next(asks))[0])
        return seconds

    with ThreadPoolExecutor(CROWD) as pool:
        results = pool.map(one_person, range(CROWD))
        for _ in range(CROWD_SECONDS):
            time.sleep(1)
            memory.append(megabytes(app.pid))
        return [seconds for result in results for seconds in result], memory


def _lost(office):
    """How many of the acknowledged approvals never end with an open door and a card that says so."""

    def missing():
        doors = [office.door(f"Room {number}") for number in range(REQUESTS_EACH)]
        opened = sum(bool(office.tedee.entry(door, address(one))) for door in doors for one in NEWCOMERS[:CROWD])
        return CROWD * REQUESTS_EACH - min(opened, sum("granted" in card.text for card in office.channel))

    try:
        wait_until(lambda: not missing(), seconds=180, step=1)
    except TimeoutError:
        return missing()
    return 0


def idle():
    """Milliseconds of CPU in each idle second."""

    def rate(app):
        before = app.cpu_seconds()
        time.sleep(10)
        return (app.cpu_seconds() - before) * 100

    with big_office() as office:
        with empty_app(office) as baseline:
            theirs = rate(baseline)
        rates = {}
        for mode in ("HTTP", "Socket"):
            with bot(office, socket_mode=mode == "Socket") as app:
                rates[mode] = Pair(rate(app), theirs)
        return rates
