"""Checks of the disk under the database."""

import os
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

from bot.operate.doctor.finding import Finding, Status

LASTING_DISK = (
    "Put ACCESS_DB on a disk that survives restarts. Without it, the bot forgets what it must put back or remove."
)
_TEMPORARY_FOLDERS = ("/tmp", "/var/tmp", "/dev/shm")
_TEMPORARY_FILESYSTEMS = ("tmpfs", "ramfs", "overlay")
_LITTLE_SPACE = 200_000_000


def check_disk(path: Path) -> Iterator[Finding]:
    folder = path.resolve().parent
    if not folder.is_dir() or not os.access(folder, os.W_OK) or (path.exists() and not os.access(path, os.W_OK)):
        yield Finding(
            Status.FAILED, "Storage", f"{path} cannot be written.", f"Create {folder}, and give it to the bot's user."
        )
        return
    if not path.exists():
        yield Finding(Status.OK, "Storage", f"{path} will be created.")
    if (free := shutil.disk_usage(folder).free) < _LITTLE_SPACE:
        yield Finding(Status.WARNING, "Storage", f"only {free // 1_000_000} MB is free.", "Make room on the disk.")
    if sign := looks_temporary(path):
        yield Finding(Status.WARNING, "Storage", f"the disk looks temporary: {sign}.", LASTING_DISK)


def looks_temporary(path: Path) -> str | None:
    path = path.resolve()
    if "DYNO" in os.environ:
        return "Heroku wipes a dyno's disk every day"
    for folder in (*_TEMPORARY_FOLDERS, tempfile.gettempdir()):
        if path.is_relative_to(Path(folder).resolve()):
            return f"it is under {folder}"
    filesystem = _filesystem(path)
    return f"its file system is {filesystem}" if filesystem in _TEMPORARY_FILESYSTEMS else None


def _filesystem(path: Path) -> str | None:
    """The type of the innermost mount that holds the path. Only Linux tells."""
    table = Path("/proc/self/mounts")
    mounts = (line.split()[1:3] for line in table.read_text().splitlines()) if table.exists() else ()
    holding = {len(point): kind for point, kind in mounts if path.is_relative_to(point)}
    return holding[max(holding)] if holding else None
