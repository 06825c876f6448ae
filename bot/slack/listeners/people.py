"""What an admin does to one whole person. Each form's subject says whom it is about, and seals what it showed."""

from bot.access.gate.changes import LinkAddress, Offboard
from bot.access.people import Person, Principal
from bot.access.steps import BeginOffboarding, SetAddress
from bot.language import links, offboarding
from bot.slack.views import people_forms
from bot.slack.views.blocks import Block, Drawing, say
from bot.slack.views.inputs import Values
from bot.workflow.ports import Desk, Screens

_OFF = "off"


def key_of(who: Person | Principal) -> str:
    return who.id if isinstance(who, Person) else who.key


def link_subject(who: Person | Principal, address: Principal | None) -> str:
    return f"{key_of(who)} {address.key if address else _OFF}"


def link_form(screens: Screens, actor: Person, subject: str, _values: Values) -> Block:
    change = _link(actor, subject)
    step = screens.foresee(change).only(SetAddress)
    return people_forms.link_form(step, f"{link_subject(step.person, change.address)} {step.seal}")


def link(desk: Desk, actor: Person, subject: str) -> Drawing:
    step = desk.confirm(_link(actor, subject)).only(SetAddress)
    return say("\n".join(links.done(step)))


def offboarding_form(screens: Screens, actor: Person, subject: str, values: Values) -> Block:
    return people_forms.offboarding_form(screens.foresee(_offboard(actor, subject)).only(BeginOffboarding), values)


def offboard(desk: Desk, actor: Person, subject: str, reason: str) -> Drawing:
    return say(offboarding.begun(desk.confirm(_offboard(actor, subject, reason)).only(BeginOffboarding).offboarding))


def _offboard(actor: Person, subject: str, reason: str = "") -> Offboard:
    who, _, condition = subject.partition(" ")
    return Offboard(actor, who, reason, if_absent=condition == people_forms.ABSENT)


def _link(actor: Person, subject: str) -> LinkAddress:
    who, address, *seal = subject.split()
    return LinkAddress(actor, who, None if address == _OFF else Principal.person(address), next(iter(seal), None))
