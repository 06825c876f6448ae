"""What an endpoint is given: the query, whose names ignore case, and the body."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TypeVar

from bot.sandbox.tedee.replies import HttpError

T = TypeVar("T")


@dataclass(frozen=True)
class Query:
    parameters: Mapping[str, str]
    body: object

    def text(self, name: str) -> str:
        """The parameter's value in lower case, or "" when it is absent."""
        values = (value for key, value in self.parameters.items() if key.lower() == name.lower())
        return next(values, "").lower()

    def fields(self) -> Mapping[str, object]:
        if not isinstance(self.body, dict):
            raise HttpError(400, "The body must be a JSON object.")
        return self.body

    def page(self, items: Sequence[T], *, most: int, usual: int) -> Sequence[T]:
        number, size = self.positive("page", 1), self.positive("itemsPerPage", usual)
        if size > most:
            raise HttpError(400, f"itemsPerPage must be {most} or less.")
        return items[(number - 1) * size : number * size]

    def positive(self, name: str, usual: int) -> int:
        value = self.text(name) or str(usual)
        if not value.isdecimal() or int(value) < 1:
            raise HttpError(400, f"{name} must be a whole number, 1 or more.")
        return int(value)
