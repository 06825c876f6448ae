import pytest


@pytest.fixture
def office(office):
    """The new hire has a Tedee account here, so that a grant lets them in with no invitation."""
    office.tedee.add_account("pat@example.com", "Pat Novak")
    return office
