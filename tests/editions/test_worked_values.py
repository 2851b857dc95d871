from functools import cache

import pytest
from branches import all_worked, reached, run, unreached

WORKED = {
    f"{module}-{position}-{next(iter(entry.expected))}": entry
    for module, entries in all_worked().items()
    for position, entry in enumerate(entries)
}


@cache
def outcome(name):
    calculation = run(WORKED[name])
    return calculation.results, reached(WORKED[name], calculation)


@pytest.mark.parametrize("name", WORKED)
def test_worked_value(name):
    worked = WORKED[name]
    results, _ = outcome(name)
    for result, expected in worked.expected.items():
        found = results[result]
        if isinstance(expected, str):
            assert found.status == expected, (result, found)
        else:
            assert found.value == pytest.approx(expected, rel=worked.rel), (result, found)


@pytest.mark.slow
def test_every_branch_and_limit_is_reached():
    assert unreached(set().union(*(outcome(name)[1] for name in WORKED))) == []
