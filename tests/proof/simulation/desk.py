"""Using Slack as a person does, and remembering every button that anyone was ever shown."""

from dataclasses import dataclass

from tests.proof.simulation import wording
from tests.proof.simulation.cast import EVERYONE


@dataclass(frozen=True)
class Button:
    """`row` is the text beside it."""

    action: str
    subject: str
    value: str
    row: str


def _send(person, form):
    """Returns the errors. A choice that the form does not offer is one."""
    for label, value in form.items():
        try:
            person.fill({label: value})
        except LookupError as error:
            if not wording.may_withhold(person.modal.text, label):
                raise
            return {label: str(error)}
    return person.submit()


class Desk:
    def __init__(self, world, log):
        self.world, self.log = world, log
        self.buttons = {}
        # The buttons in the last answer, and what the last form held when it opened, if one was sent.
        self.offered, self.sent_form = [], None
        self._read, self._new = {}, []
        self.acts = 0

    def type(self, name, text, form=None):
        """Returns the private answer. A form that opens is filled in with `form` and sent."""
        self.log(f"{name}: /access {text}")
        return self._answer(name, lambda person: person.command(text), form)

    def write(self, name, text, form=None):
        """A message to the bot, which offers a button where a command would open a form."""
        self.log(f"{name} writes: {text}")
        answer = self._answer(name, lambda person: person.message(text), None)
        if form is not None and [button.action for button in self.offered] == ["edit"]:
            return self.press(name, self.offered[0], form)
        return answer

    def press(self, name, button, form=None):
        """The button need not be on screen any more, nor ever have been shown to this person."""
        self.log(f"{name}: [{button.action} {button.subject}]")
        return self._answer(name, lambda person: person.forge_click(button.action, button.value), form)

    def send_old_form(self, name, button, state):
        """The form behind the button, as it was drawn when it still offered these entries."""
        self.log(f"{name}: sends an old form [{button.action} {button.subject}]")
        errors = []
        answer = self._answer(
            name, lambda one: errors.extend(one.forge_submit(button.action, button.subject, state).values()), None
        )
        return "\n".join([*errors, *filter(None, [answer])])

    def look_behind(self, name, action, subject):
        """The text of the modal that a button opens, which changes nothing."""
        person = self.world.person(name)
        person.forge_click(action, str(subject))
        modal = person.modal
        self._remember_buttons(modal)
        person.close_modal()
        return modal.text

    def button(self, action, subject):
        return self.buttons.get((action, str(subject)))

    def reader(self, message):
        """Whose conversation with the bot this is in, if anyone's."""
        return next((name for name in EVERYONE if self.world.person(name).dm_channel == message.channel), None)

    def take_new(self, action):
        """The buttons of this kind that have first been shown since the last call."""
        taken, self._new = [button for button in self._new if button.action == action], []
        return taken

    def news(self):
        """The messages that were posted or redrawn since the last call, each with whether it is new."""
        news = []
        for timeline in list(self.world.slack.timelines.values()):
            for message in list(timeline.values()):
                if self._read.get(message) is not message.blocks:
                    news.append((message, message not in self._read))
                    self._read[message] = message.blocks
                    self._remember_buttons(message)
        return news

    def _answer(self, name, act, form):
        person = self.world.person(name)
        before = {*person.ephemerals, *person.dms}
        self.acts += 1
        act(person)
        self.sent_form = None
        errors = {}
        if person.modal and "submit" in person.modal.definition and form is not None:
            self.log(f"{name}: sends the form {form or ''}")
            self.sent_form = person.modal.values
            errors = _send(person, form)
        replies = [one for one in (*person.ephemerals, *filter(_is_answer, person.dms)) if one not in before]
        self.offered = [button for message in replies for button in _buttons_in(message)]
        parts = [*(message.text for message in replies), *errors.values()]
        while modal := person.modal:
            parts += [] if errors else [modal.text]
            person.close_modal()
        self.world.settle()
        answer = "\n".join(parts)
        if answer:
            self.log(f"  → {' '.join(answer.split())[:220]}")
        return answer

    def _remember_buttons(self, message):
        for button in _buttons_in(message):
            if self.buttons.setdefault((button.action, button.subject), button) is button:
                self._new.append(button)


def _is_answer(message):
    return bool(message.blocks) and message.blocks[0].get("block_id") == "answer"


def _buttons_in(message):
    above = dict(zip(map(id, message.blocks[1:]), message.blocks, strict=False))
    for control in message.controls:
        if control.kind == "button" and (value := control.element.get("value")):
            beside = control.block if "text" in control.block else above.get(id(control.block), {})
            row = beside.get("text", {}).get("text", "")
            yield Button(control.element["action_id"], wording.button_subject(value), value, row)
