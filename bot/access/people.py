"""Who holds access in Tedee, and who they are in Slack."""

from dataclasses import dataclass, replace
from enum import StrEnum
from functools import cache
from hashlib import sha256

_GROUP = "group:"
# Phones and word processors curl the apostrophe in an address such as o'neil@example.com.
_PLAIN_APOSTROPHES = str.maketrans("’‘ʼ", "'''")


class Means(StrEnum):
    """What a door is opened with. The policy calls these ways."""

    APP = "app"
    PIN = "pin"
    LINK = "link"


_SECRETS = (f"{Means.PIN}:", f"{Means.LINK}:")


@dataclass(frozen=True, order=True)
class Principal:
    """A person, by lower-case email, a Tedee group, or a secret: a PIN or a link, by a tag."""

    key: str

    @classmethod
    def person(cls, email: str) -> "Principal":
        return cls(email.strip().lower().translate(_PLAIN_APOSTROPHES))

    @classmethod
    def group(cls, group_id: str) -> "Principal":
        return cls(_GROUP + group_id)

    @classmethod
    def secret(cls, means: Means, tag: str) -> "Principal":
        return cls(f"{means}:{tag}")

    @property
    def is_secret(self) -> bool:
        return self.key.startswith(_SECRETS)

    @property
    def means(self) -> Means:
        return Means(self.key.partition(":")[0]) if self.is_secret else Means.APP

    @property
    def is_group(self) -> bool:
        return self.key.startswith(_GROUP)

    @property
    def id(self) -> str:
        """The email, Tedee's id for the group, or the secret's tag."""
        return self.key.partition(":")[2] if self.is_secret else self.key.removeprefix(_GROUP)


class Status(StrEnum):
    MEMBER = "member"
    GUEST = "guest"
    BOT = "bot"
    OUTSIDER = "outsider"
    DEACTIVATED = "deactivated"


# Another workspace decides what an outsider's address is, so nothing may follow from it.
INSIDERS = (Status.MEMBER, Status.GUEST)


@dataclass(frozen=True)
class Link:
    """An admin's word that a person uses `address` in Tedee, given while Slack had `instead_of` for them."""

    address: Principal
    instead_of: Principal | None


@dataclass(frozen=True)
class Person:
    """A Slack user. `updated` is Slack's time of the last change, or 0 if it gave none."""

    id: str
    name: str
    email: str | None
    status: Status
    updated: int = 0
    link: Link | None = None

    @property
    def principal(self) -> Principal | None:
        """Who they are in Tedee."""
        return self.link.address if self.link else self.slack_address

    @property
    def slack_address(self) -> Principal | None:
        return Principal.person(self.email) if self.email else None


@dataclass(frozen=True)
class Group:
    """A Tedee group. `readable` says whether the last try to read its members worked, and is None before the first."""

    id: str
    name: str
    organization: int | None
    readable: bool | None = None
    gone: bool = False

    @property
    def principal(self) -> Principal:
        return Principal.group(self.id)

    @property
    def door_id(self) -> int:
        return stand_in_id(self.id)


@dataclass(frozen=True)
class Holder:
    """A principal, with its name and whoever stands behind it. `is_account`: it is the bot's own Tedee account."""

    principal: Principal
    name: str
    person: Person | None = None
    group: Group | None = None
    is_account: bool = False
    # They are the one who reads about it, and so are called “you”.
    is_reader: bool = False
    # The one person who is told a secret that the bot made. If it is a PIN of their own, they are also `person`.
    host: Person | None = None
    # It is an earlier address of the person whom a change names.
    is_former: bool = False

    def is_host(self, person_id: str | None) -> bool:
        return self.host is not None and self.host.id == person_id

    def read_by(self, person_id: str | None) -> "Holder":
        is_reader = self.person is not None and self.person.id == person_id
        return self if is_reader == self.is_reader else replace(self, is_reader=is_reader)

    @property
    def has_left(self) -> bool:
        return self.person is not None and self.person.status is Status.DEACTIVATED

    @property
    def members_unknown(self) -> bool:
        return self.principal.is_group and not (self.group and self.group.readable)


@cache
def stand_in_id(group_id: str) -> int:
    """The id of the door that stands in for a group. It is stored, so it must never change. Tedee's are positive."""
    return -1 - int.from_bytes(sha256(group_id.encode()).digest()[:6])


def is_usergroup(slack_id: str) -> bool:
    return slack_id.startswith("S")
