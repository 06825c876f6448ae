"""A strict Tedee cloud, written from its public documentation. It shares no code with the bot."""

from bot.sandbox.tedee.app import Door, Entry, Group
from bot.sandbox.tedee.faults import Fault
from bot.sandbox.tedee.gateway import Call, SimulatedTedee
from bot.sandbox.tedee.reading import ACTIVITY_READINGS, GROUP_READINGS, LINK_READINGS, PIN_READINGS, READINGS, Reading
from bot.sandbox.tedee.record import Link, Pin, Record
from bot.sandbox.tedee.routes import BASIC_SCOPES

__all__ = [
    "ACTIVITY_READINGS",
    "BASIC_SCOPES",
    "GROUP_READINGS",
    "LINK_READINGS",
    "PIN_READINGS",
    "READINGS",
    "Call",
    "Door",
    "Entry",
    "Fault",
    "Group",
    "Link",
    "Pin",
    "Reading",
    "Record",
    "SimulatedTedee",
]
