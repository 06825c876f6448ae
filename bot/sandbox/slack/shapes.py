"""A small language for describing JSON. A shape yields one sentence for each thing wrong with a value."""

import re
from collections.abc import Callable, Iterator, Mapping
from typing import Any

Shape = Callable[[Any, str], Iterator[str]]


def satisfying(test: Callable[[Any], object], wanted: str) -> Shape:
    def check(value: Any, path: str) -> Iterator[str]:
        if not test(value):
            yield f"{path} must be {wanted}, not {value!r:.80}"

    return check


boolean = satisfying(lambda value: isinstance(value, bool), "true or false")


def integer(least: int, most: int) -> Shape:
    return satisfying(lambda value: type(value) is int and least <= value <= most, f"{least} to {most}")


def one_of(*choices: str) -> Shape:
    return satisfying(lambda value: value in choices, f"one of {', '.join(choices)}")


def matching(pattern: str, wanted: str) -> Shape:
    return satisfying(lambda value: isinstance(value, str) and re.fullmatch(pattern, value), wanted)


def string(most: int, least: int = 1) -> Shape:
    return satisfying(
        lambda value: isinstance(value, str) and least <= len(value) <= most, f"{least} to {most} characters"
    )


def array(item: Shape, most: int, least: int = 1) -> Shape:
    def check(value: Any, path: str) -> Iterator[str]:
        if not isinstance(value, list):
            yield f"{path} must be a list"
            return
        if not least <= len(value) <= most:
            yield f"{path} must have {least} to {most} items, not {len(value)}"
        for index, each in enumerate(value):
            yield from item(each, f"{path}/{index}")

    return check


def record(required: Mapping[str, Shape], optional: Mapping[str, Shape] | None = None) -> Shape:
    known = {**required, **(optional or {})}

    def check(value: Any, path: str) -> Iterator[str]:
        if not isinstance(value, dict):
            yield f"{path} must be an object"
            return
        yield from (f"{path}/{key} is missing" for key in required if key not in value)
        for key, each in value.items():
            if key in known:
                yield from known[key](each, f"{path}/{key}")
            else:
                yield f"{path}/{key} is an unknown key"

    return check


def tagged(shapes: Mapping[str, Shape], tag: str = "type") -> Shape:
    """An object whose tag selects the shape of its other keys."""
    known_tag = one_of(*shapes)

    def check(value: Any, path: str) -> Iterator[str]:
        if not isinstance(value, dict):
            yield f"{path} must be an object"
        elif problems := list(known_tag(value.get(tag), f"{path}/{tag}")):
            yield from problems
        else:
            yield from shapes[value[tag]]({key: each for key, each in value.items() if key != tag}, path)

    return check


def refined(shape: Shape, *rules: Shape) -> Shape:
    """Applies the rules only to a value that has the shape, so that they can rely on it."""

    def check(value: Any, path: str) -> Iterator[str]:
        problems = list(shape(value, path))
        yield from problems or (problem for rule in rules for problem in rule(value, path))

    return check


def exactly_one(*keys: str) -> Shape:
    return satisfying(lambda value: sum(key in value for key in keys) == 1, f"given one of {keys}")
