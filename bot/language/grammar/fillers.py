"""Words that can be left out without changing what is asked."""

from bot.language.grammar.reader import any_of

GREETING = (
    "(?:hi|hey|hello|hiya|heya|yo|howdy|dear|good (?:morning|afternoon|evening|day))"
    "(?: (?:there|all|team|folks|everyone|guys|bot|admins?))?|(?<!.)morning(?= ,| can| could)"
)
THANKS = "(?:many )?thanks(?: (?:a lot|so much|very much|in advance|again))?|tia|much appreciated"
COURTESY = (
    f"{GREETING}|{THANKS}|please|kindly|sorry(?: to bother you)?|how are you|ok|okay|(?<!.)(?:great|cool|perfect|nice)"
    "|if (?:possible|you can|(?:thats|its|that is) ok(?:ay)?)|(?:that |it )?would be (?:great|good|nice|perfect)"
)
# How a request is introduced. Each is strong enough to end a reason that came first.
ASKING = (
    "(?:i|we|ill|well|im|id)(?: (?:will|would|just|really|also|am|going to|gonna)){0,3}"
    " (?:need|needing|want|like|love|require|requesting)"
    "|(?:can|could|may) (?:i|we)(?: please)?(?: have)?|(?:can|could|would|will) (?:you|someone)"
    "|(?:is it|would it be) (?:possible|ok|okay)(?: if i| for me)?|any chance(?: of| i can| i could)?"
    "|(?:(?:i was|i am|im|just) )?(?:hoping|wondering (?:if|whether) i (?:can|could)(?: have)?)"
    "|(?:give|let|grant|get|add|make) (?:me|us)|gimme"
)
# Before the door is named.
LEADING = f"{ASKING}|" + any_of(
    "need needs needing want wanna request requesting ask asking get getting give grant let use using book reserve "
    "borrow open unlock enter be go come work have like access entry permission key temporary temp quick "
    "a an some the in into inside on at of so just only also both"
)
# After it.
TRAILING = (
    f"(?:{ASKING}|need|want)(?: it| that| in| to get in)?|(?:the )?(?:doors?|access)(?: for me)?|needed|just|only"
)
