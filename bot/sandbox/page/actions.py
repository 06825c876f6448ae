"""Everything that a visitor can do on the page, each parsed from JSON and then performed."""

from dataclasses import dataclass
from datetime import timedelta
from typing import Annotated, Literal

from pydantic import AwareDatetime, BaseModel, Field, TypeAdapter

from bot.sandbox.clock import SandboxClock
from bot.sandbox.office import CHANNEL
from bot.sandbox.page.doors_pane import describe_attempt, describe_entry, principal_named
from bot.sandbox.page.local_terms import LocalTerms, zone_of
from bot.sandbox.page.slack_pane import surface_named
from bot.sandbox.page.tour import Tour
from bot.sandbox.slack import Person, SimulatedSlack
from bot.sandbox.slack.interactions import COMMAND
from bot.sandbox.tedee import SimulatedTedee

_UNTIL_SYNC = "Move the clock on, and the bot will hear of it"


@dataclass(frozen=True)
class Stage:
    clock: SandboxClock
    slack: SimulatedSlack
    tedee: SimulatedTedee
    tour: Tour


class InSlack(BaseModel):
    person: str

    def actor(self, stage: Stage) -> Person:
        user = stage.slack.users[self.person]
        if user.deleted:
            raise ValueError(f"{user.name} is deactivated and cannot use Slack.")
        return stage.slack.person(user.id)


class Write(InSlack):
    do: Literal["write"]
    text: str
    in_channel: bool

    def perform(self, stage: Stage) -> None:
        word, *rest = self.text.split(maxsplit=1) or [""]
        stage.tour.note_line(self.person, self.text)
        if word.lower() == COMMAND:
            self.actor(stage).command("".join(rest), channel=CHANNEL if self.in_channel else None)
        elif word.startswith("/"):
            raise ValueError(f"{word} is not a command here. Try {COMMAND} help.")
        elif self.in_channel:
            raise ValueError(f"The bot does not read this channel. Start with {COMMAND}, or write to it in Messages.")
        else:
            self.actor(stage).message(self.text)


class UseShortcut(InSlack):
    do: Literal["shortcut"]
    callback_id: str

    def perform(self, stage: Stage) -> None:
        self.actor(stage).shortcut(self.callback_id)


class Press(InSlack):
    do: Literal["press"]
    surface: str
    block_id: str
    action_id: str
    value: str | list[str] | None = None

    def perform(self, stage: Stage) -> None:
        actor = self.actor(stage)
        actor.press(surface_named(actor, self.surface), self.block_id, self.action_id, self.value)


class Suggest(InSlack):
    do: Literal["suggest"]
    block_id: str
    query: str

    def perform(self, stage: Stage) -> object:
        return self.actor(stage).suggest(self.block_id, self.query)


class UseView(InSlack):
    do: Literal["open_home", "submit", "close_modal"]

    def perform(self, stage: Stage) -> None:
        actor = self.actor(stage)
        {"open_home": actor.open_home, "submit": actor.submit, "close_modal": actor.close_modal}[self.do]()


class SetActive(BaseModel):
    do: Literal["deactivate", "reactivate"]
    person: str

    def perform(self, stage: Stage) -> None:
        if self.do == "deactivate":
            stage.slack.deactivate(self.person)
        else:
            stage.slack.reactivate(self.person)


class SetMembership(BaseModel):
    do: Literal["set_membership"]
    person: str
    usergroup: str
    member: bool

    def perform(self, stage: Stage) -> None:
        people = [stage.slack.users[self.person].id]
        stage.slack.edit_usergroup(
            self.usergroup, add=people if self.member else (), remove=() if self.member else people
        )


class Jump(BaseModel):
    do: Literal["jump"]
    minutes: int = Field(gt=0, le=366 * 24 * 60)

    def perform(self, stage: Stage) -> None:
        stage.clock.advance(timedelta(minutes=self.minutes))


class JumpToStart(BaseModel):
    do: Literal["jump_to_start"]
    door: int
    who: str

    def perform(self, stage: Stage) -> None:
        record = stage.tedee.record(self.door, principal_named(stage.tedee, self.who))
        if record is None or record.start is None:
            raise LookupError("That record has no start to move to.")
        stage.clock.advance(record.start - stage.clock())


class JumpTo(BaseModel):
    do: Literal["jump_to"]
    at: AwareDatetime

    def perform(self, stage: Stage) -> None:
        stage.clock.advance(max(self.at - stage.clock(), timedelta(0)))


class AcceptInvitation(BaseModel):
    do: Literal["accept_invitation"]
    who: str

    def perform(self, stage: Stage) -> None:
        users = stage.slack.users.values()
        name = next((user.name for user in users if user.email == self.who), self.who.partition("@")[0].title())
        stage.tedee.accept_invitation(self.who, name)


class TryDoor(BaseModel):
    do: Literal["try_door"]
    person: str
    door: int

    def perform(self, stage: Stage) -> object:
        tedee, user = stage.tedee, stage.slack.users[self.person]
        entry, opens = tedee.entry(self.door, user.email or ""), tedee.open_by_app(self.door, user.email or "")
        if opens:
            stage.tour.note_opening(self.person, self.door)
        return describe_attempt(tedee, self.door, f"for {user.name}", opens=opens, how=describe_entry(entry))


class TypePin(BaseModel):
    do: Literal["type_pin"]
    door: int
    pin: str

    def perform(self, stage: Stage) -> object:
        opens = stage.tedee.type_pin(self.door, self.pin.strip())
        return describe_attempt(stage.tedee, self.door, "for that PIN", opens=opens, how=_UNTIL_SYNC)


class OpenLink(BaseModel):
    do: Literal["open_link"]
    door: int
    url: str

    def perform(self, stage: Stage) -> object:
        opens = stage.tedee.open_link(self.url.strip(), self.door)
        return describe_attempt(stage.tedee, self.door, "for that link", opens=opens, how=_UNTIL_SYNC)


class OpenByHand(BaseModel):
    do: Literal["open_by_hand"]
    door: int

    def perform(self, stage: Stage) -> object:
        opens = stage.tedee.open_by_hand(self.door)
        return describe_attempt(stage.tedee, self.door, "by hand, from inside", opens=opens)


class Connect(BaseModel):
    do: Literal["connect"]
    door: int
    online: bool

    def perform(self, stage: Stage) -> None:
        if self.online:
            stage.tedee.come_online(self.door)
        elif stage.tedee.doors[self.door].connected:
            stage.tedee.go_offline(self.door)


class PutRecord(BaseModel):
    do: Literal["put_record"]
    door: int
    who: str
    terms: LocalTerms

    def perform(self, stage: Stage) -> None:
        terms = self.terms.in_utc(zone_of(stage.tedee.doors[self.door]), stage.clock())
        stage.tedee.put_record(self.door, principal_named(stage.tedee, self.who), **terms)


class RemoveRecord(BaseModel):
    do: Literal["remove_record"]
    door: int
    who: str

    def perform(self, stage: Stage) -> None:
        stage.tedee.remove_record(self.door, principal_named(stage.tedee, self.who))


_SlackAction = Write | UseShortcut | Press | Suggest | UseView | SetActive | SetMembership
_AtDoor = TryDoor | TypePin | OpenLink | OpenByHand | Connect
Action = _SlackAction | _AtDoor | Jump | JumpTo | JumpToStart | AcceptInvitation | PutRecord | RemoveRecord
ACTION: TypeAdapter[Action] = TypeAdapter(Annotated[Action, Field(discriminator="do")])
