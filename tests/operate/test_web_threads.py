import threading
from concurrent.futures import ThreadPoolExecutor

import httpx

from bot.web import THREADS, WebServer


def test_slow_answers_hold_up_no_other_until_every_thread_is_taken():
    all_inside = threading.Barrier(THREADS, timeout=30)

    def application(_environ, start_response):
        all_inside.wait()
        start_response("200 OK", [])
        return [b""]

    server = WebServer(application, "127.0.0.1", 0)
    server.thread.start()
    try:
        with httpx.Client(trust_env=False, timeout=60) as client, ThreadPoolExecutor(THREADS) as pool:
            assert [reply.status_code for reply in pool.map(client.get, [server.url] * THREADS)] == [200] * THREADS
    finally:
        server.stop()
