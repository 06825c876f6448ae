"""The clauses that a WHEN is made of. This finds them; `when` works out what they mean together."""

import re
from dataclasses import dataclass, replace

from bot.language.grammar.clocks import CLOCK, MARKED_CLOCK, PART
from bot.language.grammar.dates import CALENDAR_DATE, DATE, RUN_OF_DATES, TO, WEEK
from bot.language.grammar.lengths import LENGTH
from bot.language.grammar.reader import END, Reader, any_of
from bot.language.phrases import WEEKDAY, Unclear

EXAMPLES = "for 2h, today, friday 9am-5pm, until 15 Jan, from 2027-03-01 to 2027-04-30 mon-fri 09:00-17:00"


@dataclass(frozen=True)
class Said:
    """The words found for each role. Roles are filled once, and `order` is the order in which they were."""

    date: str = ""  # tomorrow, next week
    first: str = ""  # from FRIDAY 9am
    start: str = ""  # from friday 9AM
    last: str = ""  # until FRIDAY 5pm
    end: str = ""  # until friday 5PM
    including: str = ""  # until THE END OF march
    pair: str = ""  # today AND tomorrow
    length: str = ""
    forever: str = ""
    days: str = ""  # mon-fri, every tuesday, or a lone weekday that may turn out to be a date
    opens: str = ""  # 9-5
    closes: str = ""
    part: str = ""  # afternoon
    business: str = ""
    whole: str = ""  # all day
    doubt: str = ""  # in 2 hours
    order: tuple[str, ...] = ()
    text: str = ""

    def __bool__(self) -> bool:
        return bool(self.order)

    def before(self, role: str, other: str) -> bool:
        return role in self.order and other in self.order and self.order.index(role) < self.order.index(other)


_LONGEST = 500
_HOURS = f"{CLOCK} (?:-|to|until) {CLOCK}"
_AT = "(?: ,| at)?"
_FROM = "(?:from|starting(?: from| on| at)?|beginning|as of)"
_UNTIL = "(?:(?P<including>through(?: to)?|(?:to|until) and including)|to|until|-)"
_PLURAL = "(?:'?s)?"
_LONE_CLOCK = f"(?:at )?{MARKED_CLOCK}(?! {TO} {CLOCK})|{PART}{END}"
_RUN = (
    f"(?:(?:week|work|working |business )days?|weekends?|daily|every day"
    f"|{WEEKDAY}{_PLURAL} (?:-|to|through(?! {CALENDAR_DATE})) {WEEKDAY}{_PLURAL}{END}(?! (?:{_LONE_CLOCK}))"
    f"|{WEEKDAY}{_PLURAL}){END}"
)
_DAYS = f"(?:every )?{_RUN}(?: (?:, and|,|and) {_RUN}){{0,13}}"
# “for the weekend” is a time, but “for the weekend release” is a reason.
_JOINERS = "to for because so as since and from until through between at in on of please thanks only with i we noon all"
_NO_NOUN = f"(?! (?!(?:{any_of(_JOINERS)}|{PART}|{WEEKDAY}|today|tomorrow|next|this){END})[a-z])"
_NO_RUN = f"(?! - {WEEKDAY}{END}(?! [0-9]))"
_NO_NAME = f"(?!(?:jan|april|may|june){END}(?! [0-9]))"

