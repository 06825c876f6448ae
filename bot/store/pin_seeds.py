"""The seed that each of the bot's PINs was drawn from. It says nothing of the digits without the Tedee key."""

from bot.access.people import Principal
from bot.store.facts import Facts


class PinSeeds:
    def __init__(self, facts: Facts) -> None:
        self._facts = facts

    def get(self, pin: Principal) -> str | None:
        return self._facts.get(f"seed:{pin.key}")

    def put(self, pin: Principal, seed: str | None) -> None:
        self._facts.set(f"seed:{pin.key}", seed)

    def note_made(self, pin: Principal) -> bool:
        """Tedee has made it from its present seed. Returns whether its digits are other than the last time."""
        seed = self.get(pin)
        return self._facts.set(f"made_from:{pin.key}", seed) or seed is None
