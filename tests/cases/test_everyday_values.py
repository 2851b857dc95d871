"""Values as catalogues and engineers write them."""

import pytest
from coldspec.cases.values import Context, read_value
from coldspec.errors import ColdspecError, ColdspecWarning
from members import changed, text_of
from support import HAT, edition


def value(key, text, unit=""):
    return read_value(edition("aisi-1980")._plans.book.inputs[key], text, Context(unit))[0]


@pytest.mark.parametrize(
    ("key", "text", "unit"),
    [
        *(("Fy", text, "ksi") for text in ("33/50", "50/33", "33 / 50", "33-50", "33 or 50")),
        *(("Fy", text, "") for text in ("33/50 ksi", "33 ksi/50 ksi", "33, 50 ksi", "350/450 MPa")),
        ("Fy", "33 (50)", "ksi"),
        ("Fy", "50/64", "ksi"),
        ("thickness", "33/43", "mil"),
        ("thickness", "1.2/1.5", "mm"),
        ("thickness", "3/4", "mm"),
        ("lip", "15/16", "mm"),
        ("width", "74/79", "mm"),
        ("depth", "8/10", "in"),
        ("span", "20/25", "ft"),
        ("lip_angle", "45/50", ""),
        ("load", "12/15", "kN"),
    ],
)
def test_two_values_are_no_fraction(key, text, unit):
    with pytest.raises(ColdspecError, match="holds two values"):
        value(key, text, unit)


@pytest.mark.parametrize(
    ("key", "text", "unit", "expected"),
    [
        ("radius", "3/16", "in", 0.1875),
        ("radius", "3/16 in", "mm", 0.1875),
        ("radius", '6/32"', "", 0.1875),
        ("width", "13/8 in", "", 1.625),
        ("thickness", "48/1000 in", "", 0.048),
        ("thickness", "1/2 mm", "", 0.5 / 25.4),
        ("Fy", "33 1/3 ksi", "", 100 / 3),
        ("load", "3/4 k", "", 0.75),
        ("Cb", "25/22", "", 25 / 22),
        ("moment", "1.5 k-ft", "", 18),
        ("moment", "18", "in-k", 18),
        # 1 kgf/cm2 is 14.2233 psi.
        ("Fy", "3500 kgf/cm2", "", 49.7817),
        ("Fy", "3500", "kg/cm²", 49.7817),
    ],
)
def test_fractions_and_everyday_units(key, text, unit, expected):
    assert value(key, text, unit) == pytest.approx(expected, rel=1e-5)


@pytest.mark.parametrize(
    ("key", "text", "words"),
    [
        *(
            ("load", text, "total force, .* a load per length. Multiply .* span")
            for text in ("40 plf", "40 lb/ft", "0.6 kN/m", "0.04 k/ft", "60 kg/m")
        ),
        *(
            ("load", text, "total force, .* a load per area. Multiply .* spacing .* span")
            for text in ("23 psf", "1.1 kPa", "1.1 kN/m2")
        ),
        ("moment", "-7.19 kip-ft", "compression: bottom"),
        ("load", "115*25 lb", "is arithmetic"),
        ("load", "100 kg", "write kgf"),
        ("load", "2 tons", "A ton differs"),
        ("load", "3 kpi", "Use a unit such as kip or kN"),
        ("load", "3 kipp", "Did you mean 'kip'"),
        ("moment", "3 fts", r"Use a unit such as kip\*in or kN\*m"),
        ("Fy", "50 kis", "Use a unit such as ksi or MPa"),
        ("depth", "6 inchs", "Did you mean 'inch"),
    ],
)
def test_the_cure_for_a_unit_is_of_the_kind_that_the_key_takes(key, text, words):
    with pytest.raises(ColdspecError, match=words):
        value(key, text)


def test_k_among_newtons_is_not_taken_for_a_kip():
    with pytest.raises(ColdspecError, match="a kip or a thousand"):
        value("load", "2k", "N")


def test_two_grades_spoil_their_own_row(batch):
    done, rows = batch(text_of(rows=changed(1, "Fy [ksi]", "33/50")))
    assert (done.status, [row["status"] for row in rows]) == (2, ["ok", "invalid", "ok"])
    assert "'33/50' holds two values" in rows[1]["message"]


def test_a_tensile_strength_below_the_yield_is_questioned():
    spec, words = edition("aisi-1980"), "'Fu' is less than 'Fy'"
    for strength, is_odd in ((30, True), (50, False)):
        assert (words in " ".join(spec.check(HAT | {"Fu": strength}).to_dict()["notes"])) == is_odd
    with pytest.warns(ColdspecWarning, match=words):
        found = spec.batch(HAT | {"Fu": [65, 30, None]}, results=["A"])
    assert [words in message for message in found["message"]] == [False, True, False]


def test_the_mils_of_a_studs_name_get_a_note():
    notes = edition("aisi-1980").check(HAT | {"thickness": "54 mil"}).to_dict()["notes"]
    assert "less than its design thickness" in " ".join(notes)
