"""The tables of docs/purlin.md hold what coldspec gives, to the figures that they print."""

import re

import pytest
import yaml
from coldspec.rulebook.assembly import load
from support import ROOT, edition

PURLIN = yaml.safe_load((ROOT / "examples" / "purlin.yaml").read_text("utf-8"))


def tables():
    page = (ROOT / "docs" / "purlin.md").read_text("utf-8")
    for block in re.findall(r"(?:^\|.*\n)+", page, re.MULTILINE):
        head, _, *rows = ([c.strip() for c in line.split("|")[1:-1]] for line in block.splitlines())
        yield [cell.strip("`") for cell in head], rows


def like(cell, value):
    return f"{value:.{len(cell.partition('.')[2])}f}"


@pytest.mark.slow
def test_the_purlin_under_each_edition():
    (head, rows), _ = tables()
    assert len(rows) > 10
    for column, name in enumerate(head[2:], 2):
        spec, provisions = edition(name), load(name).provisions
        result = spec.check(PURLIN)
        words = {"governing": f"`{result.governing}`", "evidence": result.evidence}
        for row in rows:
            provision, cell = row[1].strip("`"), row[column]
            if provision in words:
                found = words[provision]
            elif provision in provisions:
                found = like(cell, spec.calc(provision, PURLIN)[provision].value)
            else:
                found = "-"
            assert cell == found, (name, provision)


def test_what_would_help():
    _, (head, rows) = tables()
    assert len(rows) > 3
    for _, changes, *cells in rows:
        result = edition("s100-16").check(PURLIN | dict(re.findall(r"`(\w+)=(.+?)`", changes)))
        found = [like(cell, result[name].value) for name, cell in zip(head[2:], cells, strict=True)]
        assert cells == found, changes
