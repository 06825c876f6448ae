"""The mirror of Slack's people and user groups."""

from collections.abc import Collection, Iterable

from bot.access.lifecycle import UNFINISHED
from bot.access.people import INSIDERS, Person, Principal, Status, stand_in_id
from bot.store.database import Database
from bot.store.documents import Codec, marks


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
        self._db.write(
            "insert into people values (?1, ?2, ?3) on conflict (id) do update set email = ?2, doc = ?3",
            person.id,
            person.principal,
            self._codec.dump(person),
        )
        self._db.recalled("people").clear()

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

    def holding_through(self, principal: Principal) -> list[str]:
        """The ids of those who hold a principal's access: by their address, a group that they join, or as its host."""
        sql = f"""with held as (select ?1 as email union select email from members where group_id = ?2
                union select principal from grants where door_id = ?5 and state in ({marks(UNFINISHED)}))
            select id from people where email in held
            union select person_id from former_emails as former where email in held and not exists (
                select 1 from people where email = former.email and json_extract(doc, '$.status') in (?3, ?4))"""
        if principal.is_secret:
            return self._db.column("select distinct requester from requests where principal = ?", principal)
        return self._db.column(sql, principal, principal.id, *INSIDERS, stand_in_id(principal.id), *UNFINISHED)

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
