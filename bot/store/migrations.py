"""The schema. A released migration is never edited: a change is a new one."""

import sqlite3

import sqlite_utils
from sqlite_utils import Migrations

from bot.access.names import fold, named
from bot.store import format_2
from bot.store.database import Database
from bot.store.mirror import RECORD, sort_keys

migrations = Migrations("access-bot")


@migrations()
def initial(db: sqlite_utils.Database) -> None:
    """A `doc` column holds a whole value as JSON. The columns beside it are copies, for look-ups."""
    db.executescript("""
        create table facts (name text primary key, value text not null) strict, without rowid;

        create table doors (
            id integer primary key, doc text not null,
            changed integer not null default 0, unreadable integer not null default 0
        ) strict;
        create table groups (id text primary key, doc text not null) strict, without rowid;
        create table members (
            group_id text not null references groups, email text not null, name text not null,
            primary key (group_id, email)
        ) strict, without rowid;
        create index members_by_email on members (email);
        create table records (
            door_id integer not null references doors, principal text not null, doc text not null,
            since text not null, primary key (door_id, principal)
        ) strict, without rowid;
        create index records_by_principal on records (principal);

        create table readings (
            id integer primary key, door_id integer not null references doors,
            first_at text not null, last_at text not null
        ) strict;
        create index readings_by_door on readings (door_id);
        create table record_history (
            id integer primary key, door_id integer not null references doors, principal text not null,
            at text not null, doc text
        ) strict;
        create index record_history_by_path on record_history (door_id, principal, at);
        create table member_history (
            id integer primary key, email text not null, group_id text not null references groups,
            at text not null, present integer not null
        ) strict;
        create index member_history_by_email on member_history (email, group_id, at);

        create table people (id text primary key, email text, doc text not null) strict, without rowid;
        create index people_by_email on people (email);
        create table former_emails (
            person_id text not null references people, email text not null, primary key (person_id, email)
        ) strict, without rowid;
        create table usergroup_members (
            usergroup_id text not null, person_id text not null, primary key (usergroup_id, person_id)
        ) strict, without rowid;

        create table requests (
            id integer primary key, state text not null, is_open integer not null,
            requester text not null, principal text not null, doc text not null
        ) strict;
        create index requests_by_requester on requests (requester, state);
        create index requests_by_principal on requests (principal);
        create index requests_open on requests (is_open);
        create table grants (
            id integer primary key, state text not null, request_id integer not null references requests,
            door_id integer not null references doors, principal text not null, doc text not null
        ) strict;
        create index grants_by_request on grants (request_id);
        create index grants_by_principal on grants (principal, door_id, state);
        create index grants_by_door on grants (door_id, state);
        create table slots (
            door_id integer not null references doors, principal text not null, doc text not null,
            primary key (door_id, principal)
        ) strict, without rowid;
        create table orders (
            id integer primary key, state text not null, door_id integer not null references doors,
            principal text not null, doc text not null
        ) strict;
        create index orders_by_slot on orders (door_id, principal, state);
        create table changes (id integer primary key, digest integer, doc text not null) strict;
        create index changes_by_digest on changes (digest);
        create table reviews (
            id integer primary key, door_id integer not null references doors, is_open integer not null,
            doc text not null
        ) strict;
        create index reviews_by_door on reviews (door_id);

        create table messages (
            id integer primary key, topic text not null, subject text not null, target text not null,
            doc text not null
        ) strict;
        create index messages_by_subject on messages (topic, subject, target);
        create table work (
            id integer primary key, kind text not null, key text not null, lane text not null,
            due text not null, urgent integer not null, attempts integer not null, revision integer not null,
            failing_since text, unique (kind, key)
        ) strict;
        create index work_by_due on work (lane, urgent, due);
        create table calls (at text not null, purpose text not null) strict;
        create index calls_by_time on calls (at);

        create table events (
            id integer primary key, at text not null, kind text not null, actor text, door_id integer,
            principal text, request_id integer, summary text not null, detail text not null,
            hash text not null
        ) strict;
        create index events_by_principal on events (principal);
        create index events_by_actor on events (actor);
        create index events_by_door on events (door_id);
        create trigger events_are_not_updated before update on events
            begin select raise(abort, 'the audit log is append-only'); end;
        create trigger events_are_not_deleted before delete on events
            begin select raise(abort, 'the audit log is append-only'); end;
    """)


