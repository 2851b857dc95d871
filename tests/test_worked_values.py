import pytest
from branches import all_worked, run

WORKED = {
    f"{module}-{position}-{'-'.join(entry.expected)}": entry
    for module, entries in all_worked().items()
    for position, entry in enumerate(entries)
}


@pytest.mark.parametrize("name", WORKED)
def test_worked_value(name):
    worked = WORKED[name]
    results = run(worked).results
    for result, expected in worked.expected.items():
        found = results[result]
        if isinstance(expected, str):
            assert found.status == expected, (result, found)
        else:
            assert found.value == pytest.approx(expected, rel=worked.rel), (result, found)
