"""A pytest plugin that makes the suite quicker, and changes nothing that it checks."""

import gc
import os
import shutil
import sys

_IN_MEMORY = "/dev/shm"
_ROOM_NEEDED = 1_000_000_000

# Many container images switch this cache off, and each real process that a test starts would compile the bot again.
sys.dont_write_bytecode = False
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)

# The bot waits for the disk at every commit. Only a power cut could tell the difference, and no test causes one.
if os.access(_IN_MEMORY, os.W_OK) and shutil.disk_usage(_IN_MEMORY).free > _ROOM_NEEDED:
    os.environ.setdefault("PYTEST_DEBUG_TEMPROOT", _IN_MEMORY)

gc.set_threshold(50_000)


def pytest_collection_finish():
    """What has been imported lasts to the end, so the garbage collector need not look at it again."""
    gc.freeze()
