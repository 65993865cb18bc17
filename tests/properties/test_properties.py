import pytest

from tests.properties.trials import PROPERTIES, draw_trials, violations


@pytest.fixture(scope="module")
def found():
    return violations(draw_trials(8))


@pytest.mark.parametrize("name", PROPERTIES)
def test_property(name, found):
    assert found[name] == []
