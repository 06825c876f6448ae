"""One spelling for each thing that people write in several ways, so that the rules need to know only that one."""

import re
from itertools import pairwise

from bot.language.grammar.words import PUNCTUATION, Word, Words
from bot.language.phrases import WEEKDAY

_VARIANTS = {
    "today": "2day tdy",
    "today evening": "tonight tonite 2nite",
    "tomorrow": "tmr tmrw tmw tmrow tomo tomoz tomorow tommorow tommorrow tomorro tomorrrow tomrrow 2moro 2morrow",
    "wednesday": "weds wensday wednsday wendsday wedensday",
    "thursday": "thrusday thurday thursay",
    "tuesday": "tuseday teusday",
    "friday": "firday",
    "saturday": "saterday",
    "february": "febuary",
    "morning": "morn",
    "afternoon": "arvo aftn afternon",
    "evening": "eve",
    "noon": "midday",
    "weekend": "wknd",
    "month": "mo mth",
    "months": "mos mths",
    "year": "yr",
    "years": "yrs",
    "next": "nxt",
    "every": "each",
    "every day": "everyday",
    "until": "till til untill",
    "through": "thru",
    "end of day": "eod",
    "end of week": "eow",
    "end of month": "eom",
    "end of year": "eoy",
    "permanently": "permanent forever indefinitely",
    "because": "cause cos coz cuz bc b/c becuase becasue",
    "please": "pls plz plse",
    "thanks": "thx thnx ty tnx cheers",
    "and": "& +",
    "you": "u",
    ",": "/ |",
    "at": "@",
}
_ONES = "one two three four five six seven eight nine"
_TEENS = "ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen"
_TENS = "twenty thirty forty fifty sixty seventy eighty ninety"
_ORDINALS = (
    "first second third fourth fifth sixth seventh eighth ninth tenth eleventh twelfth thirteenth fourteenth "
    "fifteenth sixteenth seventeenth eighteenth nineteenth twentieth"
)
_ROUND = {name: str(10 * number) for number, name in enumerate(_TENS.split(), 2)}
_SMALL = {
    **{name: str(number) for number, name in enumerate(f"{_ONES} {_TEENS}".split(), 1)},
    **{name: f"{number}th" for number, name in enumerate(_ORDINALS.split(), 1)},
    "thirtieth": "30th",
}
_DIGITS = {name: number for name, number in _SMALL.items() if re.fullmatch("[1-9](?:th)?", number)}
_SPELLINGS = {
    **{variant: spelling for spelling, variants in _VARIANTS.items() for variant in variants.split()},
    **_ROUND,
    **_SMALL,
}
# Two words that are spelt as one.
_PAIRS = {
    **{(tens, ones): _ROUND[tens][0] + _DIGITS[ones] for tens in _ROUND for ones in _DIGITS},
    **{("this", part): f"today {part}" for part in ("morning", "afternoon", "evening")},
    ("tomorrow", "am"): "tomorrow morning",
    ("tomorrow", "pm"): "tomorrow afternoon",
    ("up", "to"): "until",
    ("up", "until"): "until",
    ("up", "till"): "until",
    ("wed", "like"): "we would like",
    ("thank", "you"): "thanks",
}
_ABBREVIATED = re.compile(r"\b(mon|tues?|weds?|thu(?:rs?)?|fri|sat|sun|jan|feb|mar|apr|ju[nl]|aug|sept?|oct|nov|dec)\.")
_PIECE = re.compile(r"[0-9]{4}-[0-9]{1,2}-[0-9]{1,2}(?![0-9])|[0-9]{1,2}-[0-9]{1,2}-[0-9]{4}|-+>?|[^-\s]+")
_POSSESSIVE = re.compile(r"(?<!\bit)(?<!\blet)(?<!hat)(?<!\bwho)['’]s\W*$", re.IGNORECASE)
_EMOJI = re.compile(r"(?::[a-z0-9_+-]+:)+|[\u2600-\u27bf\ufe0f\U0001f300-\U0001faff]+")


def spell(words: Words) -> list[str]:
    """A spelling for each word. Numbers are digits, a person is “@”, a dash stands apart, and a pause is a comma."""
    pieces = [(index, piece) for index, word in enumerate(words) for piece in _pieces(word)]
    spelt: list[list[str]] = [[] for _ in words]
    paired = False
    for (index, piece), (_, following) in pairwise([*pieces, (0, "")]):
        if not paired:
            spelt[index].append(_PAIRS.get((piece, following)) or _SPELLINGS.get(piece, piece))
        paired = not paired and (piece, following) in _PAIRS
    return [" ".join(word).replace("<who>", "@") for word in spelt]


def _pieces(word: Word) -> list[str]:
    if _EMOJI.fullmatch(word.folded):
        return [","]
    text = _ABBREVIATED.sub(r"\1", re.sub(r"(?<![a-z])([ap])\.m\b\.?", r"\1m", word.folded))
    core = text.strip(PUNCTUATION)
    if not core or re.match(r"\.[0-9]", text):
        return [text if core else ","]
    before, after = [","] * text.startswith("("), [","] * (text[-1] in PUNCTUATION)
    if word.mention or word.usergroup or ("@" in core and core != "@"):
        return [*before, "<who>", *after]
    if re.fullmatch(f"{WEEKDAY}s?(?:/{WEEKDAY}s?){{1,6}}", core):
        core = core.replace("/", " , ")
    if _POSSESSIVE.search(word.typed):
        core = f"{core[:-1]}'s"
    core = re.sub(rf"\b({'|'.join(_ROUND)})-(?=(?:{'|'.join(_DIGITS)})\b)", r"\1 ", core)
    return [*before, *("-" if piece[0] == "-" else piece for piece in _PIECE.findall(core)), *after]