# The first that fits wins.
_CLAUSES = (
    "(?P<date>in [0-9]{1,3} days)",
    f"(?P<doubt>(?:in|within) {LENGTH}|(?:[0-9]+|a) (?:days?|weeks?|months?) from (?:now|today|tomorrow|{WEEKDAY}))",
    f"(?P<doubt>{LENGTH} from now)",
    f"(?:on |for |from |in )?(?P<date>{RUN_OF_DATES})",
    # Hours
    f"(?:from |at )?(?P<opens>{CLOCK}) (?:-|to|until) (?P<closes>{CLOCK})",
    f"between (?P<opens>{CLOCK}) (?:and|-) (?P<closes>{CLOCK})",
    "(?:during |in )?(?P<business>(?:business|office|working|work) hours)",
    "(?:for )?(?P<whole>(?:all|(?:the )?(?:whole|full|entire))(?: -)? day(?: long)?|(?<=for )the day(?! after))"
    + _NO_NOUN,
    # Lengths
    f"(?:for |by )?(?P<length>{LENGTH})",
    f"(?:for |over )?(?:the )?next (?P<length>{LENGTH}|hour)",
    "(?:for|over) the next (?P<length>week|month)",
    "(?P<forever>permanently|from now on|for good|with no end(?: date)?)",
    # Starts
    f"between (?P<first>{DATE})(?:{_AT} (?P<start>{CLOCK}))? and (?P<last>{DATE})(?:{_AT} (?P<end>{CLOCK}))?",
    f"(?:{_FROM} |on )?(?P<first>{DATE}){_AT} (?P<start>{CLOCK}) {TO} (?P<end>{CLOCK}) (?:on )?(?P<last>{DATE})"
    f"(?! {TO}){_NO_RUN}",
    f"between (?P<start>{CLOCK}) (?:on )?(?P<first>{DATE}) and (?P<end>{CLOCK}) (?:on )?(?P<last>{DATE})",
    f"{_FROM} (?P<first>{DATE})(?:{_AT} (?P<start>{CLOCK}(?! - {CLOCK})|{PART}))?",
    f"{_FROM} (?P<start>{CLOCK})(?: (?:on )?(?P<first>{DATE}){_NO_RUN})?",
    f"(?:on )?(?!{WEEK})(?P<first>{DATE}){_AT} (?P<start>{MARKED_CLOCK}|(?<=at ){CLOCK})(?! (?:-|to) {CLOCK})",
    f"(?:on )?(?P<first>{DATE}) (?P<start>{PART})(?= {TO} {DATE})",
    f"(?:at )?(?P<start>{MARKED_CLOCK}|(?<=at ){CLOCK})",
    # Ends
    f"(?:to|until|through) (?!end of day)(?:the )?(?P<including>end of) (?P<last>{DATE})",
    f"{_UNTIL} (?:the (?=end))?(?P<last>{DATE})(?=(?: ,)? {_HOURS})",
    f"{_UNTIL} (?:the (?=end))?(?P<last>{DATE})(?:{_AT} (?P<end>{CLOCK}|{PART}){END})?",
    f"(?:to|until|through) (?P<end>{CLOCK})(?! - {CLOCK})(?: (?:on )?(?P<last>{DATE}){_NO_RUN})?",
    f"- (?P<end>{MARKED_CLOCK})(?! {TO} {CLOCK})(?: (?:on )?(?P<last>{DATE}))?",
    f"until (?:the )?(?P<end>{PART})",
    # Days
    f"(?:on |of )?(?P<date>{CALENDAR_DATE})",
    f"of (?P<date>{DATE})",
    f"(?:on |for )?(?P<first>today|tomorrow|(?:this|next) {WEEKDAY}) (?P<pair>and) (?P<last>tomorrow|{WEEKDAY})",
    f"(?:on )?(?P<days>{WEEKDAY}){END}(?= (?:of )?(?:this|next) week{END}(?! {TO}))",
    f"(?:on |in |during |over )?(?P<date>(?!{WEEKDAY}{END}(?! (?:of )?(?:this|next) week)|end of){DATE})",
    f"(?:on )?(?P<days>{_DAYS})",
    f"for (?P<days>{WEEKDAY} (?:-|to|through|and) {WEEKDAY}){_NO_NOUN}",
    f"for {_NO_NAME}(?!end of)(?P<date>{DATE}){_NO_NOUN}",
    # Parts of the day
    f"(?P<days>every) (?P<part>{PART})",
    f"(?:in the |on )?(?P<part>{PART}s)",
    f"(?:for )?(?:all |(?:in |during )?the (?:whole |rest of the )?|rest of the )(?P<part>{PART}){_NO_NOUN}",
    f"(?:at )?(?P<part>{PART})",
)


def take_clause(reader: Reader, said: Said, *, documented: bool = False) -> Said | None:
    """Add the clause that comes next, if one does. A role that is filled twice is a doubt.

    The `documented` form has no pauses, so there any dash within the WHEN means “until”.
    """
    if reader.sees("-") and not ((documented and said) or _dash_means_until(reader, said)):
        return None
    match = next(filter(None, map(reader.take, _CLAUSES)), None)
    if match is None:
        return None
    roles = {role: words for role, words in match.groupdict().items() if words}
    if not roles.keys().isdisjoint(said.order):
        roles = {"doubt": match[0]}
    order = tuple(dict.fromkeys([*said.order, *roles]))
    return replace(said, **roles, order=order, text=f"{said.text} {match[0]}".lstrip()[:_LONGEST])


def read_clauses(reader: Reader) -> Said:
    """The rest of the line, which has to be nothing but a WHEN."""
    said = Said()
    while reader:
        if more := take_clause(reader, said, documented=True):
            said = more
        elif not reader.take(","):
            raise not_understood(reader.text[reader.place :])
    return said


def not_understood(text: str) -> Unclear:
    return Unclear(f"I did not understand “{text[:100]}”. Times look like: {EXAMPLES}.")


def _dash_means_until(reader: Reader, said: Said) -> bool:
    """As in “monday - friday”, but not in “lab - friday” or “friday - 3pm”, where it is a pause."""
    if said.first or said.start:
        return True
    after_a_day = said.order[-1:] == ("date",) or (said.order[-1:] == ("days",) and re.fullmatch(WEEKDAY, said.days))
    return bool(after_a_day) and not reader.sees(f"- {MARKED_CLOCK}(?! (?:on )?{DATE})")
