"""A strict simulated Slack: the Web API, both ways of delivering payloads, and people who use the client."""

from bot.sandbox.slack.errors import NoAck
from bot.sandbox.slack.faults import Fault
from bot.sandbox.slack.person import Person
from bot.sandbox.slack.simulator import SimulatedSlack
from bot.sandbox.slack.surfaces import Message, View

__all__ = ["Fault", "Message", "NoAck", "Person", "SimulatedSlack", "View"]
