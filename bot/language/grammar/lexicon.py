"""Kinds of word, by which a reason is told from the rest of a request. Each is a rule for `Reader`."""

from bot.language.grammar.clocks import MARKED_CLOCK, PART
from bot.language.grammar.dates import MONTH
from bot.language.grammar.lengths import UNIT
from bot.language.grammar.reader import END, any_of
from bot.language.phrases import WEEKDAY

DETERMINER = any_of(r"the a an my our his her their your this that some \S+'s")
PREPOSITION = any_of("to for of in on at by with from into about as before after around until through during over")
LINK = f"(?:{PREPOSITION}|{any_of('and or but so too also plus because only please thanks access instead , -')})"
# Any other word.
NOUN = rf"(?!{LINK}{END})[a-z]\S*"

_HEDGES = any_of(
    "but only except excluding unless without or either neither nor instead rather otherwise if maybe perhaps "
    "probably possibly ideally preferably actually never no cancel revoke extend until starting permanently "
    "everyone everybody behalf skip skipping minus"
)
HEDGE = (
    f"{_HEDGES}|apart from|other than|as well|scratch that|make (?:it|that)|i mean"
    "|(?:not|dont|doesnt|isnt|wont|cant)(?! (?:work|charg|boot|respond|start))"
    "|(?:all|every|other|both) (?:the )?(?:other )?doors?"
)
# What follows one of these is not wanted, or is only one of several choices.
RULES_OUT = (
    any_of("not no never dont or either nor neither but except excluding unless without instead rather skip minus")
    + "|apart from|other than"
)
TERM = any_of("admin administrator owner remote remotely emergency")

MANY_UNITS = any_of("minutes mins hours hrs days weeks months years")
HOW_MUCH = any_of("all whole full entire half few next last every same following other another extra more per it")
_VAGUE_TIME = any_of(
    "today tomorrow yesterday now noon midnight nights overnight weekends? weekdays? daily weekly monthly nightly "
    "hourly lunch lunchtime dinner breakfast later soon early late asap sometime anytime whenever awhile onwards "
    "summer winter spring autumn christmas easter q[1-4] every twice utc gmt ces?t [ecp][sd]t bst pm"
)
TIME = (
    f"(?:{_VAGUE_TIME}|{WEEKDAY}s?|(?!may{END}){MONTH}|(?:in|of) may|{PART}s?|{MARKED_CLOCK}"
    f"|(?![mhdw]{END})[0-9.]*{UNIT}|[0-9.]+[mhdw]"
    r"|[0-9]\S*ish|[0-9]+[-/.][0-9]\S*|[0-9]+(?:st|nd|rd|th)|[0-9]+ (?:-|to) [0-9]+"
    "|(?:at|by|to|from|before|after|around|about|between|past) [0-9]+|(?:before|after) (?:work|hours)"
    r"|a (?:while|bit|moment|sec)|(?:end|rest|duration) of|as long as|long (?:- )?term|(?<=, )\S+ time)"
)
# Before a noun, these describe it.
TIME_AS_ADJECTIVE = "(?:[23]d(?: -)?|[1-3]th|daily|weekly|monthly|nightly|spring|summer|winter|christmas|q[1-4])"
# These show that a reason tells of something else, which may have a time of its own.
CLAUSE = r"(?:what|that|which|who|when|is|are|was|were|has|have|from|left|\w{3,}ed)"
# After one of these, a day is when the work is due, and not when the door is wanted.
AHEAD = r"(?:prep\w*|ready|rehears\w*|practi[cs]\w*|due|deadline|ahead|set ?up for)"

_ROLES = any_of(
    "visitor guest colleague coworker teammate contractor vendor supplier client customer cleaner intern student "
    "candidate engineer technician electrician plumber installer courier driver auditor inspector consultant friend "
    "partner manager boss assistant employee hire starter joiner trainee apprentice member team crew person guy kid "
    "photographer caterer painter builder developer designer researcher freelancer worker investor"
)
_PEOPLE = any_of(
    "people staff folks men man woman lady wife husband son daughter brother sister him her them us someone somebody "
    "others"
)
PEOPLE = rf"(?:{_ROLES}s?|{_PEOPLE}|(?<!ing )groups?|(?:mr|mrs|ms|dr|prof)(?: ,)? \S+)"
# A capital gives away any name. These are known without one.
FIRST_NAME = any_of(
    "ada adam agnieszka ahmed alex ali alice ana andrew andrzej anna anne ben bob carlos chris dan daniel dave david "
    "emily emma eva ewa hans jack james jane jo joe john jose julia kasia kate kim laura lee lisa luca magda marek "
    "maria marta martin mary matt michael michal mike mohammed nick ola olga paul pawel peter piotr priya raj robert "
    "sam sara sarah sofia steve thomas tom tomasz tomek wei"
)

_TASKS = any_of(
    "test demo repair fix audit check work setup install build clean visit tour interview workshop class course "
    "lesson project research review survey study trial swap upgrade update move print scan solder drill debug "
    "calibrate measure assemble assembly paint tidy stocktake rollout launch release event party hackathon exam "
    "practice rehearsal service support patch boot start backup supply sample prototype tool part photo shoot video "
    "call shift qa overtime outage incident deadline collect finish help prep prepare pack unpack weld inspect "
    "stock run talk lecture seminar thesis teardown handover"
)
_ENDINGS = any_of("ings? ions? ments? ures? ups? ages? ance ysis work ery ory ies ics opy phy try ogy")
# One word could as well be a name, unless it is one of these.
ACTIVITY = rf"(?:\w{{2,}}{_ENDINGS}|(?:re)?{_TASKS}(?:e?s)?)"
