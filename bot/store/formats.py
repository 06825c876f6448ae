"""Which format a file is in, and bringing it up to date."""

from bot.store.database import Database, StoreError

# The names of the migrations, which sqlite-utils notes in its own table as it applies them.
KNOWN = ("initial", "lines_and_fences")
CURRENT = len(KNOWN)
_APPLIED = "_sqlite_migrations"


def format_of(db: Database) -> int:
    """How many migrations a file has had, so 0 if it is new. One that this version must not touch is refused."""
    tables = set(db.column("select name from sqlite_master where type = 'table'"))
    ours = f"select name from {_APPLIED} where migration_set = 'access-bot' order by rowid"
    applied = db.column(ours) if _APPLIED in tables else []
    if unknown := [name for name in applied if name not in KNOWN]:
        raise StoreError(
            f"{db.path} was written by a newer version of access-bot (migration “{unknown[0]}”). "
            "It is untouched. Upgrade, or restore a backup made by this version."
        )
    if not applied and tables - {_APPLIED}:
        raise StoreError(f"{db.path} is some other program's database. Point ACCESS_DB at another file.")
    return len(applied)


def migrate(db: Database) -> None:
    db.value("pragma journal_mode = wal")
    if format_of(db) < CURRENT:
        from bot.store import migrations  # Megabytes of code, which nearly every start can do without.

        migrations.apply(db)
