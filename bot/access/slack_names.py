"""Names that stand where a Slack id would, and putting the ids in their place."""

from collections.abc import Iterator, Mapping
from dataclasses import fields, is_dataclass, replace
from typing import Any, TypeVar

T = TypeVar("T")


class SlackName(str):
    """`#channel`, `@user-group` or an email address, in lower case. Until it is bound, it equals nobody's id."""

    __slots__ = ()


def names_in(value: object) -> Iterator[SlackName]:
    """Every name in a value, however deep in its tuples and dataclasses."""
    if isinstance(value, SlackName):
        yield value
    elif isinstance(value, tuple):
        for item in value:
            yield from names_in(item)
    elif is_dataclass(value):
        for field in fields(value):
            yield from names_in(getattr(value, field.name))


def bound(value: T, ids: Mapping[str, str]) -> T:
    """The value with each name replaced by its id, if that is known. Two names for one person come to one id."""
    return _bound(value, ids)  # type: ignore[no-any-return]


def _bound(value: Any, ids: Mapping[str, str]) -> Any:
    if not any(names_in(value)):
        return value
    if isinstance(value, SlackName):
        return ids.get(value, value)
    if isinstance(value, tuple):
        return tuple(dict.fromkeys(_bound(item, ids) for item in value))
    return replace(value, **{field.name: _bound(getattr(value, field.name), ids) for field in fields(value)})
