"""Why something that a person asked for was not done. Raising one rolls the transaction back."""


class Refused(Exception):
    """The message is for the person. `field` is the part of their request to change, if there is one."""

    def __init__(self, message: str, field: str | None = None) -> None:
        super().__init__(message)
        self.field = field


class Forbidden(Refused):
    """Refused because of who asked or what the policy allows, which the audit log records."""