@migrations()
def lines_and_fences(db: sqlite_utils.Database) -> None:
    for statement in (
        "alter table requests add column line integer not null default 0",
        "create index requests_by_line on requests (line)",
        "create table fences (id integer primary key, door_id integer, principal text not null, doc text not null)"
        " strict",
        "create index fences_by_principal on fences (principal, door_id)",
        "create table handovers (id integer primary key, principal text not null, doc text not null) strict",
        "create table offboardings (id integer primary key, is_open integer not null, doc text not null) strict",
        "create index handovers_by_principal on handovers (principal)",
        "create table organization_users (organization integer not null, email text not null, number integer,"
        " at text not null, primary key (organization, email)) strict, without rowid",
        "alter table members add column ours integer not null default 0",
        "alter table members add column pending integer not null default 0",
        "alter table members add column listed_as text",
        "create index members_in_order on members (group_id, listed_as)",
        "alter table records add column listed_as text",
        "create index records_in_order on records (door_id, listed_as)",
        "alter table records add column likeness blob",
        "drop index records_by_principal",
        "create index records_by_principal on records (principal, likeness)",
        "alter table records add column ends_at text",
        "create index records_by_end on records (ends_at) where ends_at is not null",
        "alter table doors add column read_at text",
        "update doors set read_at = (select last_at from readings where door_id = doors.id order by id desc limit 1)",
        "create index doors_by_reading on doors (read_at)",
        "create index orders_by_principal on orders (principal, state)",
        "create index record_history_of_secrets on record_history (principal)"
        " where principal glob 'pin:*' or principal glob 'link:*'",
        """update reviews set doc = json_set(
            json_remove(doc, '$.items'),
            '$.holders', (select json_group_array(json_extract(value, '$.principal.key'))
                from json_each(doc, '$.items')),
            '$.answers', (select json_group_array(json(value)) from json_each(doc, '$.items')
                where json_extract(value, '$.outcome') is not null))""",
        "create index slots_by_principal on slots (principal)",
        "create index former_emails_by_email on former_emails (email)",
        "create index usergroups_by_person on usergroup_members (person_id)",
        "create table previews (token text primary key, at text not null, doc text, used integer not null) strict",
        "create index previews_by_time on previews (at)",
        "create table batches (id integer primary key, doc text not null) strict",
        "alter table requests add column batch integer references batches",
        "create index requests_by_batch on requests (batch) where batch is not null",
        "create table errands (id integer primary key, batch integer not null references batches, verb text not null,"
        " change text not null, fences_seen integer not null, part_id integer references requests, part text) strict",
        "create index errands_by_batch on errands (batch)",
        "create table openings (door_id integer not null references doors, id text not null, at text not null,"
        " result text not null, basis text, person text, via text, host text, doc text not null,"
        " unique (door_id, id)) strict",
        "create index openings_by_time on openings (door_id, at)",
        "create index openings_newest on openings (at, door_id)",
        "create index openings_by_person on openings (person, at) where person is not null",
        "create index openings_by_via on openings (via, at) where via is not null",
        "create index openings_by_host on openings (host) where host is not null",
        "create index openings_unsettled on openings (door_id, at) where basis is null",
        "create table coverage (door_id integer primary key references doors, doc text not null) strict",
        "create table tedee_accounts (organization integer not null, number integer not null, email text not null,"
        " user_id integer, at text not null, primary key (organization, number)) strict, without rowid",
        "create index tedee_accounts_by_user on tedee_accounts (user_id)",
        "create table unused_offers (door_id integer not null references doors, principal text not null,"
        " at text not null, primary key (door_id, principal)) strict, without rowid",
    ):
        db.execute(statement)
    format_2.convert(db.conn)
    _fill_sort_keys(db.conn)


def _fill_sort_keys(db: sqlite3.Connection) -> None:
    """A record whose address several people have is left unlisted, which is slower to show but no less right."""
    db.create_function("fold", 1, fold)
    db.create_function("named", 2, named)
    db.execute("update members set listed_as = fold(name)")
    db.execute("""update records set listed_as = (
        select max(fold(named(email, json_extract(people.doc, '$.name')))) from people
        where email = principal and json_extract(people.doc, '$.status') != 'outsider'
        group by email having count(*) = 1)""")
    rows = db.execute("select door_id, principal, doc from records").fetchall()
    keyed = ((*sort_keys(RECORD.load(doc)), door_id, principal) for door_id, principal, doc in rows)
    db.executemany("update records set likeness = ?, ends_at = ? where door_id = ? and principal = ?", keyed)


class _Schema(sqlite_utils.Database):
    def __init__(self, db: Database) -> None:
        super().__init__(db.connection, execute_plugins=False, strict=True)

    def executescript(self, sql: str) -> sqlite3.Cursor:
        """In a transaction the library looks for each statement's end after every character, which is slow."""
        cursor, statement = self.conn.cursor(), ""
        for piece in sql.split(";"):
            statement += f"{piece};"
            if sqlite3.complete_statement(statement):
                cursor.execute(statement)
                statement = ""
        return cursor.execute(statement)


def apply(db: Database) -> None:
    """All of the migrations that are due, or none."""
    with db.transaction():
        migrations.apply(_Schema(db))
