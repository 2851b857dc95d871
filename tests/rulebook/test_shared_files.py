"""An amendment may include a plain rule file, which is read once however many include it."""

import coldspec
import pytest
from coldspec.errors import ColdspecError
from coldspec.rulebook.assembly import load

AMENDMENT = """
amends: [aisi-1986]
includes: [{}]
provisions:
  {}: {{unit: ksi, standalone: true, value: {}}}
"""


def test_two_amendments_share_a_shipped_file(write):
    first = write(AMENDMENT.format("steels/measured", "first", "coupon_Fu"), "first.yaml")
    second = write(AMENDMENT.format("steels/measured", "second", "coupon_Fpr"), "second.yaml")
    book = load(f"aisi-1986+{first}+{second}")
    assert [r.id for r in book.rule_sets[-3:]] == ["steels-measured", "first", "second"]
    assert [r.id for r in book.amendments] == ["first", "second"]


def test_a_shared_file_does_not_undo_an_amendment_to_it(write):
    write("provisions: {ours: {unit: ksi, value: 40}}", "shared.yaml")
    first = write(AMENDMENT.format("shared.yaml", "ours", "2*base"), "first.yaml")
    second = write(AMENDMENT.format("shared.yaml", "second", "ours"), "second.yaml")
    found = coldspec.edition(f"aisi-1986+{first}+{second}").calc("second", {})
    assert found["second"].value == 80


def test_a_shared_file_cannot_replace_a_provision(write):
    write("provisions: {sheet_Fy: {value: 40}}", "shared.yaml")
    first = write(AMENDMENT.format("shared.yaml", "first", "sheet_Fy"))
    with pytest.raises(ColdspecError, match="'sheet_Fy' is already defined"):
        load(f"aisi-1986+{first}")
