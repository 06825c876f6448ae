"""The sample office: nine people, six doors, and each of Tedee's three priority rules at work on the Lab."""

from datetime import time, timedelta

from bot.sandbox.slack import SimulatedSlack
from bot.sandbox.tedee import SimulatedTedee
from bot.sandbox.tedee.record import ADMIN

CHANNEL = "C0ACCESS"
ADMINS = "U0ADA,U0MAX"

_STAFF = ("Ada Nowak", "Max Weber", "Jo Silva", "Sam Okafor", "Kim Tanaka", "Lee Moreau", "Sol Rivera")
_NEW_HIRE = "Pat Novak"
_SLACK_GUEST = "Gus Berg"
_CLEANER = "Noor Haddad"
_EX_CONTRACTOR = "Victor Lind"
_MONDAY_TO_FRIDAY = 31


def furnish_doors(tedee: SimulatedTedee) -> None:
    for name in (*_STAFF, _SLACK_GUEST, _CLEANER, _EX_CONTRACTOR):
        tedee.add_account(_email(name), name)
    everyone = tedee.add_group("Everyone", map(_email, _STAFF))
    engineering = tedee.add_group("Engineering Team", map(_email, ("Jo", "Kim")))
    development = tedee.add_group("Development Team", [_email("Kim")])
    management = tedee.add_group("Management Team", map(_email, ("Ada", "Max", "Sam")))
    cleaning = tedee.add_group("Cleaning Service", map(_email, ("Sam", _CLEANER)))

    entrance = tedee.add_door("Main entrance", keypad=True)
    tedee.put_record(entrance, everyone, weekdays=_MONDAY_TO_FRIDAY, day_start=time(6), day_end=time(19))
    tedee.put_record(entrance, _email("Sol"), level=ADMIN, remote=True)
    tedee.put_record(entrance, _email(_CLEANER), day_start=time(17), day_end=time(21))

    lab = tedee.add_door("Lab")
    tedee.put_record(lab, _email("Jo"), weekdays=_MONDAY_TO_FRIDAY, day_start=time(8), day_end=time(16))
    tedee.put_record(lab, cleaning, weekdays=_MONDAY_TO_FRIDAY, day_start=time(17), day_end=time(21))
    for team in (engineering, development, management):
        tedee.put_record(lab, team, level=ADMIN)

    server_room = tedee.add_door("Server room")
    tedee.put_record(server_room, _email("Sol"), level=ADMIN)
    tedee.put_record(server_room, _email("Max"))

    workshop = tedee.add_door("Workshop", keypad=True)
    tedee.put_record(workshop, engineering)
    tedee.put_record(workshop, _email(_EX_CONTRACTOR), level=ADMIN, remote=True)

    meeting_room = tedee.add_door("Meeting room")
    midnight = tedee.clock().replace(hour=0, minute=0, second=0, microsecond=0)
    tedee.put_record(meeting_room, management)
    tedee.put_record(meeting_room, _email("Iris"), end=midnight + timedelta(days=30))

    car_park = tedee.add_door("Car park", gate=True)
    tedee.put_record(car_park, management, remote=True)
    tedee.put_record(car_park, _email("Lee"))


def furnish_people(slack: SimulatedSlack) -> None:
    members = (*_STAFF, _NEW_HIRE)
    for name in (*members, _SLACK_GUEST):
        slack.add_user(_slack_id(name), name, _email(name), guest=name == _SLACK_GUEST)
    slack.add_usergroup("S0STAFF", "staff", map(_slack_id, members))
    slack.add_usergroup("S0SECURITY", "security", map(_slack_id, ("Sol", "Max")))
    slack.add_usergroup("S0ENG", "engineering", map(_slack_id, ("Jo", "Kim")))
    slack.add_channel(CHANNEL, "door-access")


def _slack_id(name: str) -> str:
    return f"U0{name.split()[0].upper()}"


def _email(name: str) -> str:
    return f"{name.split()[0].lower()}@example.com"
