"""An order to edit a group is small, and lasts only until it is carried out, so it is the key of its own job."""

from datetime import datetime

from bot.access.group_edits import GroupEdit
from bot.store.documents import Codec
from bot.store.work import Job, Kind, Work

_CODEC = Codec(GroupEdit)


def queue_edit(work: Work, edit: GroupEdit, now: datetime) -> None:
    work.put(Kind.GROUP_EDIT, _CODEC.dump(edit), now, urgent=edit.name is None)


def edit_in(job: Job) -> GroupEdit:
    return _CODEC.load(job.key)
