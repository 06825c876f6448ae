"""The ways in which an exchange between Slack and the app goes wrong."""


class ApiError(Exception):
    """An `ok: false` answer that a correct app can meet."""

    def __init__(self, code: str, **details: object) -> None:
        super().__init__(code)
        self.code = code
        self.details = details


class Violation(ApiError):
    """An `ok: false` answer that only a mistake in the app can cause."""

    def __init__(self, code: str, *problems: str) -> None:
        super().__init__(code, response_metadata={"messages": list(problems)})
        self.problems = problems


class NoAck(Exception):
    """The app did not acknowledge in time, or its acknowledgement was unusable."""
