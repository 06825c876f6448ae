"""An organization's groups, their members, and its users."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Any
from urllib.parse import quote

from pydantic import AliasChoices, Field

from bot.access.causes import Because
from bot.access.people import Principal
from bot.tedee.connection import Connection, parse
from bot.tedee.errors import MissingScope, NotFound, Scope, Unavailable
from bot.tedee.wire import Wire

_BATCH = 100
# Up to this many addresses are searched for one by one. More are found sooner by listing everyone.
_FEW = 3
_MEMBER_ROLE = 2


@dataclass(frozen=True)
class User:
    """`number` is the `organizationUserId`, by which memberships are changed. The email is in lower case."""

    email: str
    name: str
    number: int | None
    # Invited, and not yet accepted. A group's members do not show this, only the list of users.
    pending: bool = False


class _Member(Wire):
    email: str | None = None
    display_name: str | None = None
    organization_user_id: int | None = None
    is_pending: bool | None = None

    def user(self) -> User:
        email = self.email or ""
        name = self.display_name or email
        return User(Principal.person(email).id, name, self.organization_user_id, bool(self.is_pending))


class _Listed(_Member):
    """The list's shape is not documented. Without these two fields, nobody could be told from a stranger."""

    email: str | None = Field(validation_alias=AliasChoices("email", "userEmail"))
    organization_user_id: int


class _Holder(_Member):
    email: str | None = Field(None, alias="userEmail")


class _Group(Wire):
    id: str
    members: list[_Member] | None = None


class _Members(Wire):
    items: list[_Member]


class _Invited(Wire):
    organization_user_id: int


class _Profile(Wire):
    user_id: int | None


class _Error(Wire):
    message: str | None = None


class _Outcome(Wire):
    organization_user_id: int | None = None
    success: bool | None = None
    error: _Error | None = None


class _Outcomes(Wire):
    organization_users: list[_Outcome] | None = None


@dataclass(frozen=True)
class Organization:
    """Writes raise `MissingScope` when the key or the account may not make them, and `NotFound` for a lost group."""

    connection: Connection
    id: int

    def members(self, group_id: str) -> dict[str, User]:
        """By email: in one call where Tedee includes them, else page by page."""
        path = self._group_path(group_id)
        members = self.connection.get(_Group, path, includeMembers="true").members
        if members is None:
            members = list(self.connection.pages(_Members, f"{path}/members", lambda page: page.items))
        return {user.email: user for user in map(_Member.user, members) if user.email}

    def with_records(self, door_id: int) -> list[User]:
        """The people who have a record of their own on one of its doors."""
        rows = self.connection.get(list[_Holder], f"my/device/{door_id}/access")
        return [row.user() for row in rows if row.email]

    def create_group(self, name: str) -> str:
        """Its id. Names need not be unique, so look before creating, and again after a lost reply."""
        return parse(_Group, self._create("user-groups", {"name": name})).id

    def rename_group(self, group_id: str, name: str) -> None:
        self._change("PATCH", group_id, json={"name": name})

    def delete_group(self, group_id: str) -> None:
        """Its records on every door go with it."""
        self._change("DELETE", group_id)

    def add_members(self, group_id: str, numbers: Collection[int]) -> dict[int, str]:
        """Tedee's reasons for those whom it refused. It may be silent on some, so only `members` can confirm."""
        return self._change_members("POST", group_id, numbers)

    def remove_members(self, group_id: str, numbers: Collection[int]) -> dict[int, str]:
        """As `add_members`. If either raises, an earlier batch may have taken effect."""
        return self._change_members("DELETE", group_id, numbers)

    def users(self, text: str | None = None) -> Iterator[User]:
        """Pending ones too. A page is fetched only when it is reached. `text` searches parts of names and emails."""
        query = {"Filters.IncludePendingUsers": "true"} | ({"Filters.Text": text} if text else {})
        rows = self.connection.pages(object, f"organization/{self.id}/user", _objects_in, None, **query)
        return (user for row in rows if (user := parse(_Listed, row).user()).email)

    def user(self, email: str) -> User | None:
        """Whoever has exactly this address."""
        wanted = Principal.person(email).id
        return next((user for user in self.users(wanted) if user.email == wanted), None)

    def look_up(self, emails: Collection[str]) -> dict[str, User]:
        """Those of these people who are in the organization, by email, in as few calls as is likely."""
        wanted = {Principal.person(email).id for email in emails}
        if len(wanted) <= _FEW:
            return {user.email: user for user in map(self.user, sorted(wanted)) if user}
        found = {}
        for user in self.users():
            if user.email in wanted:
                found[user.email] = user
            if len(found) == len(wanted):
                break
        return found

    def invite(self, email: str, name: str) -> User:
        """As an ordinary member. Look first: Tedee refuses someone who is there or was invited."""
        result = self._create("user", {"name": name, "email": email, "role": _MEMBER_ROLE})
        return User(Principal.person(email).id, name, parse(_Invited, result).organization_user_id, pending=True)

    def user_id(self, number: int) -> int | None:
        """The id under which a door's activity names this user. Someone who has no account has none."""
        return self.connection.get(_Profile, f"organization/{self.id}/user/{number}").user_id

    def _change_members(self, method: str, group_id: str, numbers: Collection[int]) -> dict[int, str]:
        ordered, refused = sorted(set(numbers)), {}
        for first in range(0, len(ordered), _BATCH):
            body = {"organizationUserIds": ordered[first : first + _BATCH]}
            result = self._change(method, group_id, "/members", json=body)
            for row in parse(_Outcomes, result or {}).organization_users or ():
                if row.success is False and row.organization_user_id is not None:
                    refused[row.organization_user_id] = ((row.error and row.error.message) or "")[:200]
        return refused

    def _create(self, path: str, body: dict[str, object]) -> Any:
        try:
            return self.connection.call("POST", f"organization/{self.id}/{path}", Scope.GROUPS, json=body)[0]
        except NotFound as error:
            raise MissingScope(Scope.GROUPS) from error

    def _change(self, method: str, group_id: str, tail: str = "", **options: Any) -> Any:
        path = self._group_path(group_id)
        try:
            return self.connection.call(method, path + tail, Scope.GROUPS, **options)[0]
        except NotFound as error:
            # Tedee may say this to an account without the right. The read raises if the group is really gone.
            self.connection.get(_Group, path)
            raise MissingScope(Scope.GROUPS) from error

    def _group_path(self, group_id: str) -> str:
        return f"organization/{self.id}/user-groups/{quote(group_id, safe='')}"


def _objects_in(result: object) -> list[Any]:
    """The one list of objects that is the result, or is in it."""
    values = result.values() if isinstance(result, dict) else [result]
    lists = [value for value in values if isinstance(value, list) and all(isinstance(one, dict) for one in value)]
    if not lists or sum(map(bool, lists)) > 1:
        raise Unavailable(Because.UNREADABLE_REPLY)
    return max(lists, key=len)
