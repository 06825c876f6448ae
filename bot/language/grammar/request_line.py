"""A request, read as far as it can be. Its parts come in any order, and every word has to be one of them."""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from copy import copy
from dataclasses import dataclass, field, replace
from datetime import datetime
from itertools import takewhile

from bot.access.catalog import Catalog
from bot.access.doors import Door
from bot.access.people import Means
from bot.access.requests import MOST_DOORS, When
from bot.access.schedule import DAY, wall_clock
from bot.access.terms import LEVELS_BY_NAME, Level
from bot.language import wording
from bot.language.grammar import fillers
from bot.language.grammar.clauses import Said, not_understood, take_clause
from bot.language.grammar.crowds import ALL_OF, SEVERAL, Several, take_whom
from bot.language.grammar.door_lists import AND, door_lists, sees_door
from bot.language.grammar.lexicon import RULES_OUT
from bot.language.grammar.reader import Reader
from bot.language.grammar.reasons import LooseReason, check_for_afterthought, loose_reason
from bot.language.grammar.subjects import ME, WHO, Who, no_such_door, only_door
from bot.language.grammar.when import Incomplete, in_documented_words, interpret
from bot.language.grammar.words import Words, starts, typed
from bot.language.phrases import Unclear

_OPENERS = ("as", "for", "from", "until", "on", "today", "tomorrow", "permanently", "remote", "emergency")
_LEVEL = "|".join(LEVELS_BY_NAME)
_RIGHTS = "(?: -)? (?:level(?: access)?|access|rights|permissions?|privileges)"
# Each with whether it is the documented form. The groups are named after the fields of a line.
_OPTIONS = (
    (f"as (?:an? )?(?P<level>{_LEVEL})", True),
    (f"(?:with |at )?(?P<level>{_LEVEL}){_RIGHTS}", False),
    ("(?:be an? |(?<=me )an? )?(?<!for )(?<!to )(?<!the )(?<!for an )(?P<level>admin|owner)", False),
    ("(?:no|without) (?P<remote>)remote(?: unlock)?", True),
    ("(?P<remote>remote)(?: unlock)?", True),
    ("(?:with|and) (?P<remote>remote)(?: unlock| access)?", False),
    ("(?P<emergency>emergency)", True),
    ("(?:its|it is|this is) an (?P<emergency>emergency)", False),
)
# “for friday” could go on from a reason, but “for 2h” could not.
_LEADS_ON = r"(?:for|to|in|-) (?![0-9]|an? |half)\S+"
_BEFORE_WHOM = (
    f"(?:give|let|grant|add|get|to)(?= @| group )|(?:give|let|grant|add|get|can|could|may)(?= (?:{SEVERAL})(?: |$))"
    f"|(?:(?:for|give|let|grant) )?(?:{ALL_OF})(?= @)"
)
_INTO_REASON = "(?:in order |so as )?to|for|because(?: of)?|since|so(?: that)?|as|due to|reason(?: ,)?"


@dataclass
class RequestLine:
    """`problem` is what was misread or ambiguous. A line that merely stops short has none."""

    doors: list[Door] = field(default_factory=list)
    who: Who | Several = ME
    level: Level = Level.GUEST
    whens: dict[int, When] = field(default_factory=dict)
    # The times as far as they were understood, for the form.
    when: When | None = None
    has_end: bool = False
    remote: bool = False
    emergency: bool = False
    reason: str = ""
    problem: str | None = None
    # It is in the documented form, and nothing was assumed.
    literal: bool = False
    means: Means = Means.APP
    # Whom a PIN or a link is for, unless it is the typist's own.
    visitor: str = ""

    @property
    def complete(self) -> bool:
        """It is understood in full, and can be previewed."""
        return bool(self.doors and self.has_end and self.reason and not self.problem)

    @property
    def exact(self) -> bool:
        """It can be carried out with no preview."""
        return self.complete and self.literal


def read_request(words: Words, reason: str, catalog: Catalog, now: datetime, *, verb: bool = True) -> RequestLine:
    """`verb` is whether “request” came before the words.

    A door's name may hold “for”, “as” or a comma, so each reading of the doors is tried.
    """
    scan = _Scan(Reader(words), catalog, RequestLine(reason=reason, literal=verb))
    scan.read_on()
    lines = [branch.finish(now) for branch in scan.branches()]
    clear = [line for line in lines if not line.problem]
    clear = [line for line in clear if line.literal] or clear
    if len(clear) > 1:
        problem = "That can be read as different doors. Choose them, or put each name in quotes."
        return replace(clear[0], doors=[], problem=problem)
    return (clear or lines)[0]


