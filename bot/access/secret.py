"""PINs and links. Each is a principal of its own, which Tedee knows by a tag in its name. A tag opens nothing."""

import re
import secrets
import unicodedata
from hashlib import sha256

from bot.access.people import Means, Principal

LONGEST_NAME = 60
# With no vowel or digit, a tag can pass neither for a word in someone's own label nor for a PIN.
_LETTERS, _TAG_LENGTH = "bcdfghjkmnpqrstvwxz", 10
_TAGGED = re.compile(f"#([{_LETTERS}]{{{_TAG_LENGTH}}})$")
# Tedee gives no limit for an alias, so it is kept short. A link's name may have 50 characters.
_ROOM_FOR_A_NAME = {Means.PIN: 12, Means.LINK: 36}


def new_secret(means: Means) -> Principal:
    return Principal.secret(means, _tag(secrets.token_bytes(_TAG_LENGTH)))


def sibling(secret: Principal, number: int) -> Principal:
    """Another secret for each further request that one command comes to. A preview finds the same ones as Send."""
    if not number:
        return secret
    return Principal.secret(secret.means, _tag(sha256(f"{secret.key} {number}".encode()).digest()))


def label(secret: Principal, name: str) -> str:
    """Its alias or name in Tedee, in ASCII."""
    plain = re.sub("[^A-Za-z0-9 .-]", "", unicodedata.normalize("NFKD", name))
    return f"{plain[: _ROOM_FOR_A_NAME[secret.means]].strip()} #{secret.id}".lstrip()


def tagged(means: Means, alias: str) -> Principal | None:
    """The secret that the bot gave this alias or name, if it did."""
    match = _TAGGED.search(alias.strip())
    return Principal.secret(means, match[1]) if match else None


def made_in_tedee(means: Means, tedee_id: str, alias: str = "") -> Principal:
    """A PIN's id may pass to another PIN, so its alias is a part of what it is."""
    return Principal.secret(means, sha256(f"{tedee_id} {without_digits(alias)}".encode()).hexdigest()[:16])


def without_digits(alias: str) -> str:
    """People note a PIN in its own alias, so whatever could be one is left out."""
    return re.sub(r"[0-9](?:[ .-]?[0-9]){4,}", "…", alias)


def _tag(noise: bytes) -> str:
    return "".join(_LETTERS[byte % len(_LETTERS)] for byte in noise[:_TAG_LENGTH])
