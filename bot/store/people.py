"""The mirror of Slack's people and user groups."""

import json
from collections.abc import Collection, Iterable

from bot.access.lifecycle import UNFINISHED
from bot.access.names import fold, named
from bot.access.people import INSIDERS, Person, Principal, Status, stand_in_id
from bot.store.database import Database
from bot.store.documents import Codec


class People:
    _codec = Codec(Person)

    def __init__(self, db: Database) -> None:
        self._db = db

    def find(self, person_id: str) -> Person | None:
        return next(iter(self._with("id", person_id)), None)

    def __getitem__(self, person_id: str) -> Person:
        if person := self.find(person_id):
            return person
        raise KeyError(person_id)

    def insider_ids(self) -> set[str]:
        return set(self._db.column("select id from people where json_extract(doc, '$.status') in (?, ?)", *INSIDERS))

    def holding(self, principal: Principal) -> Person | None:
        """The person in the workspace with this address, an active one before a deactivated one."""
        return _first(self._with("email", principal.key))

    def in_slack_as(self, address: Principal) -> Person | None:
        """Like `holding`, but by Slack's profiles. A linked person's address there is kept among their former ones."""
        return _first(one for one in map(self.__getitem__, self.ever_holding(address)) if one.slack_address == address)

    def ever_holding(self, principal: Principal) -> list[str]:
        """The ids of everyone who has or once had this address."""
        sql = "select id from people where email = ?1 union select person_id from former_emails where email = ?1"
        return self._db.column(sql, principal)

    def put(self, person: Person) -> None:
        sql = "insert into people values (?1, ?2, ?3) on conflict (id) do update set email = ?2, doc = ?3"
        with self._db.transaction():
            earlier = self.find(person.id)
            self._db.execute(sql, person.id, person.principal, self._codec.dump(person))
            self._db.recalled("people").clear()
            for address in filter(None, {person.principal, earlier.principal if earlier else None}):
                self._db.execute(
                    "update records set listed_as = ? where principal = ?", self.listed_as(address), address
                )

    def add_former_address(self, person_id: str, principal: Principal) -> None:
        self._db.write("insert or ignore into former_emails values (?, ?)", person_id, principal)

    def drop_former_address(self, person_id: str, principal: Principal) -> None:
        self._db.write("delete from former_emails where person_id = ? and email = ?", person_id, principal)

    def former_addresses(self, person_id: str) -> list[Principal]:
        emails = self._db.column("select email from former_emails where person_id = ?", person_id)
        return [Principal.person(email) for email in emails]

    def usergroup(self, usergroup_id: str) -> list[str]:
        return self._db.column("select person_id from usergroup_members where usergroup_id = ?", usergroup_id)

    def usergroups_of(self, person_id: str) -> list[str]:
        return self._db.column("select usergroup_id from usergroup_members where person_id = ?", person_id)

    def members_behind(self, slack_id: str) -> list[str]:
        """The active full members that a person's or a user group's id comes to."""
        if person := self.find(slack_id):
            return [person.id] if person.status is Status.MEMBER else []
        sql = """select id from people where json_extract(doc, '$.status') = ?2
            and id in (select person_id from usergroup_members where usergroup_id = ?1)"""
        return self._db.column(sql, slack_id, Status.MEMBER)

    def holding_through(self, principal: Principal, among: Collection[str]) -> set[str]:
        """Which of these people hold a principal's access: by their address, a group they join, or as its host."""
        if principal.is_secret:
            return set(among) & set(self._db.column("select requester from requests where principal = ?", principal))
        held = """(theirs.email = ?2 or exists (select 1 from members where group_id = ?3 and email = theirs.email)
            or exists (select 1 from grants where principal = theirs.email and door_id = ?6
                and state in (select value from json_each(?7))))"""
        sql = f"""select value from json_each(?1) as asked
            where exists (select 1 from people as theirs where id = asked.value and {held})
            or exists (select 1 from former_emails as theirs where person_id = asked.value and {held} and not exists (
                select 1 from people where email = theirs.email and json_extract(doc, '$.status') in (?4, ?5)))"""
        joining = stand_in_id(principal.id), json.dumps(list(UNFINISHED))
        return set(self._db.column(sql, json.dumps(list(among)), principal, principal.id, *INSIDERS, *joining))

    def listed_as(self, address: Principal) -> str | None:
        """What lists sort and search an address by, if it is someone's in Slack."""
        person = self.holding(address)
        return fold(named(address.id, person.name)) if person else None

    def set_usergroup(self, usergroup_id: str, members: Collection[str]) -> bool:
        """Returns whether that changed anything."""
        if set(members) == set(self.usergroup(usergroup_id)):
            return False
        with self._db.transaction():
            self._db.execute("delete from usergroup_members where usergroup_id = ?", usergroup_id)
            for person_id in set(members):
                self._db.execute("insert into usergroup_members values (?, ?)", usergroup_id, person_id)
        return True

    def _with(self, column: str, value: str) -> list[Person]:
        known = self._db.recalled("people")
        if (column, value) not in known:
            docs = self._db.column(f"select doc from people where {column} = ?", value)
            known[column, value] = list(map(self._codec.load, docs))
        found: list[Person] = known[column, value]
        return found


def _first(people: Iterable[Person]) -> Person | None:
    inside = (person for person in people if person.status is not Status.OUTSIDER)
    return min(inside, key=lambda person: person.status is Status.DEACTIVATED, default=None)