def before_details(words: Words) -> Words:
    """What must have been meant as a door's name."""
    return list(takewhile(lambda word: not starts([word], *_OPENERS), words))


@dataclass
class _Scan:
    """One pass over the words. It carries on after a problem, so that the form gets as much as possible."""

    reader: Reader
    catalog: Catalog
    line: RequestLine
    named: tuple[list[Door], ...] = ()
    said: Said = field(default_factory=Said)
    given: frozenset[str] = frozenset()
    # Where a reason begins, if the words that follow turn out to be one.
    pause: Reader | None = None
    reason: LooseReason | None = None
    # A “not” or an “or” was passed over, so the times may be just those that are not wanted.
    hedged: bool = False

    def read_on(self) -> None:
        """Read to the end, or up to the doors."""
        while self.reader and (self.named or not self._sees_door()):
            with self._noting_problems():
                self._step()

    def branches(self) -> Iterator["_Scan"]:
        """The rest of the scan for each reading of the doors, longest first."""
        if not self.reader:
            yield self
            return
        for named, after in door_lists(self.reader, self.catalog):
            branch = replace(self, reader=after, line=copy(self.line), named=named, pause=None)
            branch.line.literal &= self.reader.place == 0
            if len(named) > MOST_DOORS:
                branch._note(Unclear(f"One request can name {MOST_DOORS} doors at most."))
            branch._check_list_ends()
            branch.read_on()
            yield branch

    def finish(self, now: datetime) -> RequestLine:
        self.line.doors = list(dict.fromkeys(doors[0] for doors in self.named if len(doors) == 1))
        with self._noting_problems():
            self._settle_times(now)
        if self.hedged:
            self.line.when, self.line.whens, self.line.has_end = None, {}, False
        with self._noting_problems():
            self._settle_reason()
        with self._noting_problems():
            for doors in self.named:
                only_door(doors)
        return self.line

    @contextmanager
    def _noting_problems(self) -> Iterator[None]:
        try:
            yield
        except Unclear as problem:
            self._note(problem)

    def _step(self) -> None:
        if self._filler(fillers.COURTESY):
            return
        if self._option() or self._recipient() or self._time():
            self.pause = None
        elif self.reader.take(",|-"):
            self.line.literal &= self.reader.follows(",")
            self.pause = self.reader.fork() if self.named else None
        elif self.line.literal and self.reader.take("as"):
            raise Unclear(f"After “as”, give a level: {', '.join(LEVELS_BY_NAME)}.")
        elif self.reader.take(_INTO_REASON):
            self.line.literal, self.pause = False, self.reader.fork()
            if self.named:
                self._reason(self.pause)
        elif not self._filler(fillers.TRAILING if self.named else fillers.LEADING):
            self._unknown()

    def _unknown(self) -> None:
        """Words that are no part of a request are its reason, if a pause or quotes set them apart."""
        if start := self.pause or (self.reader.fork() if self._sees_quoted_reason() else None):
            self._reason(start)
        else:
            self._leftover()

    def _filler(self, rule: str) -> bool:
        found = bool(self.reader.take(rule))
        self.line.literal &= not found
        return found

    def _option(self) -> bool:
        for rule, documented in _OPTIONS:
            if match := self.reader.take(rule):
                [(name, value)] = match.groupdict().items()
                self._give("as" if name == "level" else name)
                setattr(self.line, name, LEVELS_BY_NAME[value] if name == "level" else bool(value))
                self.line.literal &= documented
                return True
        return False

    def _recipient(self) -> bool:
        documented = self.reader.take(f"for(?= (?:{WHO})(?: |$))")
        given = documented or self.reader.take(_BEFORE_WHOM)
        if not (given or self.reader.sees(f"@ (?:needs?|wants?|would like|will need)|{SEVERAL}")):
            return False
        self.line.literal &= bool(documented)
        self._give("for")
        try:
            self.line.who, as_documented = take_whom(self.reader, self.catalog)
        except Unclear:
            self.reader.skip()
            raise
        self.line.literal &= as_documented
        self._filler("wants|would like|will need")
        return True

    def _time(self) -> bool:
        before = self.reader.fork()
        if said := take_clause(self.reader, self.said, documented=self.line.literal and bool(self.line.reason)):
            self.said = said
            self.line.literal &= in_documented_words(self.reader.words_since(before))
        return said is not None

    def _reason(self, start: Reader) -> None:
        """A reason runs to the end of the line, or up to a part that the request still lacks."""
        self.line.literal, self.pause = False, None
        while self.reader and not self._sees_missing_part():
            self.reader.step()
        reason = loose_reason(start, self.reader)
        if self.reason or not (start.at_word and self.reader.at_word):
            raise Unclear(f"I did not understand “{reason.text[:100]}”.")
        self.reason = reason
        if self._sees_time() and (reason.may_own_a_time or self.reader.sees(_LEADS_ON)):
            raise Unclear("I cannot tell whether the time belongs to the reason. Put the time first.")
        if not self.named and self._sees_door():
            self.reason = reason.before_a_door()

    def _sees_missing_part(self) -> bool:
        if not self.named and (self._sees_door() or self.reader.sees(fillers.ASKING)):
            return True
        return not self.said and self._sees_time()

    def _sees_time(self) -> bool:
        return take_clause(self.reader.fork(), Said()) is not None

    def _sees_door(self) -> bool:
        return sees_door(self.reader, self.catalog)

    def _sees_quoted_reason(self) -> bool:
        return bool(self.named) and any(word.quoted for word in self.reader.ahead(1))

    def _leftover(self) -> None:
        """Pass over what is not understood, up to the next part that is."""
        start, hedged, a_door = self.reader.fork(), False, False
        while self.reader and (self.reader.place == start.place or not self._sees_part()):
            hedged, a_door = hedged or bool(self.reader.sees(RULES_OUT)), a_door or self._sees_door()
            self.reader.step()
        self.hedged |= hedged and not a_door
        words = typed(self.reader.words_since(start))
        if self.named and not self.said and not a_door:
            raise not_understood(words)
        if self.named or self._door_comes_later():
            raise Unclear(f"I did not understand “{words[:100]}”.")
        raise no_such_door(words.strip(".?!"), self.catalog)

    def _sees_part(self) -> bool:
        if self.reader.sees(f"{_INTO_REASON}|,|access|remote|emergency|{fillers.COURTESY}"):
            return True
        return (not self.named and self._sees_door()) or self._sees_time()

    def _door_comes_later(self) -> bool:
        """Only the first problem is told, so this looks ahead once at most."""
        reader = self.reader.fork()
        while reader and not self.line.problem:
            if sees_door(reader, self.catalog):
                return True
            reader.step()
        return bool(self.line.problem)

    def _check_list_ends(self) -> None:
        """After “Lab,” or “Lab and”, a word that is nothing else was meant as a door."""
        if not (self.reader.take(AND) and self.reader) or self._sees_part():
            return
        if not self.reader.sees("|".join([fillers.TRAILING, "admin|owner|no|without|with"])):
            self._note(no_such_door(typed(before_details(self.reader.ahead(10))), self.catalog))

    def _give(self, keyword: str) -> None:
        if keyword in self.given:
            self._note(Unclear(f"“{keyword}” is given twice. A request has one level and one list of people."))
        self.given |= {keyword}

    def _note(self, problem: Unclear) -> None:
        self.line.problem = self.line.problem or str(problem)

    def _settle_times(self, now: datetime) -> None:
        if not self.said:
            return
        line = self.line
        clocks = {zone: wall_clock(now, zone) for zone in sorted({door.zone for door in line.doors} or {"UTC"})}
        try:
            readings = {zone: interpret(self.said, local) for zone, local in clocks.items()}
        except Incomplete as incomplete:
            line.when = incomplete.when
            return
        line.whens = {door.id: readings[door.zone].when for door in line.doors}
        line.when, line.has_end = next(iter(readings.values())).when, True
        line.literal &= not any(reading.assumed for reading in readings.values())
        if re.search("more|another|extra", self.said.length):
            raise Unclear("For more time on access that you have, say “extend”, like: extend by 2 hours.")
        if not line.literal and self.said.days and line.when.duration and line.when.duration < DAY:
            raise Unclear("Give the hours of each day and an end, like: weekdays 9am-11am until 30 Jun.")
        for zone, (when, _) in readings.items():
            _check_ahead(when, zone, now)

    def _settle_reason(self) -> None:
        marked = self.line.reason
        if self.reason:
            self.line.reason = " because ".join(filter(None, (self.reason.text, marked)))
            self.reason.check(self.line.doors, self.catalog)
        if not self.line.literal:
            check_for_afterthought(marked)


def _check_ahead(when: When, zone: str, now: datetime) -> None:
    schedule = when.pin(zone, now)
    if when.start and schedule.start and schedule.expired(schedule.start):
        raise Unclear("The end must be after the start.")
    if schedule.end and schedule.expired(now):
        raise Unclear(f"The end, {wording.moment(schedule.end, zone, now)}, is in the past.")
    if not schedule.opening(now):
        pattern = wording.pattern(schedule.days, schedule.hours)
        raise Unclear(f"The door would never open: {pattern} does not come up in that period.")
