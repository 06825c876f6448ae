"""The demo page: a Slack client and a row of doors, in a browser, over the two simulators."""

from bot.sandbox.page.site import DemoPage

__all__ = ["DemoPage"]
