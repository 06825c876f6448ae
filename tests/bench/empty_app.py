"""The baseline: a Bolt app with default settings that only acknowledges, behind the bot's own server."""

import os
import re

from slack_bolt import App
from slack_bolt.adapter.wsgi import SlackRequestHandler
from slack_sdk import WebClient

from bot.web import WebServer, routes


def acknowledge(ack):
    ack()


if __name__ == "__main__":
    app = App(client=WebClient(os.environ.pop("SLACK_BOT_TOKEN"), base_url=os.environ["SLACK_API_URL"]))
    app.command("/access")(acknowledge)
    app.action(re.compile(".*"))(acknowledge)
    app.event("app_home_opened")(acknowledge)
    app.view(re.compile(".*"))(acknowledge)
    server = WebServer(routes(list, bytes, SlackRequestHandler(app)), "127.0.0.1", int(os.environ["PORT"]))
    server.thread.start()
    server.thread.join()
