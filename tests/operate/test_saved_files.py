import codecs
from datetime import timedelta
from pathlib import Path

import pytest

from bot.access.terms import Level
from bot.settings import SettingsError, read_dotenv, read_policy
from bot.textfile import LARGEST

POLICY = '# Łatwe? Ça va.\n[[rule]]\nname = "Café"\ndoors = ["Büro"]\nlevels = ["admin"]\nmax_duration = "8h"\n'
DOTENV = "ACCESS_CHANNEL=C0ACCESS\n# Łatwe? Ça va.\nACCESS_DB=Büro.db\n"
SAVED = {
    "mark": lambda text: text.encode("utf-8-sig"),
    "two marks": lambda text: ("\ufeff" + text).encode("utf-8-sig"),
    "utf-16": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "utf-16 big-endian": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "utf-16 unmarked": lambda text: text.encode("utf-16-le"),
    "crlf": lambda text: text.replace("\n", "\r\n").encode(),
    "cr": lambda text: text.replace("\n", "\r").encode(),
    "western": lambda text: text.encode("cp1252", "replace"),
    "central": lambda text: text.encode("cp1250"),
    "stray spaces": lambda text: text.replace("\n", " \t\n  ").replace("=", "\xa0= ").encode(),
    "no last newline": lambda text: text.rstrip().encode(),
}


def saved(raw):
    Path("file").write_bytes(raw)
    return Path("file")


@pytest.mark.parametrize("save", SAVED.values(), ids=SAVED)
def test_a_policy_reads_the_same_however_it_was_saved(save):
    [rule] = read_policy(saved(save(POLICY))).rules
    assert (rule.name, rule.doors, rule.levels) == ("Café", ("Büro",), (Level.ADMIN,))
    assert rule.max_duration == timedelta(hours=8)


@pytest.mark.parametrize("save", SAVED.values(), ids=SAVED)
def test_settings_read_the_same_however_they_were_saved(save):
    assert read_dotenv(saved(save(DOTENV))) == {"ACCESS_CHANNEL": "C0ACCESS", "ACCESS_DB": "Büro.db"}


@pytest.mark.parametrize("read", [read_policy, read_dotenv])
@pytest.mark.parametrize(
    ("raw", "says"),
    [
        ('a = 1\nname = "Wejście"\n'.encode("cp1250"), "line 2 is in an old Windows code page.*Save the file as UTF-8"),
        (b"PK\x03\x04\x14\x00\x00\x00", "is not a text file"),
        (POLICY.encode("utf-16")[:-1], "is damaged"),
        (b"#" * (LARGEST + 1), "larger than the limit of 1 MB"),
    ],
    ids=["ambiguous", "word document", "cut short", "oversized"],
)
def test_a_file_that_cannot_be_read_for_certain_is_refused_with_the_cause(read, raw, says):
    with pytest.raises(SettingsError, match=says):
        read(saved(raw))
