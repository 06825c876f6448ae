"""The measurements. Each starts from a fresh office, and checks that the bot really did what was timed."""

import re
import statistics
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle
from typing import NamedTuple

import httpx

from bot.web import THREADS
from tests.bench.office import NEWCOMERS, address, big_office
from tests.bench.process import App, bot, empty_app, export_peak, is_quiet, megabytes, wait_until

SAMPLES = 200
# Each of the server's threads opens its connection to the database on its first request.
WARM_UP = 2 * THREADS
# Long enough for the work that one click causes to be over before the next.
PAUSE = 0.05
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


def number_in(answer):
    return int(re.search(r"Request (\d+) is filed", answer)[1])


def file_request(app, person, door):
    seconds, answer = app.command(person, f"request {door} for 2h because benchmark")
    return seconds, number_in(answer)


def ask_why(app, holder):
    person, door = holder
    return app.command(person, f"why {door}")


def in_turn(send, *queues):
    """Give each (app, cases) one case in turn, so that all meet the same noise. Returns each p95 and its answers."""
    apps, results = [app for app, _ in queues], [[] for _ in queues]
    for turn in zip(*(cases for _, cases in queues), strict=True):
        for app, case, result in zip(apps, turn, results, strict=True):
            result.append(send(app, case))
            time.sleep(PAUSE)
    times = Sizes(*(p95([seconds for seconds, _ in result]) for result in results))
    return times, Sizes(*([answer for _, answer in result] for result in results))


def acks():
    with (
        big_office() as office,
        bot(office) as usual,
        empty_app(office) as empty,
        big_office(10) as large_office,
        bot(large_office) as large,
    ):
        offices, people = {usual: office, large: large_office, empty: office}, NEWCOMERS[:SAMPLES]
        in_turn(ask_why, *((app, its.holders[-WARM_UP:]) for app, its in offices.items()))
        why, answers = in_turn(ask_why, *((app, its.holders[:SAMPLES]) for app, its in offices.items()))
        assert all("Your own access: " in answer for answer in answers.usual + answers.large)

        doors = {app: its.door("Room 0") for app, its in offices.items()}
        submit, answers = in_turn(lambda app, one: app.submit(one, doors[app]), *((app, people) for app in offices))
        requests = {usual: answers.usual, large: answers.large, empty: answers.usual}
        approve, _ = in_turn(App.approve, *((app, map(number_in, filed)) for app, filed in requests.items()))
        granted = [(offices[app].tedee, doors[app], address(one)) for app in (usual, large) for one in people]
        wait_until(lambda: all(tedee.record(door, email) for tedee, door, email in granted))
        return {
            "why": why,
            "submit": submit,
            "approve": approve,
            "memory": Pair(megabytes(usual.pid), megabytes(empty.pid)),
            "export": Pair(export_peak(large_office), export_peak(office)),
        }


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
                "memory": Pair(max(memory[-10:]), max(memory[-20:-10])),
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
